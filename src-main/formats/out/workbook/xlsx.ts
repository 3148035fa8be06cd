import stringWidth from 'string-width';
import writeXlsxFile, { type CellObject, type Sheet } from 'write-excel-file/node';
import { getCellAddress } from 'write-excel-file/utility';
import { InputError, quoted } from '../../../../solver/plan/input-error';
import { DAY, MINUTE } from '../../../../solver/plan/time/units';
import type { TimeText } from '../../../../solver/text/time-text';
import { EPOCH_1900 } from '../../in/files/sheet';
import { inputSheets, type InputSheet, type InputValue } from '../../input-sheets/round-trip';
import { LATE, type Value } from '../columns';
import type { ExportedSchedule } from '../schedule';
import { Tables } from '../tables';
import { sheetSetUp } from './set-up';

const MOST_ROWS = 2 ** 20 - 1;
const LONGEST_CELL = 32_767;
const WIDEST_COLUMN = 60;
const LINE_HEIGHT = 15;
const MOST_LINES = 20;
const MEASURED_ROWS = 500;

/** Its row is tall enough for the filter's button to sit beneath the text, and not on it. */
const HEADING = { fontWeight: 'bold', backgroundColor: '#E8EEF0', height: 30 } as const;
const FONT = { fontFamily: 'Calibri', fontSize: 11 };

type Cell = CellObject | null;

/** `_x000A_` is how xlsx writes a character that XML cannot, so a name that looks so must be escaped. */
function text(value: string): CellObject {
  const escaped = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`;
  const safe = value.replace(/_(?=x[0-9a-f]{4}_)|[^\P{Cc}\t\n]/giu, escaped);
  return {
    type: String,
    // The library keeps its strings in a plain object, where `constructor` is always found.
    value: safe in Object.prototype ? escaped(safe) + safe.slice(1) : safe,
    format: '@',
  };
}

const isText = (value: InputValue): boolean => typeof value === 'string';

function hasSeconds(value: InputValue): boolean {
  if (value === null || typeof value !== 'object') return false;
  return ('ticks' in value ? value.ticks : value.wall) % MINUTE !== 0;
}

function cellOf(value: InputValue, showsSeconds: boolean, time: TimeText): Cell {
  if (value === null) return null;
  if (typeof value === 'string') return text(value);
  if (typeof value === 'number') return { type: Number, value };
  const minutes = showsSeconds ? 'mm:ss' : 'mm';
  if ('wall' in value) {
    const format = value.hasTime ? `yyyy-mm-dd hh:${minutes}` : 'yyyy-mm-dd';
    return { type: Number, value: (value.wall - EPOCH_1900) / DAY, format };
  }
  // Excel shows a negative time as ####, so that one is written out.
  if (value.ticks < 0) return text(time.span(value.ticks));
  return { type: Number, value: value.ticks / DAY, format: `[h]:${minutes}` };
}

function widthOf(cell: Cell): number {
  if (typeof cell?.value === 'string') return stringWidth(cell.value.slice(0, 2 * WIDEST_COLUMN));
  return cell ? (cell.format ?? String(cell.value)).length : 0;
}

/** Not every spreadsheet makes a row taller by itself for text that wraps. */
function wrapping(cell: Cell): Pick<CellObject, 'wrap' | 'height'> {
  const lines = typeof cell?.value === 'string' ? Math.ceil(cell.value.length / (WIDEST_COLUMN - 2)) : 1;
  return lines > 1 ? { wrap: true, height: LINE_HEIGHT * Math.min(MOST_LINES, lines) } : {};
}

/** Text goes left and all else right, each heading with its values. */
function sheetOf({ name, headings, rows }: InputSheet, time: TimeText, marksLate: boolean): Sheet<Buffer> {
  const columns = headings.map((heading, at) => {
    const isRight = rows.some((row) => (row[at] ?? null) !== null && !isText(row[at]));
    const showsSeconds = rows.some((row) => hasSeconds(row[at] ?? null));
    const cells = rows.map((row) => cellOf(row[at] ?? null, showsSeconds, time));
    const widest = Math.max(0, ...cells.slice(0, MEASURED_ROWS).map(widthOf));
    // The indent keeps text clear of a number before it.
    const style = {
      align: isRight ? 'right' : 'left',
      indent: isRight || at === 0 ? 0 : 1,
      alignVertical: 'top',
    } as const;
    const styled = (cell: Cell): Cell => {
      const isLate = marksLate && String(cell?.value).split(':')[0] === LATE;
      return (
        cell && {
          ...cell,
          ...style,
          ...wrapping(cell),
          ...(isLate && { textColor: '#B42318', fontWeight: 'bold' }),
        }
      );
    };
    const head: Cell = { ...text(heading), ...style, ...HEADING };
    const width = Math.max(stringWidth(heading) + 3, widest + 2);
    return { head, cells: cells.map(styled), width: Math.min(WIDEST_COLUMN, width) };
  });
  return {
    sheet: name,
    data: [columns.map(({ head }) => head), ...rows.map((_, row) => columns.map(({ cells }) => cells[row]))],
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  };
}

function refuseIfTooLong({ plan, timetable }: ExportedSchedule): void {
  if (timetable.count + plan.machines.length <= MOST_ROWS) return;
  throw new InputError(
    `A workbook takes up to ${MOST_ROWS.toLocaleString('en')} operations. Export this plan as CSV or JSON.`,
  );
}

/** Excel takes such a file for damaged, and a text cut short would come back as an edit. */
function refuseLongText({ name, headings, rows }: InputSheet): void {
  [headings, ...rows].forEach((values, row) => {
    const column = values.findIndex((value) => typeof value === 'string' && value.length > LONGEST_CELL);
    if (column < 0) return;
    throw new InputError(
      `Cell ${getCellAddress(row, column)} of the sheet ${quoted(name)} would hold ${quoted(String(values[column]).slice(0, 30))}, which runs on beyond the ${LONGEST_CELL.toLocaleString('en')} characters that Excel takes. Shorten it, or export as CSV.`,
    );
  });
}

export async function toXlsx(source: ExportedSchedule): Promise<Uint8Array> {
  refuseIfTooLong(source);
  const inputs = inputSheets(source.plan);
  const tables = new Tables(source);
  const onTheWall = (value: Value): InputValue =>
    typeof value === 'object' && value && 'instant' in value ? tables.date(value) : value;
  const results = Object.entries(tables.sheets()).map(([name, { headings, rows }]) => ({
    name,
    headings,
    rows: rows.map((row) => row.map(onTheWall)),
  }));
  const sheets = [...results, ...inputs];
  sheets.forEach(refuseLongText);
  const written = sheets.map((sheet, at) => sheetOf(sheet, source.words.time, at < results.length));
  const widths = written.map(({ columns = [] }) => columns.map(({ width = 0 }) => width));
  return writeXlsxFile(written, { ...FONT, features: [sheetSetUp(source, sheets, widths)] }).toBuffer();
}
