import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { example, expect, shipped, test } from './driver';

const pagesOf = (file) =>
  String(execFileSync('pdftotext', ['-layout', file, '-']))
    .split('\f')
    .slice(0, -1);

test('the planner picks the parts and the days, and every page says when it was printed', async ({ app }) => {
  test.slow();
  await app.launch(shipped('job-shop'));
  await expect(app.verdict).toContainText('late');
  const part = (name) => app.dialog.getByRole('checkbox', { name });
  const save = async (name) => {
    await app.willAnswer(app.file(name));
    await app.button('Save as PDF').click();
    await expect(app.toast).toContainText(new RegExp(`Exported ${name}, with \\d+ orders late`), {
      timeout: 90_000,
    });
  };

  await app.button('Export').click();
  await app.page.getByRole('menuitem', { name: 'PDF for the shop floor' }).click();
  await expect(app.dialog).toContainText(/12 lists, \d+ jobs.*40 cards/);
  await save('all.pdf');

  await app.menu('print');
  await app.dialog.getByRole('radio', { name: 'From … to …' }).click();
  await expect(app.dialog).toContainText('Mon 1 Mar to Tue 2 Mar');
  await app.dialog.getByLabel('First day').fill('2027-03-04');
  await expect(app.dialog.getByRole('alert')).toHaveText('The last day is before the first.');
  await expect(app.button('Print…')).toBeDisabled();
  await app.dialog.getByRole('radio', { name: 'One day' }).click();
  await part('Overview').uncheck();
  await part('Late list').uncheck();
  await app.dialog.getByLabel('Day', { exact: true }).fill('2027-02-27');
  await expect(app.dialog.getByRole('alert')).toContainText('nothing to print');
  await app.dialog.getByLabel('Day', { exact: true }).fill('2027-03-01');
  await app.dialog.getByLabel('Dispatch lists for').selectOption({ label: 'Saw' });
  await part('Route cards').check();
  await app.dialog.getByLabel('Route cards for').selectOption({ label: 'WO-1007' });
  await expect(app.dialog).toContainText(/1 list, \d+ jobs.*1 card/);
  for (const colorScheme of ['light', 'dark']) {
    await app.page.emulateMedia({ colorScheme });
    expect(await app.barriers('.dialog')).toEqual([]);
  }
  await save('saw.pdf');

  await app.menu('print');
  await expect(part('Route cards')).toBeChecked();
  await expect(app.dialog.getByRole('radio', { name: 'One day' })).toBeChecked();

  test.skip(process.platform !== 'linux', 'Reading the PDF back needs Poppler.');
  const [overview, late, ...lists] = pagesOf(app.file('all.pdf'));
  const machines = JSON.parse(fs.readFileSync(shipped('job-shop'), 'utf8')).machines.map(({ name }) => name);
  expect(overview).toMatch(/Overview.*Saw.*Packing/s);
  expect(late).toMatch(/Late list.*WO-1007.*WO-1015.*WO-1031.*WO-1028.*WO-1035/s);
  // Packing has all forty orders, which take two sheets.
  const titles = lists.map((page) => machines.find((name) => page.match(/^.*\n.*/)[0].includes(name)));
  expect(titles).toEqual([...machines, 'Packing']);

  const [saw, card, ...rest] = pagesOf(app.file('saw.pdf'));
  expect(saw).toMatch(/Saw.*Mon 1 Mar · \d+ jobs.*Day +Start +Finish +Order +Part +Qty +Step/s);
  expect(card).toMatch(/Route card.*Base frame.*10 Saw.*60 Inspect/s);
  expect(rest).toEqual([]);
  for (const page of [overview, late, ...lists, saw, card])
    expect(page).toMatch(/Printed \d+ \w+ \d{4}.*Page \d+ of \d+/s);
});

test('exports a matrix in every format with any name as text, and asks before a late one', async ({
  app,
}) => {
  test.slow();
  const text = fs
    .readFileSync(example('two-lines'), 'utf8')
    .replaceAll('Wardrobe', '橱柜')
    .replaceAll('Cabinet', '<b>Bold</b>');
  await app.launch(app.file('names.tplan', text));
  await expect(app.verdict).toContainText('Fits');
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

  await app.page.getByLabel('Scenario in view').selectOption({ label: 'Saw out on Monday' });
  await expect(app.verdict).toContainText('Does not fit');
  await app.menu('export csv', app.file('late.csv'));
  await app.button('Export, marked as late').click();
  await expect(app.toast).toContainText('Exported late.csv');
  expect(fs.readFileSync(app.file('late.csv'), 'utf8')).toContain('LATE: this schedule misses due dates');

  test.skip(process.platform !== 'linux', 'Reading the PDF back needs Poppler.');
  expect(pagesOf(app.file('out.pdf'))[1]).toMatch(/Saw.*must start by Mon 1 Mar 15:45.*<b>Bold<\/b>.*橱柜/s);
});

test('a plan with a step that has no machine is refused before any choice is asked for', async ({ app }) => {
  const plan = JSON.parse(fs.readFileSync(shipped('job-shop'), 'utf8'));
  plan.products[0].steps.push({ id: 'unplaced', duration: 5 });
  await app.launch(app.file('incomplete.tplan', plan));
  await expect(app.verdict).not.toBeEmpty();
  await app.menu('print');
  await expect(app.dialog).toContainText('A step of “WO-1001” has no machine');
});
