import { cutTexts, example, expect, test } from './driver';

const scenario = (app, name) =>
  app.page
    .getByRole('table', { name: 'Scenarios' })
    .getByRole('row')
    .filter({ hasText: name })
    .getByRole('cell');

async function newScenario(app, kind, amount) {
  await app.button('New scenario').click();
  await app.page.getByRole('menuitem', { name: kind }).click();
  await app.dialog.getByRole('textbox').fill(amount);
  await app.button('Create scenario').click();
}

test('a matrix has scenarios', async ({ app }) => {
  test.slow();
  await test.step('makes a plan impossible, reads the reason, mends it, and compares two scenarios', async () => {
    await app.launch(example('workshop'));
    // The press is free from Monday 10:00, and the bookshelf needs it for four hours.
    await app.type(2, 2, 'Mon 12:00');
    await expect(app.verdict).toHaveText('Does not fit: 1 product late, by 2 h');
    const reason = app.page.getByRole('region', { name: 'Why it does not fit' });
    await expect(reason).toContainText(
      /Bookshelf is 2 h late.*Veneer press is free from Mon 1 Mar 10:00 and needs 4 h/,
    );
    await expect(app.cell(2, 2).getByRole('img', { name: 'In a conflict' })).toBeVisible();
    await expect(app.cell(-1, 6).getByRole('img', { name: 'In a conflict' })).toBeVisible();
    expect(await cutTexts(app.page.getByRole('columnheader'))).toEqual([]);
    await expect(app.page.getByRole('list', { name: 'Legend' })).toContainText('Late');

    const mend = reason.getByRole('button', { name: /Bookshelf.*Mon 1 Mar 14:00/ });
    await expect(mend).toContainText('The whole plan then fits');
    await mend.click();
    await expect(app.verdict).toContainText('Fits');
    await expect(app.cell(2, 2)).toHaveText('Mon 1 Mar 14:00');

    await app.tab('What-if');
    await newScenario(app, 'Due dates are pulled in', '1h');
    await app.page.getByRole('radio', { name: 'Base plan' }).check();
    await newScenario(app, 'A machine is slower', '25%');
    await expect(scenario(app, '1 h sooner').nth(0)).toHaveText('1 product, 1 h');
    await expect(scenario(app, '25%').nth(0)).toHaveText('None');
    await expect(scenario(app, '25%').nth(3)).toContainText('Drying kiln −3 h');
    await expect(app.page.getByRole('list', { name: 'Legend' })).toContainText('Base plan');

    await app.button('Adopt as base').click();
    const saved = await app.saveAs('adopted.tplan');
    expect([saved.products[0].durations.kiln, saved.scenarios.length]).toEqual([900, 1]);
  });

  await test.step('an edit in a scenario leaves the base alone, and a base edit carries through', async () => {
    await app.reopen(example('two-lines'));
    const inView = app.page.getByLabel('Scenario in view');
    await inView.selectOption({ index: 1 });
    await app.type(0, 4, '100');
    await inView.selectOption({ index: 0 });
    await expect(app.cell(0, 4)).toHaveText('150');
    await app.type(1, 4, '170');
    await inView.selectOption({ index: 1 });
    await expect(app.cell(0, 4)).toHaveText('100');
    await expect(app.cell(1, 4)).toHaveText('170');
  });
});

test('a matrix is explained and mended', async ({ app }) => {
  test.slow();
  await test.step('says why a machine starts when it does', async () => {
    await app.launch(example('workshop'));
    await app.scheduled('Drying kiln').first().click();
    const why = app.page.getByRole('region', { name: 'Why this time' });
    await expect(why).toContainText('It can start from Mon 1 Mar 07:00 to Mon 1 Mar 12:00');
    await expect(why).toContainText('Oak table is due Tue 2 Mar 15:00');
  });

  await test.step('a click on the cell that the cursor is already on selects its product', async () => {
    await app.reopen(example('workshop'));
    await app.cell(0, 0).click();
    await expect(app.page.getByRole('region', { name: 'Why this time' })).toContainText('Oak table is done');
  });

  await test.step('says so where a closing counts as the next morning', async () => {
    await app.page.getByLabel('Goal').selectOption('earliest');
    await app.type(1, 3, 'Wed 7:00');
    await app.cell(1, 0).click();
    const why = app.page.getByRole('region', { name: 'Why this time' });
    await expect(why).toContainText('Cabinet is done Tue 2 Mar 16:00');
    await expect(why).toContainText(
      'before Wed 3 Mar 07:00, which in working time is the same as Tue 2 Mar 16:00',
    );
  });

  await test.step('lists late products together, and moves all late dates in one step', async () => {
    await app.reopen(example('workshop'));
    await app.type(0, 2, 'Mon 15:00');
    await app.type(3, 2, 'Mon 15:00');
    await app.page.getByRole('radio', { name: '2 late products' }).click();
    await app.button('Move 2 late due dates').click();
    await expect(app.verdict).toContainText('Fits');
    await expect(app.cell(0, 2)).toHaveText('Tue 2 Mar 10:00');
    await expect(app.cell(1, 2)).toHaveText('Wed 3 Mar 10:00');
    await app.menu('undo');
    await expect(app.verdict).toContainText('Does not fit');
  });

  await test.step('rules that clash can be mended by deleting one', async () => {
    await app.reopen(example('workshop'));
    await app.tab('Rules');
    await app.button('Add rule').click();
    await app.page.getByRole('combobox', { name: 'What follows' }).fill('kiln starts');
    await app.page.getByRole('option', { name: 'Drying kiln starts' }).click();
    await expect(app.verdict).toHaveText('Does not fit: rules clash');
    await app.button('Delete the rule').click();
    await expect(app.verdict).toContainText('Fits');
  });
});
