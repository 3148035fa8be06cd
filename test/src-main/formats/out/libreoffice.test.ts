import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fixturePlan } from '../../../support/plans';
import { isInstalled, scratch } from '../../../support/scratch';
import { imported } from '../../../support/tables';
import { exported, SHOP } from './support';

const AS_SHOWN = 'csv:Text - txt - csv (StarCalc):44,34,76';

const plan = fixturePlan('workshop');
plan.products[0].name = '=1+1';
plan.products[4].name = '橱柜';

/** These exports as LibreOffice opens them and saves them again. It is slow to start, so it gets several at once. */
async function resaved(as, exports, ...flags) {
  const files = await Promise.all(
    exports.map(async ([format, source], at) => scratch(`${at}.${format}`, await exported(format, source))),
  );
  const results = exports.map((_, at) => scratch(`resaved/${at}.${as.split(':')[0]}`));
  const profile = `-env:UserInstallation=${pathToFileURL(scratch('profile'))}`;
  const folder = path.dirname(results[0]);
  execFileSync(
    'soffice',
    [profile, '--headless', ...flags, '--convert-to', as, '--outdir', folder, ...files],
    {
      stdio: 'ignore',
    },
  );
  return results;
}

describe.skipIf(!isInstalled('soffice'))('LibreOffice', { timeout: 120_000 }, () => {
  test('shows dates, durations and due days as such', async () => {
    const files = await resaved(AS_SHOWN, [
      ['xlsx', plan],
      ['xlsx', SHOP],
    ]);
    const [matrix, shop] = files.map((file) => fs.readFileSync(file, 'utf8'));
    expect(matrix).toContain('Coating oven,2027-03-02 11:30,2027-03-03 09:30,2027-03-02 11:30,13:30,');
    expect(shop).toContain('WO-1,Bracket,Northside,10,2027-03-01 08:00,2027-03-01 23:00,2027-03-03,On time');
  });

  test('runs no name in a CSV file as a formula', async () => {
    const [csv] = await resaved(AS_SHOWN, [['csv', plan]], '--infilter=CSV:44,34,76');
    expect(fs.readFileSync(csv, 'utf8')).toMatch(/Drying kiln,'=1\+1,.*\nDrying kiln,橱柜,/);
  });

  test('saves a workbook that still imports as the same plan', async () => {
    const files = await resaved('xlsx', [
      ['xlsx', plan],
      ['xlsx', SHOP],
    ]);
    expect(files.map((file) => imported(fs.readFileSync(file)).plan)).toEqual([plan, SHOP]);
  });

  test.skipIf(!isInstalled('pdftotext'))(
    'prints dated pages, with a wide sheet’s orders on each',
    async () => {
      const [pdf] = await resaved('pdf', [['xlsx', SHOP]]);
      const pages = String(execFileSync('pdftotext', ['-layout', pdf, '-']))
        .split('\f')
        .slice(0, -1);
      const names = ['Orders', 'Steps', 'Steps', 'Machines', 'Order inputs', 'Step inputs'];
      expect(pages.map((page) => /Week 9: (\w+( inputs)?).*Printed \d/s.exec(page)?.[1])).toEqual(names);
      for (const page of pages.slice(1, 3)) expect(page).toMatch(/^\s*Machine\s+Order\s/m);
    },
  );
});
