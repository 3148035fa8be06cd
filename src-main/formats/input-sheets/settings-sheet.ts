import { parsePlan } from '../../../solver/plan/file/parse';
import { toFileForm } from '../../../solver/plan/file/versions';
import { at } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import { textOf, type Sheet } from '../in/files/sheet';
import type { InputSheet } from './input-sheet';

const NAME = 'Settings';
const TITLE = 'Tropiplan reads the rules, calendar and scenarios from this sheet. Please leave it as it is.';
const CELL_LENGTH = 30_000;

/** The plan as JSON, less the matrix, which may be huge and which its own sheet holds whole. */
export function settingsSheet(plan: Plan): InputSheet {
  const products = plan.products.map((product) => (product.steps ? product : { ...product, durations: {} }));
  // Spreadsheets trim spaces and give `_x` a meaning, so all but plain characters are escaped.
  const json = JSON.stringify(toFileForm({ ...plan, products })).replace(
    /[^!-~]|_/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const rows = Array.from({ length: Math.ceil(json.length / CELL_LENGTH) }, (_, row) => [
    json.slice(row * CELL_LENGTH, (row + 1) * CELL_LENGTH),
  ]);
  return { name: NAME, headings: [TITLE], rows, isHidden: true };
}

export function storedPlanIn(sheets: readonly Sheet[]): Plan | undefined {
  const sheet = sheets.find(({ name, rows }) => name === NAME && textOf(rows[0]?.[0]) === TITLE);
  if (!sheet) return undefined;
  const pieces = sheet.rows.slice(1).map(([cell]) => cell?.text ?? '');
  return at(`Sheet “${NAME}”`, () => parsePlan(pieces.join('')));
}
