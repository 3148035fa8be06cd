import { quoted } from '../../../../solver/plan/input-error';
import { isBlank } from '../../../../solver/text/read-duration';
import { DAY } from '../../../../solver/plan/time/units';
import { wallText } from '../../../../solver/plan/time/zone';
import type { Column, Grid } from '../layout/layout';
import { EPOCH_1900, placeOf, textOf } from '../files/sheet';

/** Excel's numbers for the days of the years 2020 to 2049. */
const isDayNumber = (number: number): boolean => number >= 43_831 && number < 54_789;

/** A plain number in a column of due dates that may well be meant as a date, with its place. */
export function numberMeantAsDate(
  { sheet }: Grid,
  rows: readonly number[],
  column: Column,
): string | undefined {
  const cells = rows
    .map((row) => ({ row, text: textOf(sheet.rows[row][column.index]) }))
    .filter(({ text }) => !isBlank(text));
  const numbers = cells
    .filter(({ text }) => /^\d{1,7}([.,]\d+)?$/.test(text))
    .map((cell) => ({ ...cell, number: Number(cell.text.replace(',', '.')) }));
  const isAmongDates = cells.some(({ text }) => /\d[./-]\w+[./-]\d/.test(text) && !/\.\d{3}\./.test(text));
  const areAllDays = numbers.length === cells.length && numbers.every(({ number }) => isDayNumber(number));
  if (column.unit || numbers.length === 0 || !(isAmongDates || areAllDays)) return undefined;

  const [{ row, text, number }] = numbers;
  const doubt = isDayNumber(number)
    ? `may be Excel’s number for the date ${wallText(EPOCH_1900 + number * DAY).slice(0, 10)}`
    : 'is a plain number among dates';
  return `${placeOf(sheet, row, column.index)} (${quoted(column.name)}): ${text} ${doubt}.`;
}
