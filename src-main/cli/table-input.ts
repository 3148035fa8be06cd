import { InvalidArgumentError, Option, type Command } from 'commander';
import { at, InputError } from '../../solver/plan/input-error';
import { isLocalDateTime, isTimeZone } from '../../solver/plan/time/zone';
import { UNITS, type Bound, type Unit } from '../../solver/plan/types';
import { DATE_ORDERS, type DateOrder } from '../../solver/text/read-date';
import type { DecimalMark } from '../../solver/text/read-number';
import { readBytes } from '../formats/disk';
import { ROLES, type Role } from '../formats/in/words/headings';
import type { Imported } from '../formats/in/import';
import { readingIn } from '../formats/in/mapping';
import { Question, type Fate, type ImportOptions } from '../formats/in/options';
import { IMPORT_LIMITS } from '../formats/in/files/sheet';
import type { Workbook } from '../formats/in/workbook';
import { readMapping, refuseOtherHeadings, withMapping, writeMapping } from './mapping-file';

export interface TableFlags {
  unit?: Unit;
  sheet?: string;
  headerRow?: number;
  column?: Record<string, Role>;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  encoding?: string;
  start?: string;
  timeZone?: string;
  steps?: boolean;
  with?: string[];
  mapping?: string;
  saveMapping?: string;
}

export interface UpdateFlags {
  missing?: Fate;
  now?: Bound;
}

const FLAG_FOR: Record<keyof ImportOptions, string> = {
  encoding: '--encoding',
  sheet: '--sheet',
  headerRow: '--header-row',
  columns: '--column or --header-row',
  unit: '--unit',
  dateOrder: '--date-order',
  decimalMark: '--decimal',
  calendar: '--start and --time-zone',
  steps: '--steps',
  missing: '--missing',
  missingByOrder: '--missing',
  now: '--now',
};

function demand(condition: boolean, expectation: string): void {
  if (!condition) throw new InvalidArgumentError(`Expected ${expectation}.`);
}

function parseColumn(text: string, earlier: Record<string, Role> = {}): Record<string, Role> {
  const [, letters = '', name = ''] = /^([a-z]{1,3})=(.+)$/i.exec(text) ?? [];
  const role = ROLES.find((known) => known.toLowerCase() === name.toLowerCase().replaceAll('-', ''));
  demand(role !== undefined, `a column letter, =, and one of ${ROLES.join(', ')}`);
  return { ...earlier, ...(role && { [letters.toUpperCase()]: role }) };
}

function parseStart(text: string): string {
  const start = text.length === 10 ? `${text}T00:00` : text.replace(' ', 'T');
  demand(isLocalDateTime(start), 'a date and time such as 2027-03-01T06:00');
  return start;
}

export const parseMoment = (text: string): Bound =>
  /^\d+(\.\d+)?$/.test(text) ? Number(text) : parseStart(text);

function parseZone(name: string): string {
  demand(isTimeZone(name), 'a time zone such as Europe/Berlin');
  return name;
}

function parseRow(text: string): number {
  demand(/^[1-9]\d*$/.test(text), 'a row number, counted from 1');
  return Number(text);
}

export const withTableFlags = (command: Command): Command =>
  command
    .addOption(
      new Option('--unit <unit>', 'unit of the answer, and of plain numbers in a spreadsheet').choices(UNITS),
    )
    .optionsGroup('For a spreadsheet:')
    .option('--steps', 'take each product’s rows as its steps, on machines that run one job at a time')
    .option('--no-steps', 'do not, even if a column numbers them')
    .option(
      '--with <file>',
      'another spreadsheet that goes with it, such as routings; may be repeated',
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option('--mapping <file>', 'read it as a saved mapping says')
    .option('--save-mapping <file>', 'save how it was read, for files with the same headings')
    .option('--sheet <name>', 'the sheet to read')
    .option('--header-row <number>', 'the row that holds the headings', parseRow)
    .option(
      '--column <letter=role>',
      `what a column holds: ${ROLES.join(', ')}; may be repeated`,
      parseColumn,
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2027').choices(DATE_ORDERS))
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, for numbers such as 1,500').choices(['.', ',']),
    )
    .option('--encoding <name>', 'the code page of a text file, such as windows-1252')
    .option('--start <date-time>', 'when the plan starts; gives it a calendar', parseStart)
    .option('--time-zone <zone>', 'the time zone of that calendar (default: UTC)', parseZone)
    .optionsGroup('Options:');

const WITHOUT_STEPS =
  'No column numbers the steps, so no job waits for another, and a new machine runs all its jobs at once. Use --steps to take each product’s work as steps, one after another.';

/** Reads a spreadsheet and hands it to `use`, with a flag named wherever one would help. */
export async function importFile<Result extends Imported>(
  file: string,
  flags: TableFlags & UpdateFlags,
  use: (workbook: Workbook, options: ImportOptions) => Result,
): Promise<Result> {
  const {
    start,
    timeZone,
    column,
    decimal,
    unit,
    sheet,
    headerRow,
    dateOrder,
    encoding,
    steps,
    missing,
    now,
  } = flags;
  if (timeZone && !start) throw new InputError('--time-zone needs --start as well.');
  const calendar = start === undefined ? undefined : { start, timeZone: timeZone ?? 'UTC' };
  const reading = { unit, sheet, headerRow, dateOrder, encoding, columns: column, decimalMark: decimal };
  const saved = flags.mapping === undefined ? undefined : await readMapping(flags.mapping);
  const options = { ...withMapping(saved, { ...reading, steps }), calendar, missing, now };
  // Loaded on demand, so that solving a plan does not wait for the spreadsheet readers.
  const { headingsIn, readWorkbook } = await import('../formats/in/workbook');
  const bytes = await readBytes(file, IMPORT_LIMITS.fileBytes);
  const others = await Promise.all(
    (flags.with ?? []).map(async (name) => ({ name, bytes: await readBytes(name, IMPORT_LIMITS.fileBytes) })),
  );
  let headings: string[] = [];
  const result = at(file, () => {
    try {
      const workbook = readWorkbook(file, bytes, options, others);
      if (saved || flags.saveMapping) headings = headingsIn(workbook, options);
      if (saved) refuseOtherHeadings(saved, headings);
      return use(workbook, options);
    } catch (error) {
      throw error instanceof Question
        ? new InputError(`${error.message} Use ${FLAG_FOR[error.option]}.`)
        : error;
    }
  });
  if (flags.saveMapping) await writeMapping(flags.saveMapping, { headings, reading: readingIn(options) });
  const notices = [
    ...result.notices,
    result.workedRow !== undefined && `${result.workedRow}.`,
    result.isRouted === false && options.steps === undefined && WITHOUT_STEPS,
    start !== undefined && !timeZone && 'No --time-zone was given, so the calendar is in UTC.',
  ];
  return { ...result, notices: notices.filter((notice) => typeof notice === 'string') };
}

export async function importAsNewPlan(file: string, flags: TableFlags & UpdateFlags): Promise<Imported> {
  const { importWorkbook } = await import('../formats/in/import');
  return importFile(file, flags, importWorkbook);
}
