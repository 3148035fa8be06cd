import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../solver/explain/solve';
import { readWorkbook } from '../../../../src-main/formats/in/workbook';
import { importWorkbook } from '../../../../src-main/formats/in/import';
import { exportSchedule } from '../../../../src-main/formats/out/export';
import { tinyPlan } from '../../../support/arbitraries';
import { answerTo, FIXTURE, readPlan, ROOT } from '../../../support/plans';
import { runs } from '../../../support/runs';
import { imported, routes } from '../../../support/tables';

const planAt = (file) => readPlan(path.join(ROOT, file));
const exported = (plan) => exportSchedule('xlsx', plan, solve(plan), { locale: 'en-GB' });
const withoutUnread = (plan) =>
  JSON.parse(JSON.stringify(plan, (key, value) => (key === 'unread' ? undefined : value)));

describe('an exported workbook imports as the same plan', () => {
  test.each(['examples/job-shop.tplan', 'examples/two-lines.tplan', 'test/fixtures/version-2.tplan'])(
    '%s',
    async (file) => {
      const plan = withoutUnread(planAt(file));
      expect(imported(await exported(plan)).plan).toEqual(plan);
    },
  );

  test('with every field of version 1', async () => {
    const fixture = readPlan(FIXTURE);
    const plan = { ...fixture, products: fixture.products.slice(0, -1) };
    expect(imported(await exported(plan)).plan).toEqual(plan);
  });

  test.each(['=1+1', ' two  spaces ', '_x000A_', '0012', '-', 'Id', 'a\nb', '橱柜', '__proto__'])(
    'with the name %j',
    async (name) => {
      const step = { id: 's', name, number: name, machine: 'm', each: 1 / 7, details: { [name]: name } };
      const plan = {
        format: 'tropiplan',
        version: 2,
        unit: 'minute',
        machines: [{ id: 'm', name, mode: 'queue' }],
        products: [
          { id: 'p', name, line: name, durations: { m: 5 } },
          { id: 'o', name, family: name, details: { [name]: name }, steps: [step] },
        ],
      };
      expect(imported(await exported(plan)).plan).toEqual(plan);
    },
  );

  test('for any matrix that fits', () =>
    fc.assert(
      fc.asyncProperty(tinyPlan(), async (plan) => {
        fc.pre(answerTo(plan).status === 'feasible');
        expect(imported(await exported(plan)).plan).toEqual(plan);
      }),
      runs(20),
    ));

  test('if an earlier release exported it', () =>
    expect(imported(fs.readFileSync(path.join(ROOT, 'test/fixtures/version-1-export.xlsx'))).plan).toEqual(
      planAt('test/fixtures/two-lines.tplan'),
    ));
});

describe('edits to its input sheets', () => {
  const PLAN = imported(`Order,Part,Qty,Op,Machine,Setup (min),Run min/pc
A,Lid,10,10,Saw,10,5
A,Lid,10,20,Mill,20,10
B,Box,5,10,Mill,10,10`).plan;

  /** `edit` gets each sheet by name, as rows of texts by heading. */
  async function edited(edit, plan = PLAN) {
    const { sheets } = readWorkbook('plan.xlsx', await exported(plan), {});
    const tables = Object.fromEntries(
      sheets.map(({ name, rows: [headings, ...rows] }) => [
        name,
        rows.map((cells) =>
          Object.fromEntries(headings.map(({ text }, at) => [text, cells[at]?.text ?? ''])),
        ),
      ]),
    );
    edit(tables);
    const rewritten = Object.entries(tables).map(([name, rows]) => {
      const headings = [...new Set(rows.flatMap(Object.keys))];
      const texts = [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ''))];
      return { name, rows: texts.map((row) => row.map((text) => ({ text }))) };
    });
    return importWorkbook({ name: 'plan', sheets: rewritten }, {}).plan;
  }

  test('change values, add and remove rows and details, and survive sorting', async () => {
    const plan = await edited(({ 'Order inputs': orders, 'Step inputs': steps }) => {
      Object.assign(orders[0], { Order: 'A2', Quantity: '20', Customer: 'Acme', Part: '' });
      orders[1] = { Order: 'C', Due: '8 h' };
      steps[1]['Per piece (min)'] = '1';
      steps.push({ ...steps[0], Step: '15', 'Machine or group': 'mill' });
      steps.push({ Order: 'C', Step: '1', 'Machine or group': 'Saw', 'Set-up (min)': '1:30' });
      steps.reverse();
      steps.push(steps.splice(1, 1)[0]);
    });
    expect(routes(plan)).toEqual({ A2: ['Saw 110', 'Mill 110', 'Mill 40'], C: ['Saw 90'] });
    expect(plan.products).toMatchObject([
      { id: 'a', steps: [{ id: 'a-10' }, { id: 'a-15' }, { id: 'a-20' }] },
      { due: 480 },
    ]);
    expect(plan.products[0].details).toEqual({ Customer: 'Acme' });
  });

  test('change a time in the matrix', async () => {
    const matrix = imported('Product,Saw\nDoor,5').plan;
    const plan = await edited(({ Inputs }) => Object.assign(Inputs[0], { Saw: '3 h' }), matrix);
    expect(plan.products[0].durations).toEqual({ saw: 180 });
  });

  test.each([
    [{ 'Machine or group': 'Lathe' }, /row 2, column C: the plan has no machine or group “Lathe”/],
    [{ Order: 'Z' }, /row 2, column A.*no order named “Z”/],
    [{ 'Set-up (min)': 'soon' }, /row 2, column E.*“soon”/],
  ])('are refused with their place if they cannot be read (%#)', (cells, message) =>
    expect(edited((sheets) => Object.assign(sheets['Step inputs'][0], cells))).rejects.toThrow(message),
  );

  test('leave no JSON on a visible sheet', async () => {
    const { sheets } = readWorkbook('plan.xlsx', await exported(PLAN), {});
    const holdsJson = ({ rows }) => rows.flat().some((cell) => cell?.text.includes('"format"'));
    expect(sheets.filter(holdsJson).map(({ isHidden }) => isHidden)).toEqual([true]);
  });
});
