import { example, expect, test } from './driver';

const VIEWS = ['Products', 'Machines', 'Rules', 'Calendar', 'What-if', 'Model'];

async function expectNothingSerious(app, where) {
  await expect(app.page.locator('.outdated')).toHaveCount(0);
  for (const colorScheme of ['light', 'dark']) {
    await app.page.emulateMedia({ colorScheme });
    expect.soft(await app.barriers(), `${where}, ${colorScheme}`).toEqual([]);
  }
}

test('axe finds nothing serious in any view, light or dark', async ({ app }) => {
  test.slow();
  await app.launch();
  await expectNothingSerious(app, 'welcome');
  await app.button('New plan as a matrix').click();
  await app.cell(0, 0).waitFor();
  await expectNothingSerious(app, 'empty plan');

  await app.menu('open', example('two-lines'));
  await app.cell(3, 4).click();
  for (const state of ['a plan that fits', 'a late scenario']) {
    for (const view of VIEWS) {
      await app.tab(view);
      await expectNothingSerious(app, `${view} of ${state}`);
    }
    await app.page.getByLabel('Scenario in view').selectOption({ index: 2 });
  }
  await app.tab('What-if');
  for (const name of ['Rush order', 'Deadline curve']) {
    await app.page.getByRole('radio', { name }).click();
    await expectNothingSerious(app, name);
  }
  for (const menu of [['shortcuts'], ['about'], ['chooseImport', app.file('a.csv', 'Part,Saw\nDoor,5')]]) {
    await app.menu(...menu);
    await expect(app.dialog).toContainText(/Fill down|Version|Door/);
    await expectNothingSerious(app, menu[0]);
    await app.keys('[Escape]');
  }
});
