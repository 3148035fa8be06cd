import * as z from 'zod';
import { nameKey } from '../../../solver/plan/ids';
import type { Role } from './words/headings';
import { importOptionsSchema, type ImportOptions } from './options';

const readingSchema = importOptionsSchema.pick({
  encoding: true,
  sheet: true,
  headerRow: true,
  columns: true,
  beside: true,
  unit: true,
  dateOrder: true,
  decimalMark: true,
  steps: true,
});

/** A planner's corrections, which hold for every file with these headings. Dates and fates belong to one file. */
export const mappingSchema = z.object({ headings: z.array(z.string()), reading: readingSchema });

export type Mapping = z.infer<typeof mappingSchema>;

export function readingIn(options: ImportOptions): Mapping['reading'] {
  const said = Object.entries(options).filter(([, value]) => value !== undefined);
  return readingSchema.parse(Object.fromEntries(said));
}

/** The place of the first heading that differs, or -1. */
export function firstDifference(one: readonly string[], other: readonly string[]): number {
  const longer = one.length > other.length ? one : other;
  return longer.findIndex((_, at) => nameKey(one[at] ?? '') !== nameKey(other[at] ?? ''));
}

/** What the user has said about the columns of another sheet with these headings. */
export const columnsBeside = (
  { beside = [] }: ImportOptions,
  headings: readonly string[],
): ImportOptions['columns'] => beside.find((sheet) => firstDifference(sheet.headings, headings) < 0)?.columns;

export function withColumnBeside(
  options: ImportOptions,
  headings: readonly string[],
  letter: string,
  role: Role,
): ImportOptions {
  const others = (options.beside ?? []).filter((sheet) => firstDifference(sheet.headings, headings) >= 0);
  const columns = { ...columnsBeside(options, headings), [letter]: role };
  return { ...options, beside: [...others, { headings: [...headings], columns }] };
}
