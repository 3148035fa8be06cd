import Papa from 'papaparse';
import { InputError } from '../../../../solver/plan/input-error';
import { assertCellCount, type Row, type Sheet } from './sheet';

const SEPARATORS = ['\t', ';', ',', '|'];

/** How many of the first rows share their number of fields, and then how many fields that is. */
function regularity(text: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(text.slice(0, 2 ** 20), { delimiter, newline: '\n', preview: 200 });
  const rowsWith = new Map<number, number>();
  for (const { length } of data) if (length > 1) rowsWith.set(length, (rowsWith.get(length) ?? 0) + 1);
  const headed = data.some((row) => row.filter((field) => /^\s*\p{L}/u.test(field)).length > 1) ? 1000 : 0;
  return Math.max(0, ...[...rowsWith].map(([fields, rows]) => headed + rows + 1 - 1 / fields));
}

/** Columns lined up with spaces cannot show a blank cell, so every row must be full. */
function spacedRows(text: string): string[][] {
  const lines = text.split('\n').map((line) => line.trim());
  for (const gap of [/ {2,}/, / +/]) {
    const rows = lines.map((line) => (line ? line.split(gap) : []));
    const widths = new Set(rows.map(({ length }) => length).filter((width) => width > 0));
    if (widths.size === 1 && !widths.has(1)) return rows;
  }
  throw new InputError('No columns were found. Separate them with commas, semicolons or tabs.');
}

/** The apostrophe with which spreadsheets, and our own CSV, keep a name from being taken for a value. */
const unguarded = (field: string): string =>
  field.replace(/^'(?=[=+\-@\d])/, '').replace(/^="([^"]*)"$/, '$1');

export function readDelimited(content: string): Sheet {
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  const whole = content.replace(/\r\n?|[\u0085\u2028]/g, '\n').replace(/\x1a\s*$/, '');
  if (whole.trim() === '') throw new InputError('The file is empty.');
  // eslint-disable-next-line no-control-regex -- no table holds these
  const control = whole.search(/[\0-\x08\x0e-\x1f]/);
  if (control >= 0) {
    const line = whole.slice(0, control).split('\n').length;
    throw new InputError(
      `Line ${line} holds a control character, so the file is damaged, or is not a text table or an xlsx workbook.`,
    );
  }
  const declared = /^"?sep=(.)"?[ ,;\t]*$/im.exec(whole.slice(0, whole.indexOf('\n')));
  const text = declared ? whole.slice(whole.indexOf('\n')) : whole;
  const scores = SEPARATORS.map((separator) => regularity(text, separator));
  const best = Math.max(...scores);
  const delimiter = declared?.[1] ?? SEPARATORS[scores.indexOf(best)];
  const toRow = (fields: string[]): Row =>
    fields.map((field) => (field ? { text: unguarded(field) } : undefined));
  if (!declared && best === 0) return { rows: spacedRows(text).map(toRow), isDelimited: true };

  let count = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) count++;
  assertCellCount(count);
  // A space between a separator and a quote would hide the quoting.
  const tidy = text.replace(/(^|[,;|]) +(?="[^"\n]+" *([,;|]|$))/gm, '$1');
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: '\n' });
  const [error] = errors;
  if (error)
    throw new InputError(
      `Row ${(error.row ?? 0) + 1}: a quotation mark opens a cell and does not close it properly.`,
    );
  return { rows: data.map(toRow), isDelimited: true };
}
