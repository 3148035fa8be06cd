import { attempt } from '../../../../solver/plan/input-error';
import { readDate } from '../../../../solver/text/read-date';
import { isBlank, readSpan } from '../../../../solver/text/read-duration';
import { textOf, type Cell, type Row } from '../files/sheet';
import { isStepNumber } from '../words/step-numbers';
import { readTimeBasis } from '../words/time-basis';

const SAMPLED_CELLS = 200;

/** Enough to tell whether a text without a year is a date. */
export const ANY_LEAP_YEAR = Date.UTC(2000, 0);

/** `2:30`, which may be hours and minutes, or minutes and seconds. */
export const TWO_PARTS = /^\d+:\d\d$/;

/** What most cells of a column are. A heading is believed only where they bear it out. */
export type Content = 'nothing' | 'dates' | 'numbers' | 'stepNumbers' | 'units' | 'words';

/** A cell that is meant as a value, whether or not it can be read as one. */
export const looksLikeValue = (cell: Cell | undefined): boolean =>
  cell !== undefined && (cell.fault !== undefined || /^[-+~<>≈]? ?[.,]?\p{Nd}|^#|^PT?\d/u.test(textOf(cell)));

export const looksLikeDate = (cell: Cell): boolean =>
  cell.date !== undefined ||
  cell.isNoDate === true ||
  /^\d+([./-])\d+\1\d\d(\d\d)?\b(?!\d)/.test(textOf(cell));

export function filledCellsIn(rows: readonly Row[], column: number, most = Infinity): Cell[] {
  const cells: Cell[] = [];
  for (const { [column]: cell } of rows) {
    if (cell && !isBlank(cell.text)) cells.push(cell);
    if (cells.length >= most) break;
  }
  return cells;
}

function contentOfCell(cell: Cell): Content {
  const text = textOf(cell);
  if (looksLikeDate(cell)) return 'dates';
  if ((cell.number ?? cell.ticks ?? cell.fault) !== undefined) return 'numbers';
  if (!/\p{Nd}/u.test(text)) return readTimeBasis(text) ? 'units' : 'words';
  const amount = text.replace(/ ?(pcs|stk|x)\.?$/i, '');
  if (attempt(() => readSpan(amount, { unit: 'second', decimalMark: '.' })) !== undefined) return 'numbers';
  if (isStepNumber(text)) return 'stepNumbers';
  return attempt(() => readDate(text, { near: ANY_LEAP_YEAR })) === undefined ? 'words' : 'dates';
}

/** How many of a column's first filled cells hold each kind of content. */
export function contentsOf(rows: readonly Row[], column: number): Map<Content, number> {
  const counts = new Map<Content, number>([['nothing', 0]]);
  for (const content of filledCellsIn(rows, column, SAMPLED_CELLS).map(contentOfCell))
    counts.set(content, (counts.get(content) ?? 0) + 1);
  return counts;
}
