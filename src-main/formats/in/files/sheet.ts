import { InputError } from '../../../../solver/plan/input-error';
import type { DateReading } from '../../../../solver/text/read-date';

/** What a cell shows and, in a workbook, what it is known to hold. */
export interface Cell {
  readonly text: string;
  readonly number?: number;
  readonly ticks?: number;
  readonly date?: DateReading;
  /** Why the cell has no value, such as a formula's error. */
  readonly fault?: string;
  /** It is formatted as a date, and holds the zero that stands for none. */
  readonly isNoDate?: boolean;
  readonly isMergedFromAbove?: boolean;
  /** Its place, if it was taken from another sheet. */
  readonly origin?: string;
}

export type Row = readonly (Cell | undefined)[];

export interface Sheet {
  /** Absent for a text file. */
  readonly name?: string;
  readonly rows: readonly Row[];
  readonly isHidden?: boolean;
  readonly hiddenRows?: ReadonlySet<number>;
  readonly hiddenColumns?: ReadonlySet<number>;
  /** Its rows may be too long or too short, where a separator slipped. */
  readonly isDelimited?: boolean;
}

/** The wall time of serial number 0, in Excel's two date systems. */
export const EPOCH_1900 = Date.UTC(1899, 11, 30);
export const EPOCH_1904 = Date.UTC(1904, 0, 1);

export const IMPORT_LIMITS = {
  fileBytes: 100 * 2 ** 20,
  unpackedBytes: 400 * 2 ** 20,
  cells: 20_000_000,
} as const;

export const textOf = (cell: Cell | undefined): string =>
  cell?.text.replace(/[\s\u200b]+/g, ' ').trim() ?? '';

export const filledCells = (row: Row | undefined): Cell[] =>
  (row ?? []).filter((cell): cell is Cell => textOf(cell) !== '');

export const isFilled = ({ rows }: Sheet): boolean => rows.some((row) => filledCells(row).length > 0);

export const columnLetters = (column: number): string =>
  (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export function columnNumber(letters: string): number {
  return (
    [...letters.toUpperCase()].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1
  );
}

export function placeOf(sheet: Sheet, row: number, column?: number): string {
  const origin = column === undefined ? undefined : sheet.rows[row]?.[column]?.origin;
  if (origin) return origin;
  const cell = `${row + 1}${column === undefined ? '' : `, column ${columnLetters(column)}`}`;
  return sheet.name === undefined ? `Row ${cell}` : `Sheet “${sheet.name}”, row ${cell}`;
}

export function assertCellCount(count: number): void {
  if (count > IMPORT_LIMITS.cells)
    throw new InputError(
      `The file has more than ${IMPORT_LIMITS.cells.toLocaleString('en')} cells, which is the limit.`,
    );
}
