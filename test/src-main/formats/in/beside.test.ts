import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { importWorkbook } from '../../../../src-main/formats/in/import';
import { withColumnBeside } from '../../../../src-main/formats/in/mapping';
import { mappingFor, previewImport } from '../../../../src-main/formats/in/preview';
import { readWorkbook } from '../../../../src-main/formats/in/workbook';
import { templateWorkbook } from '../../../../src-main/formats/template';
import { scratch } from '../../../support/scratch';
import { BERLIN, imported, routes, workbook } from '../../../support/tables';
import { command } from '../../cli/in-process';

const file = (name, text) => ({ name: `${name}.csv`, bytes: Buffer.from(text) });

function together(files, options = {}) {
  const [first, ...others] = Object.entries(files).map(([name, text]) => file(name, text));
  return importWorkbook(readWorkbook(first.name, first.bytes, options, others), options);
}

describe('files that go together', () => {
  const orders = 'Order,Part,Quantity,Due\nWO-1,Shaft,10,900\nWO-2,Gear,5,900\n';

  test('join orders to routings by part, whichever comes first, and name an order with no routing', () => {
    const routings =
      'Part,Step,Machine,Set-up (min),Per piece (min)\nShaft,10,Saw,5,1\nShaft,20,Lathe,20,3\n';
    for (const files of [
      { orders, routings },
      { routings, orders },
    ]) {
      const { plan, notices } = together(files, { unit: 'minute' });
      expect(routes(plan)).toEqual({ 'WO-1': ['Saw 15', 'Lathe 50'], 'WO-2': [] });
      expect(notices.join()).toContain('“WO-2” (“Gear”)');
    }
  });

  test('take each step’s machines from a link sheet', () => {
    const routings = 'Order,Step,Duration (min)\nA,10,30\nA,20,40\n';
    const links = 'Order,Step,Machine\nA,10,Saw\nA,20,Mill 1\nA,20,Mill 2\nB,10,Saw\n';
    const { plan, notices } = together({ routings, links });
    expect(routes(plan)).toEqual({ A: ['Saw 30', 'Mill 1 40 or Mill 2 40'] });
    expect(notices.join()).toContain('has no such step: 1 row');
  });

  test('take alternatives with their own times from a link sheet, and none from a report', () => {
    const routings = 'Order,Step,Machine,Duration (min)\nA,10,Saw,30\nA,20,Mill 1,40\n';
    const alternatives = 'Order,Step,Machine,Duration (min)\nA,20,Mill 2,55\n';
    expect(routes(together({ routings, alternatives }).plan)).toEqual({
      A: ['Saw 30', 'Mill 1 40 or Mill 2 55'],
    });
    const yesterday = 'Order,Step,Machine\nA,20,Mill 2\n';
    const { plan, notices } = together({ routings, yesterday });
    expect([routes(plan), notices.join()]).toEqual([
      { A: ['Saw 30', 'Mill 1 40'] },
      expect.stringContaining('left out “yesterday”'),
    ]);
  });

  test('know a link sheet’s steps however it writes their numbers, and name its bad cell where it stands', () => {
    const routings = 'Order,Step,Machine,Duration (min)\nA,10,Saw,30\nA,20,Mill 1,40\n';
    const linked = (row) => together({ routings, alternatives: `Order,Step,Machine,Duration (min)\n${row}` });
    expect(routes(linked('A,0020,Mill 2,n/a\nA,10.0,Laser,5').plan)).toEqual({
      A: ['Saw 30 or Laser 5', 'Mill 1 40 or Mill 2 40'],
    });
    expect(() => linked('A,20,Mill 2,about 5')).toThrow('Sheet “alternatives”, row 2, column D');
  });

  test('take no machine from a line or a total on the sheet of machines', () => {
    const routings = 'Order,Step,Machine,Duration (min)\nA,10,Mills,30\n';
    const machines = 'Machine,Group\nFra\u0308se,Mills\n-----,\nTotal,1\n';
    expect(together({ routings, machines }).plan.machines.map(({ name }) => name)).toEqual(['Fr\u00e4se']);
  });

  test('link by an operation’s name under another heading', () => {
    const routings = 'Order,Step,Name,Duration (min)\nA,10,Cut legs,30\nA,20,Glue seat,40\n';
    const links = 'Operation,Resource\nGlue seat,Bench\nCut legs,Saw\n';
    expect(routes(together({ routings, links }).plan)).toEqual({ A: ['Saw 30', 'Bench 40'] });
  });
});

