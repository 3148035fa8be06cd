import { checkShape } from '../../solver/plan/file/faults';
import { parseJson } from '../../solver/plan/file/json';
import { at, InputError, quoted } from '../../solver/plan/input-error';
import { readBytes, writeSafely } from '../formats/disk';
import { isTableFile } from '../formats/in/files/extensions';
import { firstDifference, mappingSchema, readingIn, type Mapping } from '../formats/in/mapping';
import type { ImportOptions } from '../formats/in/options';
import { columnLetters } from '../formats/in/files/sheet';
import { decodeUnicode } from '../formats/unicode';

const MOST_BYTES = 2 ** 20;

export async function readMapping(file: string): Promise<Mapping> {
  const bytes = await readBytes(file, MOST_BYTES);
  return at(file, () => {
    const mapping = parseJson(decodeUnicode(bytes));
    checkShape(mappingSchema, mapping);
    return mapping;
  });
}

export async function writeMapping(file: string, mapping: Mapping): Promise<void> {
  if (isTableFile(file) || file.endsWith('.tplan'))
    throw new InputError(
      `${file}: a mapping is neither a spreadsheet nor a plan. Give it a name ending in .json.`,
    );
  await writeSafely(file, `${JSON.stringify(mapping, null, 2)}\n`);
}

/** Flags beat the mapping. */
export function withMapping(saved: Mapping | undefined, flags: ImportOptions): ImportOptions {
  const given = readingIn(flags);
  const columns = (saved?.reading.columns ?? given.columns) && {
    ...saved?.reading.columns,
    ...given.columns,
  };
  return { ...saved?.reading, ...given, columns };
}

/** A mapping goes by column, so on other headings it would misread without a word. */
export function refuseOtherHeadings(saved: Mapping, headings: readonly string[]): void {
  const column = firstDifference(saved.headings, headings);
  if (column < 0) return;
  throw new InputError(
    `the mapping is for other headings. Column ${columnLetters(column)} is ${quoted(headings[column] ?? '')} here, and was ${quoted(saved.headings[column] ?? '')}.`,
  );
}
