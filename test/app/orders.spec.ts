import { cutTexts, example, expect, shipped, test } from './driver';

const gridCell = (app, name) => (row, column) => app.cell(row, column, name);

/** Types a row of cells as a spreadsheet user would, which ends under the first of them. */
const typeRow = (app, ...texts) =>
  app.keys(...texts.flatMap((text, at) => [text, at < texts.length - 1 ? '[Tab]' : '[Enter]']));

async function choose(app, menu, item) {
  await app.button(menu, true).click();
  await app.choose(item);
}

async function chooseAt(app, cell, item) {
  await cell.click({ button: 'right' });
  await app.choose(item);
}

/** The colours that are new here are tried in the dark too. */
async function expectAccessible(app, where, colorScheme = 'light') {
  await app.page.emulateMedia({ colorScheme });
  expect
    .soft(await app.barriers('[role=tabpanel][data-state=active], .dialog, .floating'), where)
    .toEqual([]);
}

const routeOf = (plan, order) =>
  order.steps.map(({ machine, duration, each }) => [
    plan.machines.find(({ id }) => id === machine).name,
    duration,
    each,
  ]);

test('enters three orders and their steps by typing, pasting and copying', async ({ app }) => {
  test.slow();
  await app.launch();
  const order = gridCell(app, 'Orders');
  const step = gridCell(app, 'Steps');
  await app.button('New plan with steps').click();
  await app.tab('Calendar');
  await app.page.getByLabel('Plan starts').fill('2027-03-01 08:00');
  await app.tab('Orders');
  await expectAccessible(app, 'no orders yet');

  await order(0, 0).click();
  await typeRow(app, 'WO-1', '10', 'Mon 16:00', 'Bracket');
  await typeRow(app, 'WO-2', '20', 'Tue 12:00', 'Hinge');
  await typeRow(app, 'WO-3', '5', '46451', 'Bracket');
  await expect(order(2, 2)).toHaveAttribute('title', /Excel’s number for 2027-03-05/);
  await order(2, 2).click();
  await expectAccessible(app, 'a cell that cannot be read');
  await typeRow(app, '5');
  await expect(order(2, 2)).toHaveAttribute('title', /“5” is not a date/);
  await order(2, 2).click();
  await typeRow(app, 'Fri');
  await expect(order(2, 2)).toHaveText('Fri 5 Mar 24:00');

  await order(0, 0).click();
  await app.keys('[F6]');
  await typeRow(app, 'Cut', 'Saw', '15', '3');
  await expect(app.toast).toContainText('New under Machines: “Saw”');
  await typeRow(app, 'Paint', 'Booth', '1h');

  await order(1, 0).click();
  await step(0, 0).click();
  await app.paste('Machine\tPer piece (min)\tStep\r\nsaw\t2\tCut\r\nDrill\t30 s\tDrill\r\n');
  await expect(step(1, 3)).toHaveText('0.5');
  await step(2, 1).click();
  await app.keys('bo');
  await expectAccessible(app, 'choices', 'dark');
  await app.keys('[ArrowDown]', '[Enter]');
  await chooseAt(app, step(0, 3), /^Copy Ctrl|^Copy ⌘/);
  await expect.poll(app.clipboard).toBe('2');
  await chooseAt(app, step(2, 3), 'Paste');
  await expect(step(2, 3)).toHaveText('2');
  await app.keys('[Alt+ArrowUp]');

  await order(2, 0).click();
  await app.button('copy another order’s steps').click();
  await expect(app.dialog).toContainText('Paint on Booth');
  await expectAccessible(app, 'copying steps');
  await app.button('Copy steps', true).click();
  await expect(app.verdict).toContainText('Fits');

  const plan = await app.saveAs('three.tplan');
  expect([plan.goal, ...plan.machines.map(({ mode }) => mode)]).toEqual([
    'earliest',
    'queue',
    'queue',
    'queue',
  ]);
  const cutAndPaint = [
    ['Saw', 15, 3],
    ['Booth', 60, undefined],
  ];
  expect(plan.products.map((each) => routeOf(plan, each))).toEqual([
    cutAndPaint,
    [
      ['Saw', undefined, 2],
      ['Booth', undefined, 2],
      ['Drill', undefined, 0.5],
    ],
    cutAndPaint,
  ]);

  await order(-1, 1).click();
  await expect(order(0, 0)).toHaveText('WO-3');
  await expect(app.button('Saved')).toBeVisible();
  await app.menu('undo');
  await expect(step(0, 0)).toHaveText('+ Add step');
});