describe('the columns of a sheet beside the work', () => {
  const routings = 'Part,Step,Machine,Per piece (min)\nShaft,10,Saw,1\nShaft,20,Lathe,3\n';
  const orders = 'Nalog,Proizvod,Kolicina\nRN-1,Shaft,10\n';
  const corrections = Object.entries({ A: 'product', B: 'part', C: 'quantity' });
  const previewWith = (other, options) =>
    previewImport('routings.csv', Buffer.from(routings), options, undefined, [other]);

  test('are shown, can be corrected, and are remembered by their headings', () => {
    const [before] = previewWith(file('week 9', orders), {}).table.beside;
    expect(before).toMatchObject({ sheet: 'week 9', use: 'nothing' });
    const options = corrections.reduce((all, each) => withColumnBeside(all, before.headings, ...each), {});
    const { table, result, mapping } = previewWith(file('week 9', orders), options);
    expect([table.beside[0].use, routes(result.plan)]).toEqual([
      'orders',
      { 'RN-1': ['Saw 10', 'Lathe 30'] },
    ]);

    expect(previewWith(file('week 10', orders), mapping.reading).table.beside[0].use).toBe('orders');
    const swapped = 'Proizvod,Nalog,Kolicina\nShaft,RN-1,10\n';
    expect(previewWith(file('week 9', swapped), mapping.reading).table.beside[0].use).toBe('nothing');
  });

  test('are corrected on the command line by the sheet’s name, for orders and for a link sheet', async () => {
    const flags = corrections.flatMap(([letter, role]) => ['--column', `orders!${letter}=${role}`]);
    const files = [scratch('routings.csv', routings), '--with', scratch('orders.csv', orders)];
    const links = ['--with', scratch('alternatives.csv', 'Part,Step,Stroj\nShaft,10,Laser\n')];
    const result = await command([
      'import',
      ...files,
      ...links,
      ...flags,
      '--column',
      'alternatives!C=machine',
    ]);
    expect(routes(result.json())).toEqual({ 'RN-1': ['Saw 10 or Laser 10', 'Lathe 30'] });
    const { stderr } = await command(['import', ...files, '--column', 'Oders!A=product']);
    expect(stderr).toContain('There is no sheet “Oders”. There are “routings”, “orders”.');
  });

  test('are not taken for the work once the work’s own are corrected', () => {
    const bytes = workbook({
      Stock: [
        ['Kode', 'Bin', 'Mjesto', 'Kom'],
        ['Shaft', 1, 'Left', 4],
      ],
      Work: [
        ['Part', 'Pos', 'Machine', 'Sati'],
        ['Shaft', 10, 'Saw', 5],
      ],
    });
    const columns = { A: 'product', B: 'step', C: 'machine', D: 'total' };
    expect(routes(imported(bytes, { columns }).plan)).toEqual({ Shaft: ['Saw 5'] });
  });
});

describe('a mapping', () => {
  const week = (order) => `Ref,Pos,Where,How long\n${order},10,Saw,2\n${order},20,Mill,3\n`;
  const reading = { unit: 'hour', columns: { A: 'product', B: 'step', C: 'machine', D: 'total' } };

  test('is found again for a file with the same headings, and for no other', () => {
    const { mapping } = previewImport('monday.csv', Buffer.from(week('A')), { ...reading, now: 5 });
    expect(mappingFor(file('next', week('B').toUpperCase()), [mapping])?.reading).toEqual(reading);
    expect(
      mappingFor(file('next', week('B').replace('Where,How long', 'How long,Where')), [mapping]),
    ).toBeNull();
  });

  test('is saved and used on the command line, and refused on other headings', async () => {
    const saved = scratch('mapping.json', '');
    const columns = Object.entries(reading.columns).flatMap(([letter, role]) => [
      '--column',
      `${letter}=${role}`,
    ]);
    await command([
      'import',
      scratch('monday.csv', week('A')),
      '--unit',
      'hour',
      ...columns,
      '--save-mapping',
      saved,
    ]);
    expect(JSON.parse(fs.readFileSync(saved, 'utf8')).reading).toEqual(reading);
    const plan = JSON.parse(
      (await command(['import', scratch('next.csv', week('B')), '--mapping', saved])).stdout,
    );
    expect([plan.unit, routes(plan), plan.id]).toEqual([
      'hour',
      { B: ['Saw 2', 'Mill 3'] },
      expect.stringMatching(/^plan-/),
    ]);
    const other = await command([
      'import',
      scratch('other.csv', week('B').replace('Where', 'Cost')),
      '--mapping',
      saved,
    ]);
    expect([other.status, other.stderr]).toEqual([
      2,
      expect.stringContaining('Column C is “Cost” here, and was “Where”'),
    ]);
  });
});

test('the template imports as it is, with every column understood', async () => {
  const { plan } = imported(await templateWorkbook(), { calendar: BERLIN });
  expect(routes(plan)).toEqual({
    'WO-1': ['Saw 120', 'Paint booth 120', 'Packing 30'],
    'WO-2': ['Saw 90', 'Packing 30'],
  });
  expect(plan.products).toMatchObject([
    {
      due: '2027-03-04T00:00',
      priority: 2,
      details: { Part: 'Cabinet', Customer: 'Northside' },
      steps: [{}, { wait: 240 }, {}],
    },
    { release: '2027-03-02T00:00' },
  ]);
});

describe('headings that are not known', () => {
  const list =
    'Nalog,Proizvod,Kolicina,Linija,Sati\nRN-1,Grijač,1000,Linija A,24\nRN-2,Termostat,450,Linija B,18\n';

  test('are asked about where a list could pass for a matrix', () => {
    expect(() => imported(list)).toThrow('“Kolicina”, “Sati” may be machines, or this may be a list');
    const columns = { A: 'product', C: 'quantity', D: 'machine', E: 'total' };
    expect(routes(imported(list, { columns, steps: true }).plan)).toEqual({
      'RN-1': ['Linija A 24'],
      'RN-2': ['Linija B 18'],
    });
  });

  test('still make a matrix where nothing speaks against it', () => {
    expect(imported('Nalog,Pila,Glodalica\nRN-A,10,20\n').plan.machines.map(({ name }) => name)).toEqual([
      'Pila',
      'Glodalica',
    ]);
  });
});

test('families that differ between an order’s steps get a notice', () => {
  const { notices } = imported('Order,Step,Machine,Duration,Family\nA,1,Saw,5,red\nA,2,Mill,5,blue\n');
  expect(notices.join()).toContain('Steps have families of their own');
});
