import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { planOf } from '../../../support/plans';
import { imported, routes } from '../../../support/tables';
import {
  elementsOf,
  exported,
  LATE_MATRIX,
  MATRIX,
  matrixWith,
  recordsOf,
  sheetsOf,
  SHOP,
  shopWith,
  textsOf,
} from './support';

describe('CSV', () => {
  test('is what Excel expects: a byte-order mark, CR LF, and dates that it knows', async () =>
    expect(await exported('csv', MATRIX, { table: 'machines' })).toBe(
      '\ufeffMachine,Start,Finish,Must start by,Slack (min),Takes jobs\r\n' +
        'Oven,2027-03-26 12:00,2027-03-29 10:00,2027-03-26 12:00,840,All in one batch\r\n',
    ));

  test('keeps the columns of the first release in their places', async () => {
    const first =
      '\ufeffMachine,Product,Line,Start,Finish,Duration (min),Machine must start by,Product done,Due,Slack (min),Status,';
    expect((await exported('csv', SHOP)).slice(0, first.length)).toBe(first);
    expect(await exported('csv', LATE_MATRIX)).toContain(`${first}Warning,`);
  });

  test('has semicolons where decimals have commas', async () => {
    const plan = planOf({ machines: [{ id: 'Saw' }], products: [{ id: 'A', durations: { Saw: 1.5 } }] });
    expect(await exported('csv', plan, { decimalMark: ',' })).toContain('\r\nSaw;A;;0;1,5;1,5;');
  });

  test('guards names that a spreadsheet would run or change', async () => {
    const nameIn = async (name) => Papa.parse(await exported('csv', matrixWith(name))).data[1][1];
    const names = await Promise.all(['=1+1', '0012', 'a,b;c', '12'].map(nameIn));
    expect(names).toEqual(["'=1+1", "'0012", 'a,b;c', '12']);
  });

  test('has each step by its machine’s hours, with its progress, and marks only the late order', async () => {
    const rows = recordsOf(await exported('csv', SHOP));
    const columns = ['Machine', 'Product', 'Step', 'Start', 'Finish', 'Progress', 'Status'];
    expect(rows.map((row) => columns.map((name) => row[name].replace('2027-03-', '')).join(' | '))).toEqual([
      'Saw | WO-1 | 1 | 01 08:00 | 01 09:00 | Finished | On time',
      'Saw | WO-2 | 10 | 01 10:00 | 01 11:00 | Not started | LATE',
      'Saw | WO-3 | 1 | 02 08:00 | 02 08:45 | Not started | On time',
      'Mill | WO-1 | 2 | 01 09:00 | 01 12:00 | Started | On time',
      'Mill | WO-2 | 20 | 01 12:30 | 02 11:30 | Not started | LATE',
      'Rack | WO-1 | 3 | 01 13:00 | 01 23:00 | Not started | On time',
    ]);
    expect(rows[2]).toMatchObject({ 'Step must start by': '2027-03-02 11:15', 'Step slack (min)': '195' });
    expect(rows[4]).toMatchObject({
      Quantity: '4',
      'Duration (min)': '300',
      'Changeover before it (min)': '30',
      Part: 'Shaft',
      Tool: 'T7',
    });
  });

  test('gives a late order its reason', async () => {
    const reasons = recordsOf(await exported('csv', SHOP, { table: 'products' }));
    expect(reasons.map((row) => row['Why it is late'] !== '')).toEqual([false, true, false]);
  });

  test('writes what is due by the end of 3 March as that day, which imports as the same date', async () => {
    const csv = await exported('csv', matrixWith('Door', '2027-03-30T00:00'));
    expect(recordsOf(csv)[0].Due).toBe('2027-03-29');
    expect(imported(csv, { calendar: MATRIX.calendar }).plan.products[0].due).toBe('2027-03-30T00:00');
    expect(recordsOf(await exported('csv', SHOP))[0].Due).toBe('2027-03-03');
  });

  test('of steps imports with the same routes, times and due dates', async () => {
    const { plan } = imported(await exported('csv', SHOP), { calendar: SHOP.calendar });
    expect(routes(plan)).toEqual(routes(SHOP));
    expect(plan.products.map(({ due }) => due)).toEqual(SHOP.products.map(({ due }) => due));
  });
});

