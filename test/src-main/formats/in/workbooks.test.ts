import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BERLIN, formula, gist, imported, styled, workbook } from '../../../support/tables';

const HEADINGS = ['Product', 'Saw (min)', 'Due'];
const read = (rows, options = {}, layout = {}) =>
  gist(imported(workbook({ Plan: [HEADINGS, ...rows] }, layout), options).plan);

test.each([
  ['a number', 90, 90],
  ['a time of day', styled(0.0625, 'h:mm'), 90],
  ['more than a day', styled(1.25, '[h]:mm'), 1800],
  ['a number shown with its unit', styled(1.5, '0.0&quot; h&quot;'), 90],
  ['a formula’s saved result', formula(90), 90],
  ['text', '1:30', 90],
])('a duration may be %s', (_, cell, minutes) => expect(read([['Door', cell, 4000]])[0].Saw).toBe(minutes));

test.each([
  [false, 46_448.5],
  [true, 44_986.5],
])('dates are right with the 1904 system %s', (date1904, serial) =>
  expect(
    read([['Door', 90, styled(serial, 'yyyy-mm-dd hh:mm')]], { calendar: BERLIN }, { date1904 })[0].due,
  ).toBe('2027-03-02T12:00'),
);

test('a due date without a time lasts to the end of its day', () =>
  expect(read([['Door', 90, styled(46_448, 'dd/mm/yyyy')]], { calendar: BERLIN })[0].due).toBe(
    '2027-03-03T00:00',
  ));

test('a name is kept as the cell shows it', () =>
  expect(read([[styled(12, '0000'), 90, 480]])[0].name).toBe('0012'));

test('a cell merged over several rows holds for each', () => {
  const rows = [
    ['Machine', 'Product', 'Duration'],
    ['Saw', 'Door', 5],
    [null, 'Bed', 7],
  ];
  const { plan } = imported(workbook({ Plan: rows }, { after: '<mergeCell ref="A2:A3"/>' }));
  expect(gist(plan)).toEqual([
    { name: 'Door', Saw: 5 },
    { name: 'Bed', Saw: 7 },
  ]);
});

test('the sheet with the table is found, the others are reported, and one can be chosen', () => {
  const file = workbook({
    Cover: [['Production plan']],
    'Week 9': [HEADINGS, ['Door', 90, 480]],
    'Week 10': [HEADINGS, ['Bed', 30, 480]],
  });
  expect(imported(file).notices).toContain('Read sheet “Week 9”, and left out “Cover”, “Week 10”.');
  expect(gist(imported(file, { sheet: 'Week 10' }).plan)[0].name).toBe('Bed');
  expect(() => imported(file, { sheet: 'Week 11' })).toThrow('There is no sheet “Week 11”');
});

test.each([
  [{ xml: ' t="e"><v>#REF!</v>' }, 'holds the error #REF!'],
  [formula(), 'a formula with no saved result'],
  [styled(46_448, 'dd/mm/yyyy'), 'is a date, where a duration belongs'],
])('a bad cell is named by sheet, row and column (%#)', (cell, cause) =>
  expect(() =>
    read([
      ['Bed', 5, 480],
      ['Door', cell, 480],
    ]),
  ).toThrow(new RegExp(`^Sheet “Plan”, row 3, column B.*${cause}`)),
);

test('a workbook that would unpack beyond the limit is refused before it is unpacked', () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': Buffer.from('<workbook/>') }, { level: 0 }));
  const statedSize = bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24;
  bytes.writeUInt32LE(2 ** 31, statedSize);
  expect(() => imported(bytes)).toThrow('unpacks to 2048 MB, and the limit is 400 MB');
});

test('other files are refused as what they are', () => {
  expect(() => imported(workbook({ Plan: [HEADINGS] }).slice(0, 200))).toThrow('damaged');
  expect(() => imported(zipSync({ 'content.xml': Buffer.from('<a/>') }))).toThrow('not an xlsx workbook');
  expect(() => imported(Buffer.from([0xd0, 0xcf, 0x11, 0xe0]))).toThrow('old xls format');
});
