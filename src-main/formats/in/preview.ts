import { attempt, InputError } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import type { Role } from './words/headings';
import { ENCODINGS } from './files/encoding';
import { exportedPlanIn, importWorkbook } from './import';
import { firstDifference, readingIn, type Mapping } from './mapping';
import { Question, type ImportOptions } from './options';
import { columnLetters, textOf } from './files/sheet';
import { updatePlan, type Updated } from './update';
import { chooseLayout, headingsIn, readWorkbook, type TableFile, type Workbook } from './workbook';

const SHOWN_ROWS = 8;
const SHOWN_COLUMNS = 60;

/** How a file was understood, as far as it was, for the user to check and correct. */
export interface Preview {
  readonly table?: {
    readonly sheets: string[];
    readonly sheet?: string;
    readonly headerRow: number;
    readonly isRouted: boolean;
    readonly columns: { readonly letter: string; readonly heading: string; readonly role: Role }[];
    readonly rows: { readonly number: number; readonly cells: string[] }[];
  };
  /** The choices of code page, where the file's own is not certain. */
  readonly encodings?: string[];
  /** The corrections in force, for next time. */
  readonly mapping?: Mapping;
  readonly result: Updated | { readonly refusal: string; readonly option?: keyof ImportOptions };
}

export function previewImport(
  file: string,
  bytes: Uint8Array,
  options: ImportOptions,
  base?: Plan,
  others: readonly TableFile[] = [],
): Preview {
  let table: Preview['table'];
  let mapping: Mapping | undefined;
  let encodings = options.encoding ? ENCODINGS : undefined;
  const result = attempt(() => {
    const workbook = readWorkbook(file, bytes, options, others);
    if (workbook.guessedEncoding) encodings = ENCODINGS;
    if (!exportedPlanIn(workbook, options)) {
      const { sheet, headerRow, firstRow, columns, isRouted } = chooseLayout(workbook, options, base);
      mapping = { headings: Array.from(sheet.rows[headerRow] ?? [], textOf), reading: readingIn(options) };
      const shown = columns.slice(0, SHOWN_COLUMNS);
      table = {
        sheets: workbook.sheets.flatMap(({ name }) => name ?? []),
        sheet: sheet.name,
        headerRow: headerRow + 1,
        isRouted,
        columns: shown.map(({ index, role, name }) => ({
          letter: columnLetters(index),
          heading: firstRow > headerRow + 1 ? name : textOf(sheet.rows[headerRow]?.[index]),
          role,
        })),
        rows: sheet.rows
          .slice(firstRow, firstRow + SHOWN_ROWS)
          .map((row, at) => ({
            number: firstRow + at + 1,
            cells: shown.map(({ index }) => textOf(row[index])),
          }))
          .filter(({ cells }) => cells.some(Boolean)),
      };
    }
    return base ? updatePlan(workbook, options, base) : { ...importWorkbook(workbook, options), changes: [] };
  });
  if (!(result instanceof InputError)) return { table, encodings, mapping, result };
  const option = result instanceof Question ? result.option : undefined;
  return {
    table,
    encodings: option === 'encoding' ? ENCODINGS : encodings,
    result: { refusal: result.message, option },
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