test('the job shop is edited', async ({ app }) => {
  test.slow();
  await test.step('reports progress on many steps, and lights up the cells of a conflict', async () => {
    await app.launch(shipped('job-shop'));
    const order = gridCell(app, 'Orders');
    const step = gridCell(app, 'Steps');
    await order(0, 0).click();
    await step(1, 0).click();
    await app.tab('Rules');
    await app.tab('Orders');
    await expect(step(1, 0)).toHaveAttribute('aria-selected', 'true');
    await step(1, 0).click();

    // The second step cannot start as the plan does, since the first comes before it.
    await app.keys(...Array(9).fill('[ArrowRight]'));
    await typeRow(app, 'Mon 7:00');
    await expect(step(1, 9).getByRole('img', { name: 'In a conflict' })).toBeVisible();
    await expectAccessible(app, 'a conflict', 'dark');
    await app.menu('undo');

    await order(0, 0).click();
    await app.keys('[Shift+ArrowDown]');
    await expect(step(4, 0)).toHaveText('WO-1002');
    await choose(app, 'Progress', 'Finish 2 orders');
    await app.dialog.getByRole('button', { name: /^Finish/ }).click();
    await expect(order(0, 0)).toHaveText('WO-1003');
    await choose(app, 'Progress', 'Show finished orders');
    await order(0, 0).click();
    await expect(step(0, 4)).toHaveText('Finished');
    await app.menu('undo');
    await expect(step(0, 4)).toHaveText('To do');
  });

  await test.step('sets a machine’s order of work, changeovers and group, and a rule on steps', async () => {
    await app.reopen(shipped('job-shop'));
    const machine = gridCell(app, 'Machines');
    await app.tab('Machines');
    await machine(0, 0).click();
    const jobs = app.page.getByRole('region', { name: 'Order of work' }).locator('.name');
    await expect(jobs.nth(2)).toBeVisible();
    const [first, second, third] = await jobs.allTextContents();
    // Both clicks come before the answer to the first, so the second must wait for the new order.
    await app.button(`Do ${third} sooner`).evaluate((button) => [button.click(), button.click()]);
    await expect.poll(async () => (await jobs.allTextContents()).slice(0, 3)).toEqual([third, first, second]);
    await jobs.first().click();
    await expectAccessible(app, 'order of work', 'dark');
    await app.tab('Orders');
    await expect(app.page.getByRole('textbox', { name: /^Orders: / })).toHaveAccessibleName(
      new RegExp(third.split(' ')[0]),
    );

    await app.tab('Rules');
    await app.button('Add rule').click();
    await app.page.getByRole('combobox', { name: 'What comes first' }).fill('WO-1001 saw start');
    await app.page.getByRole('option').filter({ hasText: 'WO-1001' }).click();
    await app.page.getByLabel('How the gap is counted').selectOption('on the clock');
    await expectAccessible(app, 'a rule on steps');

    await app.tab('Machines');
    await machine(0, 0).click();
    await app.button('Reset', true).click();
    await expect(app.button('Reset', true)).toBeHidden();
    await chooseAt(app, machine(3, 2), 'Rename group');
    await app.page.getByLabel('New name').fill('Turning');
    await app.keys('[Enter]');
    await machine(1, 1).click();
    await app.keys(' ');
    await app.page.getByRole('option', { name: 'Any number at once' }).click();
    await machine(2, 0).click();
    await app.page.getByRole('radio', { name: 'Changeovers' }).click();
    await gridCell(app, 'Changeovers')(0, 2).click();
    await typeRow(app, '1h');
    await expectAccessible(app, 'changeovers');

    const { machines, products, rules } = await app.saveAs('shop.tplan');
    expect(machines.slice(1, 5)).toMatchObject([
      { mode: 'unlimited' },
      { changeovers: { Bare: { Black: 60 } } },
      { group: 'Turning' },
      { group: 'Turning' },
    ]);
    expect(products[0].steps[2].group).toBe('Turning');
    expect(rules.at(-1)).toMatchObject({ first: { stepStart: 'wo-1001-10' }, elapsed: true });

    await machine(2, 3).click();
    await app.keys('[ArrowRight]', ' ');
    await expect(app.page.getByRole('tab', { name: 'Calendar' })).toHaveAttribute('aria-selected', 'true');
  });
});

