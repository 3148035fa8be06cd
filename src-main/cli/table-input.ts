import { Option, type Command } from 'commander';
import { at, InputError } from '../../solver/plan/input-error';
import { UNITS, type Bound, type Unit } from '../../solver/plan/types';
import { DATE_ORDERS, type DateOrder } from '../../solver/text/read-date';
import type { DecimalMark } from '../../solver/text/read-number';
import { readBytes } from '../formats/disk';
import { ROLES } from '../formats/in/words/headings';
import type { Imported } from '../formats/in/import';
import { readingIn, withColumnBeside, type Mapping } from '../formats/in/mapping';
import { Question, type Fate, type ImportOptions } from '../formats/in/options';
import { IMPORT_LIMITS } from '../formats/in/files/sheet';
import type { TableFile, Workbook } from '../formats/in/workbook';
import { readMapping, refuseOtherHeadings, withMapping, writeMapping } from './mapping-file';
import { each, parseColumn, parseDateTime, parseRow, parseZone, type ColumnFlag } from './parsers';

export interface TableFlags {
  unit?: Unit;
  sheet?: string;
  headerRow?: number;
  column?: ColumnFlag[];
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
  beside: '--column',
  unit: '--unit',
  dateOrder: '--date-order',
  decimalMark: '--decimal',
  calendar: '--start and --time-zone',
  steps: '--steps',
  missing: '--missing',
  missingByOrder: '--missing',
  now: '--now',
};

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
      each(String),
    )
    .option('--mapping <file>', 'read it as a saved mapping says')
    .option('--save-mapping <file>', 'save how it was read, for files with the same headings')
    .option('--sheet <name>', 'the sheet to read')
    .option('--header-row <number>', 'the row that holds the headings', parseRow)
    .option(
      '--column <letter=role>',
      `what a column holds: ${ROLES.join(', ')}; may be repeated; Sheet!C=due is for a sheet beside the work`,
      each(parseColumn),
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2027').choices(DATE_ORDERS))
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, for numbers such as 1,500').choices(['.', ',']),
    )
    .option('--encoding <name>', 'the code page of a text file, such as windows-1252')
    .option('--start <date-time>', 'when the plan starts; gives it a calendar', parseDateTime)
    .option('--time-zone <zone>', 'the time zone of that calendar (default: UTC)', parseZone)
    .optionsGroup('Options:');

const WITHOUT_STEPS =
  'No column numbers the steps, so no job waits for another, and a new machine runs all its jobs at once. Use --steps to take each product’s work as steps, one after another.';

function optionsOf(flags: TableFlags & UpdateFlags, saved: Mapping | undefined): ImportOptions {
  const { start, timeZone, unit, sheet, headerRow, dateOrder, encoding, steps, missing, now } = flags;
  if (timeZone && !start) throw new InputError('--time-zone needs --start as well.');
  const calendar = start === undefined ? undefined : { start, timeZone: timeZone ?? 'UTC' };
  const own = flags.column?.filter((column) => column.sheet === undefined) ?? [];
  const columns =
    own.length > 0 ? Object.fromEntries(own.map(({ letter, role }) => [letter, role])) : undefined;
  const reading = { unit, sheet, headerRow, dateOrder, encoding, steps, columns, decimalMark: flags.decimal };
  return { ...withMapping(saved, reading), calendar, missing, now };
}

const readTableFile = async (name: string): Promise<TableFile> => ({
  name,
  bytes: await readBytes(name, IMPORT_LIMITS.fileBytes),
});

function withFlagNamed<Result>(file: string, read: () => Result): Result {
  return at(file, () => {
    try {
      return read();
    } catch (error) {
      throw error instanceof Question
        ? new InputError(`${error.message} Use ${FLAG_FOR[error.option]}.`)
        : error;
    }
  });
}

/** Reads a spreadsheet and hands it to `use`, with a flag named wherever one would help. */
export async function importFile<Result extends Imported>(
  file: string,
  flags: TableFlags & UpdateFlags,
  use: (workbook: Workbook, options: ImportOptions) => Result,
): Promise<Result> {
  const { start, timeZone, saveMapping } = flags;
  const saved = flags.mapping === undefined ? undefined : await readMapping(flags.mapping);
  let options = optionsOf(flags, saved);
  // Loaded on demand, so that solving a plan does not wait for the spreadsheet readers.
  const { headingsBeside, headingsIn, readWorkbook } = await import('../formats/in/workbook');
  const { bytes } = await readTableFile(file);
  const others = await Promise.all((flags.with ?? []).map(readTableFile));
  const read = (): Workbook => withFlagNamed(file, () => readWorkbook(file, bytes, options, others));

  let workbook = read();
  for (const { sheet, letter, role } of flags.column ?? []) {
    if (sheet !== undefined)
      options = withColumnBeside(
        options,
        at(file, () => headingsBeside(workbook, sheet)),
        letter,
        role,
      );
  }
  // A corrected sheet may turn out to be a link sheet, and those are followed as the file is read.
  if (flags.column?.some(({ sheet }) => sheet !== undefined)) workbook = read();

  const headings = saved || saveMapping ? withFlagNamed(file, () => headingsIn(workbook, options)) : [];
  if (saved) at(file, () => refuseOtherHeadings(saved, headings));
  const result = withFlagNamed(file, () => use(workbook, options));
  if (saveMapping) await writeMapping(saveMapping, { headings, reading: readingIn(options) });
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
