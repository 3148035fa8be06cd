import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkedPlan } from '../../../solver/plan/file/parse';
import { InputError } from '../../../solver/plan/input-error';
import { noticesOf } from '../../../solver/text/notices';
import { readDate } from '../../../solver/text/read-date';
import { readDuration } from '../../../solver/text/read-duration';
import { compareScenarios } from '../../../solver/explain/compare';
import { importWorkbook } from '../../../src-main/formats/in/import';
import { updatePlan } from '../../../src-main/formats/in/update';
import { readWorkbook } from '../../../src-main/formats/in/workbook';
import { planFromBytes } from '../../../src-main/formats/plan-file';
import { answerTo, ROOT } from '../../support/plans';
import { runs } from '../../support/runs';
import { BERLIN, imported, routes, styled, workbook } from '../../support/tables';
import { exported, SHOP } from './out/support';

const PIECES = [...'"\',;\t\n\r<>&/{}[]:.-+e09 \0é', '', '1e999', '99999999', '__proto__', 'Total', 'null'];
const ODD_VALUES = [null, true, -1, 0, 1e-9, 1e9, 1e300, '', 'saw', 'kit', 'constructor', [], [[]], {}];
const ODD_DATES = ['0001-01-01T00:00', '9999-12-31T23:59', '2027-03-28T02:30', '24:00', '00:00', 'UTC'];

/** The text with a few stretches cut out or written over. */
const mutated = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom(...PIECES)), {
      minLength: 1,
      maxLength: 4,
    })
    .map((edits) =>
      edits.reduce((all, [at, length, piece]) => all.slice(0, at) + piece + all.slice(at + length), text),
    );

/** Some inputs must get through and some not, or the mutations would be testing nothing. */
function expectReadOrRefused(inputs, read) {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, (input) => {
      try {
        read(input);
        outcomes.add('read');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|NaN|\[object/);
        outcomes.add('refused');
      }
    }),
    runs(120),
  );
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

function useFully(plan) {
  noticesOf(plan);
  answerTo(plan);
  compareScenarios(plan);
}

const pathsIn = (value) =>
  Object.entries(value).flatMap(([key, inner]) => [
    [key],
    ...(inner && typeof inner === 'object' ? pathsIn(inner).map((keys) => [key, ...keys]) : []),
  ]);

describe.each([1, 2])('a version %i plan', (version) => {
  const planText = fs.readFileSync(path.join(ROOT, `test/fixtures/version-${version}.tplan`), 'utf8');

  test('with damaged text is read or refused', () =>
    expectReadOrRefused(mutated(planText), (text) => useFully(planFromBytes('plan', Buffer.from(text)))));

  test('with an odd value anywhere is read or refused', () => {
    const edits = fc.tuple(
      fc.constantFrom(...pathsIn(JSON.parse(planText))),
      fc.constantFrom(undefined, ...ODD_VALUES, ...ODD_DATES),
    );
    expectReadOrRefused(edits, ([keys, value]) => {
      const plan = JSON.parse(planText);
      keys.slice(0, -1).reduce((part, key) => part[key], plan)[keys.at(-1)] = value;
      useFully(checkedPlan(JSON.parse(JSON.stringify(plan))));
    });
  });
});

const ROUTED = `Order,Qty,Op,Machine,Group,Setup,Unit,Pcs/h,Priority,Needs,Due,Status,Actual start,Qty done
A,10,10,Saw,Saws,1,H,40,2,B,2027-03-04,Done,2027-03-01 07:00,10
,,20,"Mill 1, Mill 2",,30,MIN,7,,,,In progress,2027-03-01 09:00,4
B,5,10,,Saws,5,MIN,60,High,,31.12.9999,Open,,`;

test('a damaged list updates a plan or is refused', () => {
  const { plan } = imported(ROUTED, { calendar: BERLIN });
  const options = { now: '2027-03-01T10:00', missing: 'done' };
  expectReadOrRefused(mutated(ROUTED), (text) =>
    answerTo(updatePlan(readWorkbook('list', Buffer.from(text), options), options, plan).plan),
  );
});

