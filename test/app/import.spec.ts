import fs from 'node:fs';
import writeXlsxFile from 'write-excel-file/node';
import { answerTo } from '../support/plans';
import { example, expect, test } from './driver';

const confirm = (app) => app.dialog.getByRole('button', { name: 'Import', exact: true });

async function fill(app, field, text) {
  await field.fill(text);
  await app.keys('[Tab]');
}

const expectAccessible = async (app) => expect(await app.barriers('[role=dialog]')).toEqual([]);

async function importFromMonday(app, file) {
  await app.menu('chooseImport', file);
  await fill(app, app.dialog.getByLabel('Plan starts'), '1/3/2027 08:00');
}

const ROUTINGS = {
  Bracket: ['Laser', 'Press brake', 'Paint'],
  Shaft: ['Saw', 'Lathe', 'Mill', 'Inspect'],
  Frame: ['Saw', 'Mill', 'Weld', 'Mill', 'Paint'],
  Flange: ['Saw', 'Lathe', 'Drill', 'Inspect'],
};

/** 25 orders as an ERP system lists them, with a row for each step, by machine. */
function orderRows() {
  const orders = Array.from({ length: 25 }, (_, order) => {
    const [part, machines] = Object.entries(ROUTINGS)[order % 4];
    const due = new Date(Date.UTC(2027, 2, 16 + (order % 4)));
    return machines.map((Machine, step) => ({
      Order: `WO-${101 + order}`,
      Customer: ['Alder', 'Birch', 'Cedar'][order % 3],
      Part: part,
      Qty: 10 + 5 * (order % 5),
      Op: 10 * (step + 1),
      Machine,
      'Setup (min)': 15 + 5 * ((order + step) % 4),
      'Run min/pc': 1 + ((order * step) % 5),
      'Due date': due,
    }));
  });
  return orders.flat().sort((one, other) => one.Machine.localeCompare(other.Machine));
}

test('a list of orders goes from import to export as a schedule that the floor can follow', async ({
  app,
}) => {
  test.slow();
  const rows = orderRows();
  const table = [Object.keys(rows[0]), ...rows.map(Object.values)];
  const file = app.file('orders.xlsx', await writeXlsxFile(table, { dateFormat: 'dd/mm/yyyy' }).toBuffer());
  await app.launch();
  await importFromMonday(app, file);
  await expect(app.dialog).toContainText('A new plan with 25 orders, 99 steps and 9 machines');
  await expect(app.dialog).toContainText(/WO-\d+, step 10 on \w+: \d+ min \+ \d+ × 1 min = /);

  await app.dialog.getByLabel('Each order’s work is').selectOption('done side by side');
  await expect(app.dialog).toContainText('Saw would run 18 jobs at once');
  await expectAccessible(app);
  await app.button('Read as steps').click();
  await expect(app.dialog).toContainText('Machines, one job at a time');
  await confirm(app).click();
  await expect(app.verdict).toContainText('Fits');

  const { operations } = JSON.parse(await app.export('schedule.json'));
  const byId = new Map(operations.map((operation) => [operation.id, operation]));
  expect(operations).toHaveLength(rows.length);
  for (const row of rows) {
    const [before, step] = [row.Op - 10, row.Op].map((op) => byId.get(`${row.Order.toLowerCase()}-${op}`));
    expect(step.finish - step.start).toBe(row['Setup (min)'] + row.Qty * row['Run min/pc']);
    expect(step.start).toBeGreaterThanOrEqual(before?.finish ?? 0);
    const atOnce = operations.filter(
      ({ machine, start, finish }) => machine === step.machine && start < step.finish && finish > step.start,
    );
    expect(atOnce).toEqual([step]);
  }

  await app.export('schedule.xlsx');
  await app.menu('chooseImport', app.file('schedule.xlsx'));
  await expect(app.dialog).toContainText('Nothing will change');
});

const MONDAY = `Order,Qty,Op,Machine,Setup (min),Run min/pc,Due
WO-1,10,10,Saw,0,24,2027-03-02 13:00
WO-1,10,20,Mill,60,42,2027-03-02 13:00
WO-2,10,10,Saw,0,24,2027-03-04 10:00
WO-2,10,20,Mill,60,42,2027-03-04 10:00
WO-2,10,30,Paint,0,12,2027-03-04 10:00
WO-3,10,10,Saw,0,48,2027-03-09 16:00
WO-3,10,20,Mill,0,24,2027-03-09 16:00`;

const WEDNESDAY = `Order,Qty,Op,Machine,Setup (min),Run min/pc,Due,Status,Qty done
WO-2,10,20,Mill,60,42,2027-03-04 10:00,In progress,3
WO-2,10,30,Paint,0,12,2027-03-04 10:00,Open,
WO-3,10,10,Saw,0,48,2027-03-09 16:00,Done,10
WO-3,10,20,Mill,0,24,2027-03-09 16:00,Open,
WO-4,10,10,Saw,0,12,2027-03-03 16:00,Open,
WO-4,10,20,Paint,0,6,2027-03-03 16:00,Open,`;

