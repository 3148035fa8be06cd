import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { range } from '../support/plans';
import { cutTexts, expect, test } from './driver';
import { faultsIn } from './followable';
import { orderName, workbook } from './week-workbook';

const MANY_SOLVES = { timeout: 60_000 };

const radio = (app, name) => app.page.getByRole('radio', { name });
const importButton = (app) => app.dialog.getByRole('button', { name: 'Import', exact: true });
const hoursOf = (app, name) =>
  app.page.getByRole('listbox', { name: 'Hours of' }).getByTitle(name, { exact: true }).click();

async function savedAndFollowable(app, name) {
  const plan = await app.saveAs(`${name}.tplan`);
  expect(faultsIn(plan, JSON.parse(await app.export(`${name}.json`)))).toEqual([]);
  return plan;
}

function overlap(one, other) {
  const isAcross = one.x < other.x + other.width && other.x < one.x + one.width;
  return isAcross && one.y < other.y + other.height && other.y < one.y + one.height;
}

test('a planner’s week, in which the floor can follow every schedule', async ({ app }) => {
  test.slow();
  await app.launch();
  const trouble = app.page.getByRole('region', { name: 'Why it does not fit' });
  const list = app.page.getByRole('table', { name: 'Schedule of orders' });

  await test.step('imports Monday’s list', async () => {
    await app.menu('chooseImport', app.file('monday.xlsx', await workbook(range(28))));
    await app.fill('Plan starts', '21/12/2026 08:00');
    await expect(app.dialog).toContainText('28 orders, 122 steps and 11 machines');
    await importButton(app).click();
    await expect(app.verdict).toContainText(/late|Fits/);
    await expect(list.locator('.current')).toHaveCount(0);
    const { products } = await savedAndFollowable(app, 'imported');
    expect(products[0].steps.map(({ wait }) => wait)).toContain(45);

    expect(overlap(await app.toast.locator('.toast').boundingBox(), await list.boundingBox())).toBe(false);
    // The plan crosses a year, so its dates are at their longest.
    expect(await cutTexts(list)).toEqual([]);
    expect(await cutTexts(app.page.getByRole('columnheader'))).toEqual([]);
  });

  await test.step('sets a holiday, two shifts and an oven that never stops', async () => {
    await app.tab('Calendar');
    await app.button('Add closure').click();
    await app.keys('Christmas', '[Tab]', '25/12', '[Tab]', '28/12', '[Tab]');
    await hoursOf(app, 'Oven');
    await radio(app, 'Round the clock').click();
    await hoursOf(app, 'Lathe');
    await radio(app, 'Its own').click();
    await app.fill('Shift begins', '6');
    await app.fill('Shift ends', '2pm');
    await app.button('Add shift').click();
    const { calendar, machines } = await savedAndFollowable(app, 'hours');
    expect(calendar.closed).toEqual([
      { name: 'Christmas', from: '2026-12-25T00:00', to: '2026-12-29T00:00' },
    ]);
    expect(machines.flatMap(({ shifts }) => (shifts ? shifts.length : []))).toEqual([0, 2]);
  });

  await test.step('optimises until nothing is late', async () => {
    await expect(app.verdict).toContainText('late');
    await app.menu('optimise');
    await radio(app, '1 min').click();
    await app.button('Search', true).click();
    await app.button('Apply', true).click(MANY_SOLVES);
    await expect(app.verdict).toContainText('Fits');
    const plan = await savedAndFollowable(app, 'optimised');

    const tampered = JSON.parse(fs.readFileSync(app.file('optimised.json'), 'utf8'));
    tampered.operations.at(-1).startAt = '2026-12-21T07:00';
    expect(faultsIn(plan, tampered).join()).toMatch(/overlaps.*in the past.*closed.*before the step before/);
  });

  await test.step('prints for the floor', async () => {
    expect(String(await app.export('monday.pdf'))).toMatch(/^%PDF/);
    // Reading it back needs Poppler.
    if (process.platform !== 'linux') return;
    const text = String(execFileSync('pdftotext', [app.file('monday.pdf'), '-']));
    expect(
      range(28)
        .map(orderName)
        .filter((name) => !text.includes(name)),
    ).toEqual([]);
  });

  await test.step('loses the weld bay on Tuesday, and rescues an order', async () => {
    await app.menu('moveNow');
    await app.fill('Now', 'Tue 9:00');
    await app.button('Move now').click();
    await hoursOf(app, 'Weld bay');
    await app.button('Add downtime').click();
    await app.keys('Wire feeder', '[Tab]', 'Tue 9:00', '[Tab]', 'Thu 12:00', '[Tab]');
    const stopped = trouble.getByRole('button', {
      name: 'Weld bay is down until Thu 24 Dec 12:00 (Wire feeder)',
    });
    await stopped.first().click(MANY_SOLVES);
    await savedAndFollowable(app, 'breakdown');

    const headline = await trouble.getByRole('heading', { level: 2 }).textContent();
    await trouble.getByRole('list', { name: 'Rescues' }).getByRole('button').first().click(MANY_SOLVES);
    await expect(trouble).not.toContainText(headline);
    await savedAndFollowable(app, 'rescued');
  });

  await test.step('takes a rush order that harms nobody, and keeps its date', async () => {
    const verdict = await app.verdict.textContent();
    await app.tab('What-if');
    await radio(app, 'Rush order').click();
    await app.page.getByLabel('Quantity').fill('12');
    await app.page.getByLabel('Material from').fill('Wed 8:00');
    await app.page.getByRole('combobox', { name: 'Same as' }).fill('flange');
    await app.page.getByRole('option', { name: orderName(3) }).click();
    await app.button('Add to the plan').click(MANY_SOLVES);
    await expect(app.toast).toContainText('Rush order is due');
    const [, date] = /is due (.*)\./.exec(await app.toast.textContent());
    await expect(app.page.getByRole('region', { name: 'Why this time' })).toContainText(
      `Rush order is done ${date}`,
    );
    await expect(app.verdict).toHaveText(verdict);
    const { products } = await savedAndFollowable(app, 'rush');
    expect(products.at(-1)).toMatchObject({ quantity: 12, details: { Part: 'Flange' } });
  });

  await test.step('updates from Wednesday’s list, and finds it all again', async () => {
    const orders = range(30).filter((order) => order !== 20);
    await app.menu('chooseImport', app.file('wednesday.xlsx', await workbook(orders, { complete: [0, 1] })));
    const answer = (name, fate) =>
      app.dialog.getByRole('radiogroup', { name }).getByRole('radio', { name: fate }).click();
    await answer(orderName(20), 'Cancelled');
    await answer('Rush order', 'Keep');
    await app.fill('Now', '23/12/2026 08:00');
    await expect(app.dialog).toContainText(/2 added.*1 cancelled/);
    await importButton(app).click();
    await app.dialog.getByRole('button', { name: 'Close' }).click();
    const plan = await savedAndFollowable(app, 'wednesday');
    expect([plan.now, plan.products.length]).toEqual(['2026-12-23T08:00', 30]);

    await app.reopen(app.file('wednesday.tplan'));
    await expect(app.verdict).toContainText(/late|Fits/);
    expect(String(await app.export('reopened.json'))).toBe(
      fs.readFileSync(app.file('wednesday.json'), 'utf8'),
    );
  });
});
