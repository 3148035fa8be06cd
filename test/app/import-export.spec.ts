import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { example, expect, test } from './driver';

test('previews a spreadsheet, asks what is ambiguous, and makes a plan', async ({ app }) => {
  await app.launch();
  await app.menu(
    'chooseImport',
    app.file('orders.csv', 'Week 9\nPart;Saw (h);Wanted\n0012;1,5;02/03/2027 12:00\n'),
  );
  await app.dialog.getByLabel('Column C holds').selectOption('due');
  await expect(app.dialog).toContainText('could be 2027-03-02 or 2027-02-03');
  await expect(app.dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
  await app.dialog.getByLabel('Dates are written').selectOption('dmy');
  await app.dialog.getByLabel('Plan starts').fill('1/3/2027');
  await app.keys('[Tab]');
  await expect(app.dialog).toContainText('Skipped as above the headings: row 1');
  await app.dialog.getByRole('button', { name: 'Import' }).click();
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
  await app.dialog.getByRole('button', { name: 'Import' }).click();
  await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 11:00');
  await app.menu('undo');
  await expect.poll(app.title).toBe('workshop.tplan – Tropiplan');
});

test('exports every format, with any name as text', async ({ app }) => {
  const text = fs
    .readFileSync(example('workshop'), 'utf8')
    .replace('Oak table', '橱柜')
    .replace('Cabinet', '<b>Bold</b>');
  await app.launch(app.file('names.tplan', text));
  await expect(app.cell(1, 0)).toHaveText('<b>Bold</b>');
  const beginnings = {
    xlsx: 'PK',
    png: '\x89PNG',
    svg: '<?xml',
    ics: 'BEGIN:VCALENDAR',
    xml: '<?xml',
    json: '{',
    pdf: '%PDF',
  };
  for (const [format, beginning] of Object.entries(beginnings))
    expect((await app.export(`out.${format}`)).toString('latin1', 0, beginning.length)).toBe(beginning);
  expect(fs.readFileSync(app.file('out.png')).readUInt32BE(16)).toBe(2080);

  test.skip(process.platform !== 'linux', 'Reading the PDF back needs Poppler.');
  const pages = String(execFileSync('pdftotext', ['-layout', app.file('out.pdf'), '-'])).split('\f');
  expect(pages[0]).toMatch(/Drying kiln.*橱柜.*<b>Bold<\/b>/s);
  expect(pages[1]).toMatch(/Start lists.*Drying kiln.*must start by Mon 1 Mar 12:00/s);
});

test('exports a late scenario only after asking, and marks it', async ({ app }) => {
  await app.launch(example('two-lines'));
  await app.page.getByLabel('Scenario in view').selectOption({ label: 'Scenario: Saw out on Monday' });
  await expect(app.verdict).toContainText('Does not fit');
  await app.menu('export csv', app.file('late.csv'));
  await app.button('Export, marked as late').click();
  await expect(app.toast).toContainText('Exported late.csv');
  expect(fs.readFileSync(app.file('late.csv'), 'utf8')).toContain('LATE: this schedule misses due dates');
});

test('an export that needs dates says so when the plan has none', async ({ app }) => {
  await app.launch(example('workshop'));
  await app.tab('Calendar');
  await app.page.getByRole('radio', { name: 'Plain numbers' }).click();
  await expect(app.startOf('Drying kiln')).toHaveText('300 min');
  await app.menu('export ics');
  await expect(app.dialog).toContainText('iCalendar needs dates, and this plan has no calendar');
});