test('plans of other shapes and sizes are edited', async ({ app }) => {
  test.slow();
  await test.step('mixes steps into a matrix, and converts the rest in one undo step', async () => {
    await app.launch(example('two-lines'));
    const order = gridCell(app, 'Orders');
    await choose(app, 'Edit', 'Add orders with steps');
    await order(0, 0).click();
    await typeRow(app, 'Repair');
    await app.page.getByRole('radio', { name: 'Matrix' }).click();
    await app.type(0, 4, '2h');

    await app.menu('convertToSteps');
    await app.dialog.getByLabel('Turn the rules into rules on steps').check();
    await expect(app.dialog).toContainText(
      /each order’s steps:.*Paint booth starts 10 min to 2 h after Saw finishes/,
    );
    await expectAccessible(app, 'converting');
    await app.button('Convert 7 products').click();
    await expect(order(0, 0)).toHaveText('Cabinet');
    const plan = await app.saveAs('steps.tplan');
    expect(routeOf(plan, plan.products[0])).toEqual([
      ['Saw', 120, undefined],
      ['Edge bander', 210, undefined],
    ]);
    expect(plan.rules).toContainEqual(
      expect.objectContaining({ first: { stepEnd: plan.products[0].steps[0].id }, minGap: 10, maxGap: 120 }),
    );
    expect(new Set(plan.machines.map(({ mode }) => mode))).toEqual(new Set(['queue']));

    await app.menu('undo');
    await app.page.getByRole('radio', { name: 'Matrix' }).click();
    await expect(gridCell(app, 'Products')(0, 4)).toHaveText('120');
  });

  await test.step('shows a step’s group and the machine chosen from it, both whole', async () => {
    await app.reopen(shipped('plant'));
    await expect(app.cell(4, 1, 'Steps')).toHaveAttribute('data-note', /^on centre \d$/);
    expect(await cutTexts(app.page.getByRole('grid'))).toEqual([]);
  });

  await test.step('draws only the rows in view of 20,000 orders', async () => {
    const products = Array.from({ length: 20_000 }, (_, at) => ({
      id: `o${at}`,
      name: `WO-${at}`,
      steps: [{ id: `s${at}`, machine: 'rack', duration: 1 }],
    }));
    const machines = [{ id: 'rack', mode: 'unlimited' }];
    await app.reopen(
      app.file('many.tplan', { format: 'tropiplan', version: 2, unit: 'minute', machines, products }),
    );
    const order = gridCell(app, 'Orders');
    await order(0, 0).click();
    await app.keys('[Control+ArrowDown]');
    await expect(order(19_999, 0)).toHaveText('WO-19999');
    await expect(gridCell(app, 'Steps')(0, 1)).toHaveAttribute('title', 'rack, any number at once');
    expect(await app.page.getByRole('grid', { name: 'Orders' }).getByRole('row').count()).toBeLessThan(30);
    await order(-1, 0).click();
    await order(-1, 0).click();
    await expect(order(0, 0)).toHaveText('WO-19999');
  });
});
