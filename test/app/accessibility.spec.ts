import { example, expect, test } from './driver';

const VIEWS = ['Products', 'Machines', 'Rules', 'Calendar', 'What-if', 'Model'];

const TAB_IN_VIEW = '[role=tabpanel][data-state=active], #view-tools';

/** Only the colours differ in the dark. */
async function expectNothingSerious(app, where, selector?) {
  await expect(app.page.locator('.outdated')).toHaveCount(0);
  await app.page.emulateMedia({ colorScheme: 'light' });
  expect.soft(await app.barriers(selector), where).toEqual([]);
  await app.page.emulateMedia({ colorScheme: 'dark' });
  expect
    .soft(await app.barriers(selector, ['color-contrast', 'link-in-text-block']), `${where}, dark`)
    .toEqual([]);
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
      await expectNothingSerious(app, `${view} of ${state}`, view === VIEWS[0] ? undefined : TAB_IN_VIEW);
    }
    await app.page.getByLabel('Scenario in view').selectOption({ index: 2 });
  }
  await app.tab('What-if');
  for (const name of ['Rush order', 'Deadline curve']) {
    await app.page.getByRole('radio', { name }).click();
    await expectNothingSerious(app, name, TAB_IN_VIEW);
  }
  for (const menu of [['shortcuts'], ['about'], ['chooseImport', app.file('a.csv', 'Part,Saw\nDoor,5')]]) {
    await app.menu(...menu);
    await expect(app.dialog).toContainText(/Fill down|Version|Door/);
    await expectNothingSerious(app, menu[0], '[role=dialog]');
    await app.keys('[Escape]');
  }
});
