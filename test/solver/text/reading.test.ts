import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateText, readDate } from '../../../solver/text/read-date';
import { readDuration, readGap } from '../../../solver/text/read-duration';
import { decimalMarkOf } from '../../../solver/text/read-number';
import { TimeText } from '../../../solver/text/time-text';
import { readHeading } from '../../../src-main/formats/in/words/headings';
import { int } from '../../support/arbitraries';

const NEAR = Date.UTC(2027, 2, 1, 8);

test.each([
  '90',
  ' 90 ',
  '90.0',
  '90,0',
  '9e1',
  '1,5h',
  '1.5 hours',
  '1:30',
  '01:30:00',
  '1h 30m',
  '1h30',
  '1 Std 30 Min',
  '5400 s',
  'PT1H30M',
  '９０',
  '٩٠',
  '1:30:00 AM',
  '90.000000000001',
])('“%s” is 90 minutes', (text) => expect(readDuration(text, { unit: 'minute' })).toBe(90 * 60_000));

test.each([
  ['1 500', undefined, 1500],
  ['1’500.5', undefined, 1500.5],
  ['1.500,5', undefined, 1500.5],
  ['1,234,567', undefined, 1_234_567],
  ['0,500', undefined, 0.5],
  ['1,500', '.', 1500],
  ['1,500', ',', 1.5],
])('“%s” with the decimal mark %s is %d', (text, decimalMark, value) => {
  expect(readDuration(text, { unit: 'second', decimalMark })).toBe(value * 1000);
});

test.each([
  ['1,500', 'could be 1500 or 1.5'],
  ['-5', 'is negative'],
  ['1:75', 'not a length of time'],
  ['30m 1h', 'not a length of time'],
  ['1 2', 'not a length of time'],
  ['12 kg', 'not a length of time'],
  ['1.2.3', 'not a length of time'],
  ['1e99', 'more than 100 years'],
])('the duration “%s” is refused: %s', (text, cause) => {
  expect(() => readDuration(text, { unit: 'minute' })).toThrow(cause);
});

test('whatever time is shown reads back as the same', () => {
  const ticks = fc.oneof(
    int(-1e9, 1e9),
    int(0, 1e4).map((steps) => steps * 7500),
  );
  fc.assert(
    fc.property(
      ticks,
      fc.constantFrom('second', 'minute', 'hour', 'day'),
      fc.constantFrom('en-US', 'de-DE', 'ar-EG'),
      (time, unit, locale) => {
        const text = new TimeText({ unit }, locale);
        for (const shown of [text.amount(time), text.span(time)])
          expect(readGap(shown, { unit, decimalMark: decimalMarkOf(locale) })).toBe(time);
      },
    ),
  );
});

test.each([
  '2027-03-25T14:00',
  '2027-03-25 14:00:00',
  '2027/3/25 14:00',
  '25.03.2027 14:00',
  '25/03/2027, 14:00',
  '3/25/2027 2:00 PM',
  '25 March 2027 2pm',
  'Mar 25th, 2027 14:00',
  'Thu 25-Mar-27 14:00',
  'Thursday, March 25, 2027 at 2:00 p.m.',
  '25. März 2027 14:00 Uhr',
  '2027年3月25日 14:00',
])('“%s” is one date in any locale', (text) => {
  expect(dateText(readDate(text, {}), true)).toBe('2027-03-25T14:00');
});

test.each([
  ['Fri 14:00', '2027-03-05T14:00'],
  ['4 Mar', '2027-03-05T00:00'],
  ['Mar 4 9:30', '2027-03-04T09:30'],
  ['4/3 24:00', '2027-03-05T00:00'],
  ['14:00', '2027-03-01T14:00'],
  ['2027-03-04T10:00+0530', '2027-03-04T10:00+05:30'],
])('typed near the plan’s start, the deadline “%s” is %s', (text, date) => {
  expect(dateText(readDate(text, { dateOrder: 'dmy', near: NEAR }), true)).toBe(date);
});

test('a date that could be two, or is none, is refused and never becomes another day', () => {
  expect(() => readDate('03/04/2027', {})).toThrow('could be 2027-04-03 or 2027-03-04');
  expect(() => readDate('2027-02-30', {})).toThrow('not a day in the calendar');
  expect(() => readDate('03/25/2027', { dateOrder: 'dmy' })).toThrow('read as day, month, year');
  expect(() => readDate('2027-03-04 25:00', {})).toThrow('not a time of day');
  for (const text of ['soon', '4 Mar', '480', '1.5', '8h']) expect(readDate(text, {})).toBeUndefined();
});

test.each([
  [' PRODUCT  NAME ', { role: 'product' }],
  ['Due_Date', { role: 'due' }],
  ['Liefertermin', { role: 'due' }],
  ['Not-before (h)', { role: 'notBefore', unit: 'hour' }],
  ['duration_min', { role: 'duration', unit: 'minute' }],
  ['Hours', { role: 'duration', unit: 'hour' }],
  ['Saw [min]', { name: 'Saw', unit: 'minute' }],
])('the heading “%s” is understood', (text, heading) => {
  expect(readHeading(text)).toMatchObject(heading);
});

test.each(['Oven (D)', 'Line 2', 'Machine 1', 'Press H', 'Saw (old)', 'Paint line'])(
  '“%s” is just a machine’s name',
  (name) => {
    expect(readHeading(name)).toEqual({ name, rank: Infinity });
  },
);