test.each([
  'Week 9\nProduct,Line,Saw (min),Oven (h),Due\n"Door, oak",A,90,1:30,2027-03-04 10:00\nBed,A,12.5,,25/03/2027\n',
  'Product;Machine;Duration;Qty;Due\nDoor;Saw;1,5;3;480\n;Oven;1.200;2;\nBed;Saw;7;;600\n',
  ROUTED,
  '<table><tr><td>Order<td>Op<td>Machine<td>Minutes<tr><td rowspan="2">A<td>1<td>Saw<td>5<tr><td>2<td colspan="1">Mill<td>7</table>',
  '<Workbook><Worksheet><Row><Cell><Data>Part</Data></Cell><Cell ss:Index="3"><Data>Saw</Data></Cell></Row><Row ss:Index="4"><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data>A</Data></Cell><Cell><Data ss:Type="Number">3</Data></Cell></Row></Worksheet></Workbook>',
])('a damaged table is read or refused (%#)', (table) =>
  expectReadOrRefused(mutated(table), (text) => answerTo(imported(text, { calendar: BERLIN }).plan)),
);

test('orders, routings, machines and alternatives, with one of the files damaged, are read or refused', () => {
  const files = {
    orders: 'Order,Part,Quantity,Due\nWO-1,Shaft,10,2027-03-04\nWO-2,Gear,5,2027-03-05',
    routings:
      'Part,Step,Machine,Set-up (min),Per piece (min)\nShaft,10,Saw,5,1\nShaft,20,Mills,20,3\nGear,10,Saw,0,2',
    machines: 'Machine,Group\nMill 1,Mills\nMill 2,Mills',
    alternatives: 'Part,Step,Machine,Per piece (min)\nGear,10,Laser,4',
  };
  const read = (texts) => {
    const [first, ...others] = Object.entries(texts).map(([name, text]) => ({
      name,
      bytes: Buffer.from(text),
    }));
    const options = { calendar: BERLIN };
    return importWorkbook(readWorkbook(first.name, first.bytes, options, others), options).plan;
  };
  expect(routes(read(files))).toEqual({
    'WO-1': ['Saw 15', 'Mill 1 50 or Mill 2 50'],
    'WO-2': ['Saw 10 or Laser 20'],
  });
  const damaged = Object.entries(files).map(([name, text]) =>
    mutated(text).map((edited) => ({ ...files, [name]: edited })),
  );
  expectReadOrRefused(fc.oneof(...damaged), (texts) => answerTo(read(texts)));
});

/** A workbook with one of these parts damaged. */
function withPartDamaged(file, isWanted = () => true) {
  const parts = unzipSync(file);
  const wanted = Object.keys(parts).filter(isWanted);
  const damaged = wanted.map((name) =>
    mutated(Buffer.from(parts[name]).toString()).map((xml) =>
      zipSync({ ...parts, [name]: Buffer.from(xml) }, { level: 0 }),
    ),
  );
  return fc.oneof(...damaged);
}

test('an exported workbook with damaged input sheets is read or refused', async () =>
  expectReadOrRefused(
    withPartDamaged(await exported('xlsx', SHOP), (name) => /sharedStrings|sheet[45]\.xml$/.test(name)),
    (bytes) => answerTo(imported(bytes).plan),
  ));

test('a damaged workbook is read or refused', () => {
  const file = workbook({
    Plan: [
      ['Product', 'Saw (min)', 'Due'],
      ['Door', styled(0.0625, 'h:mm'), styled(46_448.5, 'yyyy-mm-dd hh:mm')],
      [styled(12, '0000'), 90, 480],
    ],
  });
  const withByteDamaged = fc
    .tuple(fc.nat(file.length - 1), fc.nat(255))
    .map(([at, byte]) => file.with(at, byte));
  expectReadOrRefused(fc.oneof({ arbitrary: withPartDamaged(file), weight: 4 }, withByteDamaged), (bytes) =>
    imported(bytes, { calendar: BERLIN }),
  );
});

test('an exponent with no digits before it is no duration', () =>
  expect(() => readDuration('.e23', { unit: 'minute' })).toThrow('is not a length of time'));

test('a damaged cell gives a whole number of milliseconds, or is refused', () => {
  const cells = (...texts) => fc.oneof(...texts.map(mutated));
  expectReadOrRefused(cells('1h 30m', '1,234.5', '2d 1:30:15', 'PT1H'), (text) =>
    expect(readDuration(text, { unit: 'minute' })).toSatisfy(Number.isSafeInteger),
  );
  expectReadOrRefused(cells('Tue 2 March 2027 2:30 pm', '25/03/2027 10:00', '2027-03-01T06:00Z'), (text) =>
    expect(readDate(text, { near: Date.UTC(2027, 2) })?.wall ?? 0).toSatisfy(Number.isSafeInteger),
  );
});