describe('xlsx', () => {
  const partsOf = async (plan) => {
    const parts = unzipSync(await exported('xlsx', plan));
    return (name) => strFromU8(parts[`xl/${name}.xml`]);
  };

  test('of a matrix has its sheets and real dates', async () => {
    const sheets = await sheetsOf(await exported('xlsx', MATRIX));
    expect(Object.keys(sheets)).toEqual(['Machines', 'Products', 'Operations', 'Inputs', 'Settings']);
    expect(sheets.Machines[1][1].getTime() / 1000).toBeCloseTo(Date.UTC(2027, 2, 26, 12) / 1000, 1);
  });

  test('of a shop opens on its orders, with a day’s due date on that day', async () => {
    const { Orders, ...others } = await sheetsOf(await exported('xlsx', SHOP));
    expect(Object.keys(others)).toEqual(['Steps', 'Machines', 'Order inputs', 'Step inputs', 'Settings']);
    expect(Orders[0].slice(0, 4)).toEqual(['Order', 'Part', 'Customer', 'Quantity']);
    expect(Orders[1][Orders[0].indexOf('Due')]).toEqual(new Date('2027-03-03'));
    expect(others.Steps).toHaveLength(1 + 6);
  });

  test('has filters, frozen and repeated headings, and a page set-up on every visible sheet', async () => {
    const part = await partsOf(shopWith((plan) => (plan.name = 'R&D')));
    const states = elementsOf(part('workbook'), 'sheet').map(({ attribs }) => attribs.state);
    expect(states).toEqual([...Array(5).fill(undefined), 'hidden']);
    expect(textsOf(part('workbook'), 'definedName')).toContain("'Steps'!$A:$B,'Steps'!$1:$1");
    for (const number of [1, 2, 3, 4, 5]) {
      const sheet = part(`worksheets/sheet${number}`);
      // Excel refuses a sheet whose parts are in any other order.
      expect(elementsOf(sheet, 'worksheet')[0].children.map(({ name }) => name)).toEqual([
        'sheetPr',
        'sheetViews',
        'cols',
        'sheetData',
        'autoFilter',
        'printOptions',
        'pageMargins',
        'pageSetup',
        'headerFooter',
      ]);
      expect(elementsOf(sheet, 'autoFilter')[0].attribs.ref).toMatch(
        new RegExp(`^A1:[A-Z]+${elementsOf(sheet, 'row').length}$`),
      );
      expect(sheet).toContain('state="frozen"');
      expect(textsOf(sheet, 'oddHeader')).toEqual(['&LR&&D: &A&R1 order late, by 19 h 30 min']);
    }
  });

  test('refuses a text that is too long for a cell, and says where it is', async () => {
    const withPart = (length) => shopWith(({ products }) => (products[1].details.Part = 'x'.repeat(length)));
    await expect(exported('xlsx', withPart(32_768))).rejects.toThrow('Cell B3 of the sheet “Orders”');
    expect((await sheetsOf(await exported('xlsx', withPart(32_767)))).Orders[2][1]).toHaveLength(32_767);
  });

  test('aligns each heading with its values', async () => {
    const part = await partsOf(SHOP);
    const styles = elementsOf(elementsOf(part('styles'), 'cellXfs'), 'xf');
    const sideOf = ({ attribs }) => elementsOf([styles[attribs.s]], 'alignment')[0].attribs.horizontal;
    const sides = {};
    for (const cell of elementsOf(part('worksheets/sheet2'), 'c'))
      (sides[cell.attribs.r.replace(/\d+/, '')] ??= new Set()).add(sideOf(cell));
    expect(Object.values(sides).filter(({ size }) => size > 1)).toEqual([]);
    expect([sides.A, sides.D]).toEqual([new Set(['left']), new Set(['right'])]);
  });
});
