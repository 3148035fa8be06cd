import path from 'node:path';
import { at, InputError, quoted } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import { someOf } from '../../../solver/text/lists';
import { INPUT_SHEET_NAMES } from '../input-sheets/round-trip';
import { readDelimited } from './files/delimited';
import { decodeText } from './files/encoding';
import { WORK_ROLES } from './words/headings';
import { findLayout, headingsOf, layoutBeside, type Layout } from './layout/layout';
import { faultInLayout } from './layout/faults';
import { withLinksFollowed } from './layout/links';
import { readMarkupTables } from './files/markup-tables';
import { Question, type ImportOptions } from './options';
import { isFilled, type Sheet } from './files/sheet';
import { readXlsx } from './files/xlsx';

export interface Workbook {
  readonly name: string;
  readonly sheets: readonly Sheet[];
  /** The code page that fits best, where the file does not say. */
  readonly guessedEncoding?: string;
  /** The sheet of each step's machines, which has been worked into the routings and is not among `sheets`. */
  readonly link?: Layout;
  readonly notices?: readonly string[];
}

export interface TableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file's sheets, with those of any `others` that go with it, such as routings beside orders. */
export function readWorkbook(
  file: string,
  bytes: Uint8Array,
  options: ImportOptions,
  others: readonly TableFile[] = [],
): Workbook {
  const first = readFile(file, bytes, options);
  if (first.sheets.some(({ name = '' }) => INPUT_SHEET_NAMES.includes(name)) && others.length === 0)
    return first;
  const all = [
    first,
    ...others.map((other) => at(other.name, () => readFile(other.name, other.bytes, options))),
  ];
  const named = ({ name, sheets }: Workbook): Sheet[] =>
    sheets.map((sheet) => ({ ...sheet, name: sheets.length > 1 ? `${name}: ${sheet.name}` : name }));
  return {
    name: first.name,
    guessedEncoding: all.find(({ guessedEncoding }) => guessedEncoding)?.guessedEncoding,
    ...withLinksFollowed(others.length > 0 ? all.flatMap(named) : first.sheets, options),
  };
}

/** Goes by content, since files often carry the wrong extension. */
function readFile(file: string, bytes: Uint8Array, { encoding }: ImportOptions): Workbook {
  const name = path.parse(file).name;
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9) return { name, sheets: readXlsx(bytes) };
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
    throw new InputError(
      'This workbook is in the old xls format, or has a password. Save it as xlsx without one.',
    );
  }
  const decoded = decodeText(bytes, encoding);
  return {
    name,
    sheets: readMarkupTables(decoded.text) ?? [readDelimited(decoded.text)],
    guessedEncoding: decoded.isGuess ? decoded.encoding : undefined,
  };
}

/** The sheet asked for, or else the first that holds a table we can use, or else the nearest to it. */
export function chooseLayout({ sheets }: Workbook, options: ImportOptions, base?: Plan): Layout {
  const wanted = sheets.filter((sheet) =>
    options.sheet === undefined || sheet.name === undefined ? isFilled(sheet) : sheet.name === options.sheet,
  );
  if (wanted.length === 0) {
    if (options.sheet === undefined) throw new InputError('The file is empty.');
    throw new Question('sheet', noSuchSheet(options.sheet, sheets));
  }
  const isUpdate = base !== undefined;
  // Corrected columns could make any sheet usable, so a tie goes to the one that was being corrected.
  const uncorrectedMerit = (sheet: Sheet): number =>
    options.columns && wanted.length > 1
      ? meritOf(findLayout(sheet, { ...options, columns: undefined }, base), isUpdate)
      : 0;
  return wanted
    .map((sheet) => findLayout(sheet, options, base))
    .map((layout) => ({ layout, merit: meritOf(layout, isUpdate) + uncorrectedMerit(layout.sheet) / 1000 }))
    .reduce((best, next) => (next.merit > best.merit ? next : best)).layout;
}

export const headingsIn = (workbook: Workbook, options: ImportOptions): string[] =>
  headingsOf(chooseLayout(workbook, options));

/** The headings of a sheet beside the work, which is asked for by its name. */
export function headingsBeside({ sheets, link }: Workbook, name: string): string[] {
  const all = [...sheets, ...(link ? [link.sheet] : [])];
  const sheet = all.find((each) => each.name === name);
  if (!sheet) throw new InputError(noSuchSheet(name, all));
  return headingsOf(layoutBeside(sheet, {}));
}

function noSuchSheet(wanted: string, sheets: readonly Sheet[]): string {
  const names = sheets.flatMap(({ name }) => name ?? []);
  return `There is no sheet ${quoted(wanted)}. ${names.length > 0 ? `There are ${someOf(names, 12)}.` : 'The file is one table.'}`;
}

function meritOf(layout: Layout, isUpdate: boolean): number {
  const roles = new Set(layout.columns.map(({ role }) => role));
  const hasWork = WORK_ROLES.some((role) => roles.has(role));
  const isUsable = !faultInLayout(layout, isUpdate) && layout.sheet.rows.length > layout.firstRow;
  const isHeaded = layout.columns.some(
    ({ role, name }) => role === 'product' && /^(produ|item|art|part|job)/i.test(name),
  );
  const points: [boolean, number][] = isUsable
    ? [
        [true, 20],
        [roles.has('step') && hasWork, 8],
        [hasWork || roles.has('times'), 4],
        [isHeaded, 2],
        [roles.has('due'), 1],
      ]
    : [
        [roles.has('machine'), 2],
        [hasWork, 2],
        [roles.has('product'), 1],
      ];
  return points.reduce(
    (sum, [isEarned, worth]) => (isEarned ? sum + worth : sum),
    layout.sheet.isHidden ? 0 : 100,
  );
}