test('plans Monday, loses the mill for a morning, and plans again from Wednesday’s list', async ({ app }) => {
  test.slow();
  await app.launch();
  await importFromMonday(app, app.file('monday.csv', MONDAY));
  await confirm(app).click();
  await expect(app.verdict).toContainText('Fits');

  await app.tab('Calendar');
  await app.page.getByRole('listbox', { name: 'Hours of' }).getByRole('option', { name: 'Mill' }).click();
  await app.button('Add downtime').click();
  await fill(app, app.page.getByLabel('Down from'), '3/3/2027 08:00');
  await fill(app, app.page.getByLabel('Down until'), '3/3/2027 12:00');

  await app.menu('chooseImport', app.file('wednesday.csv', WEDNESDAY));
  await expect(app.dialog).toContainText('The list lacks 1 order and 1 step');
  await expect(confirm(app)).toBeDisabled();
  await app.dialog.getByRole('radiogroup', { name: 'All' }).getByRole('radio', { name: 'Done' }).click();
  await fill(app, app.dialog.getByRole('textbox', { name: 'Now' }), '3/3/2027 08:00');
  await expect(app.dialog).toContainText('1 order turned late, 1 added, 1 later, 1 finished');
  await expectAccessible(app);
  await confirm(app).click();

  const late = app.dialog.getByRole('row', { name: 'WO-2' }).getByRole('cell');
  await expect(late).toHaveText(['turned late', 'Thu 4 Mar 10:00', 'Thu 4 Mar 10:54', '54 min']);
  await expectAccessible(app);
  await app.dialog.getByRole('button', { name: 'Close' }).click();

  const answer = answerTo(await app.saveAs('wednesday.tplan'));
  const times = answer.leastLate.operations.map(({ id, startAt, finishAt }) =>
    [id, startAt.slice(8, 16), finishAt.slice(8, 16)].join(' '),
  );
  expect(times.sort()).toEqual([
    'wo-1-10 01T08:00 01T12:00',
    'wo-1-20 01T12:00 02T12:00',
    'wo-2-10 01T12:00 01T16:00',
    'wo-2-20 02T12:00 04T08:54',
    'wo-2-30 04T08:54 04T10:54',
    'wo-3-10 02T08:00 02T16:00',
    'wo-3-20 04T08:54 04T12:54',
    'wo-4-10 03T08:00 03T10:00',
    'wo-4-20 03T10:00 03T11:00',
  ]);

  await app.menu('undo');
  await expect(app.verdict).toContainText('Fits');
});

test('previews a spreadsheet, asks what is ambiguous, and makes a plan', async ({ app }) => {
  await app.launch();
  await app.menu(
    'chooseImport',
    app.file('orders.csv', 'Week 9\nPart;Saw (h);Wanted\n0012;1,5;02/03/2027 12:00\n'),
  );
  await app.dialog.getByLabel('Column C holds').selectOption('due');
  await expect(app.dialog).toContainText('could be 2027-03-02 or 2027-02-03');
  await expect(confirm(app)).toBeDisabled();
  await app.dialog.getByLabel('Dates are written').selectOption('dmy');
  await app.dialog.getByLabel('Plan starts').fill('1/3/2027');
  await app.keys('[Tab]');
  await expect(app.dialog).toContainText('Skipped as above the headings: row 1');
  await confirm(app).click();
  await expect(app.cell(0, 0)).toHaveText('0012');
  await expect(app.startOf('Saw')).toHaveText('Tue 2 Mar 10:30');
});

test('a dropped file updates the open plan, shows what will change, and is one undo step', async ({
  app,
}) => {
  await app.launch(example('workshop'));
  await app.cell(0, 0).waitFor();
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['Product,Due\nOak table,2027-03-02 14:00\nCabinet,2027-03-04 10:00'], 'dates.csv'),
    );
    return transfer;
  });
  await app.page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(app.dialog).toContainText('2 changes to the open plan');
  await expect(app.dialog.getByRole('list', { name: 'What will change' })).toContainText('Thu 4 Mar 10:00');
  await confirm(app).click();
  await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 11:00');
  await app.menu('undo');
  await expect.poll(app.title).toBe('workshop.tplan – Tropiplan');
});

test('remembers a corrected reading for next week’s file, joins and corrects other files, and saves a template', async ({
  app,
}) => {
  const week = (order) => `Order,Step,Machine,Duration\n${order},10,Saw,2\n${order},20,Mill,3\n`;
  await app.launch();
  await app.menu('chooseImport', app.file('monday.csv', week('A')));
  await app.dialog.getByLabel('Plain numbers are').selectOption('hour');
  await expect(app.dialog).toContainText(/step 10 on Saw.*2 h/);
  await confirm(app).click();
  await expect(app.verdict).toContainText('5 h');

  await app.menu('chooseImport', app.file('next.csv', week('B')));
  await expect(app.dialog).toContainText('Read as you corrected the last file with these headings');
  await expect(app.dialog.getByLabel('Plain numbers are')).toHaveValue('hour');
  await app.dialog
    .getByLabel('Another file')
    .setInputFiles(app.file('alternatives.csv', 'Order,Step,Machine\nB,10,Laser\n'));
  await expect(app.dialog).toContainText('are read from sheet “alternatives”');

  await app.dialog.getByLabel('Another file').setInputFiles(app.file('orders.csv', 'Nalog,Rok\nB,9\n'));
  await app.dialog.getByRole('radio', { name: 'orders' }).click();
  await expect(app.dialog).toContainText('Left out. A sheet of orders needs');
  await app.dialog.getByLabel('Column A holds').selectOption('product');
  await app.dialog.getByLabel('Column B holds').selectOption('due');
  await expect(app.dialog).toContainText('The orders are read from this sheet.');
  await expectAccessible(app);

  await app.willAnswer(app.file('template.xlsx'));
  await app.button('Save a template').click();
  await expect.poll(() => fs.existsSync(app.file('template.xlsx'))).toBe(true);
});
