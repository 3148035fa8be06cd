import { attempt, InputError } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import type { Role } from './words/headings';
import { ENCODINGS } from './files/encoding';
import { exportedPlanIn, importWorkbook } from './import';
import { hasAnyOf, headingsOf, type Layout } from './layout/layout';
import { companionsOf, layoutsBeside } from './table/join';
import { firstDifference, readingIn, type Mapping } from './mapping';
import { CellFault, Question, type ImportOptions } from './options';
import { columnLetters, textOf } from './files/sheet';
import { updatePlan, type Updated } from './update';
import { chooseLayout, headingsIn, readWorkbook, type TableFile, type Workbook } from './workbook';

const SHOWN_ROWS = 8;
const SHOWN_COLUMNS = 60;
const SHOWN_SHEETS = 4;

/** A sheet's first rows, and what each column is taken to hold. */
export interface SheetPreview {
  readonly sheet?: string;
  readonly headerRow: number;
  /** All of them, by which a correction knows the sheet. */
  readonly headings: string[];
  readonly isRouted: boolean;
  readonly columns: { readonly letter: string; readonly heading: string; readonly role: Role }[];
  readonly rows: { readonly number: number; readonly cells: string[] }[];
}

/** What is taken from a sheet beside the work. */
export type SheetUse = 'orders' | 'machines' | 'link' | 'nothing';

/** How a file was understood, as far as it was, for the user to check and correct. */
export interface Preview {
  readonly table?: SheetPreview & {
    readonly sheets: string[];
    readonly beside: (SheetPreview & { readonly use: SheetUse })[];
  };
  /** The choices of code page, where the file's own is not certain. */
  readonly encodings?: string[];
  /** The corrections in force, for next time. */
  readonly mapping?: Mapping;
  readonly result: Updated | { readonly refusal: string; readonly option?: keyof ImportOptions };
}

function sheetPreview(layout: Layout): SheetPreview {
  const { sheet, headerRow, firstRow, isRouted } = layout;
  const headings = headingsOf(layout);
  const shown = layout.columns.slice(0, SHOWN_COLUMNS);
  const columns = shown.map(({ index, role, name }) => ({
    letter: columnLetters(index),
    heading: firstRow > headerRow + 1 ? name : (headings[index] ?? ''),
    role,
  }));
  const rows = sheet.rows
    .slice(firstRow, firstRow + SHOWN_ROWS)
    .map((row, at) => ({ number: firstRow + at + 1, cells: shown.map(({ index }) => textOf(row[index])) }))
    .filter(({ cells }) => cells.some(Boolean));
  return { sheet: sheet.name, headerRow: headerRow + 1, headings, isRouted, columns, rows };
}

function tablePreview(
  workbook: Workbook,
  options: ImportOptions,
  base?: Plan,
): NonNullable<Preview['table']> {
  const layout = chooseLayout(workbook, options, base);
  const isList = hasAnyOf(layout, 'machine', 'step');
  const others = isList ? layoutsBeside(layout, workbook.sheets, options) : [];
  const { orders, machines } = companionsOf(layout, others);
  const uses = new Map<Layout | undefined, SheetUse>([
    [orders?.layout, 'orders'],
    [machines, 'machines'],
    [workbook.link, 'link'],
  ]);
  const beside = [...others, ...(workbook.link ? [workbook.link] : [])]
    .filter((other, at) => at < SHOWN_SHEETS || uses.has(other))
    .map((other) => ({ ...sheetPreview(other), use: uses.get(other) ?? 'nothing' }));
  return { ...sheetPreview(layout), sheets: workbook.sheets.flatMap(({ name }) => name ?? []), beside };
}

export function previewImport(
  file: string,
  bytes: Uint8Array,
  options: ImportOptions,
  base?: Plan,
  others: readonly TableFile[] = [],
): Preview {
  let table: Preview['table'];
  let encodings = options.encoding ? ENCODINGS : undefined;
  const result = attempt(() => {
    const workbook = readWorkbook(file, bytes, options, others);
    if (workbook.guessedEncoding) encodings = ENCODINGS;
    if (!exportedPlanIn(workbook, options)) table = tablePreview(workbook, options, base);
    return base ? updatePlan(workbook, options, base) : { ...importWorkbook(workbook, options), changes: [] };
  });
  const mapping = table && { headings: table.headings, reading: readingIn(options) };
  if (!(result instanceof InputError)) return { table, encodings, mapping, result };
  const wayOn =
    table && result instanceof CellFault ? ' Correct it in the file, or set its column to “Leave out”.' : '';
  const option = result instanceof Question ? result.option : undefined;
  return {
    table,
    encodings: option === 'encoding' ? ENCODINGS : encodings,
    result: { refusal: result.message + wayOn, option },
  };
}

/** The first of these mappings that was made for a file with the same headings. */
export function mappingFor(
  { name, bytes }: TableFile,
  mappings: readonly Mapping[],
  others: readonly TableFile[] = [],
): Mapping | null {
  const workbooks = new Map<string | undefined, Workbook>();
  const fits = ({ headings, reading }: Mapping): boolean => {
    const workbook =
      workbooks.get(reading.encoding) ?? readWorkbook(name, bytes, { encoding: reading.encoding }, others);
    workbooks.set(reading.encoding, workbook);
    return firstDifference(headings, headingsIn(workbook, reading)) < 0;
  };
  return mappings.find((mapping) => attempt(() => fits(mapping)) === true) ?? null;
}
