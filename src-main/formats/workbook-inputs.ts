import { withoutLooseEnds } from '../../solver/plan/change/loose-ends';
import { parsePlan } from '../../solver/plan/file/parse';
import { IdSource } from '../../solver/plan/ids';
import { at, InputError } from '../../solver/plan/input-error';
import { fromTicks, toTicks } from '../../solver/plan/time/units';
import { wallTimeOf } from '../../solver/plan/time/zone';
import { nameOf, type Bound, type Plan, type Product } from '../../solver/plan/types';
import type { Column } from './in/layout';
import type { ImportOptions } from './in/options';
import { filledCells, placeOf, textOf, type Sheet } from './in/sheet';
import { ValueReader } from './in/values';

// An exported workbook carries its plan in two sheets. Inputs is the matrix, which people may edit;
// Settings holds all the rest as JSON. Both directions are here, so that they stay in step.

export const INPUTS_SHEET = 'Inputs';
export const SETTINGS_SHEET = 'Settings';
export const INPUT_HEADINGS = ['Product', 'Id', 'Line', 'Due', 'Not before'];

const SETTINGS_TITLE =
  'Tropiplan reads the rules, calendar and scenarios from this sheet. Please leave it as it is.';
const CELL_LENGTH = 30_000;

export function settingsLines(plan: Plan): string[] {
  const json = JSON.stringify({
    ...plan,
    products: plan.products.map((product) => ({ ...product, durations: {} })),
  });
  // Spreadsheets trim spaces and give `_x` a meaning, so all but plain characters are escaped.
  const plain = json.replace(
    /[^!-~]|_/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const count = Math.ceil(plain.length / CELL_LENGTH);
  return [
    SETTINGS_TITLE,
    ...Array.from({ length: count }, (_, line) => plain.slice(line * CELL_LENGTH, (line + 1) * CELL_LENGTH)),
  ];
}

/** A name as it comes back from a cell. */
const asShown = (name: string): string => textOf({ text: name });

/** The plan in a workbook that Tropiplan exported, with any edits to its Inputs; undefined for any other. */
export function planInWorkbook(sheets: readonly Sheet[], options: ImportOptions): Plan | undefined {
  const [inputs, settings] = [INPUTS_SHEET, SETTINGS_SHEET].map((wanted) =>
    sheets.find(({ name }) => name === wanted),
  );
  if (!inputs || !settings || textOf(settings.rows[0]?.[0]) !== SETTINGS_TITLE) return undefined;
  const json = settings.rows.slice(1).map(([cell]) => cell?.text ?? '');
  const stored = at(`Sheet “${SETTINGS_SHEET}”`, () => parsePlan(json.join('')));

  const headings = Array.from(inputs.rows[0] ?? [], textOf);
  if (INPUT_HEADINGS.some((heading, index) => headings[index] !== heading)) {
    throw new InputError(`${placeOf(inputs, 0)}: the first headings must stay ${INPUT_HEADINGS.join(', ')}.`);
  }
  const roles = ['product', 'ignore', 'line', 'due', 'notBefore'] as const;
  const columns = headings.map((name, index): Column => ({ index, name, role: roles[index] ?? 'times' }));
  const rows = [...inputs.rows.keys()].filter((row) => row > 0 && filledCells(inputs.rows[row]).length > 0);
  const values = new ValueReader({ sheet: inputs, headerRow: 0, firstRow: 1, columns }, rows, {
    ...options,
    unit: stored.unit,
  });

  const unclaimed = [...stored.machines];
  const machineIds = new IdSource(stored.machines);
  const times = columns.slice(roles.length);
  const machines = times.map(({ name }) => {
    const place = unclaimed.findIndex((machine) => asShown(nameOf(machine)) === name);
    return place < 0 ? { id: machineIds.next(name), name } : unclaimed.splice(place, 1)[0];
  });
  if (unclaimed.length > 0) {
    throw new InputError(
      `${placeOf(inputs, 0)}: the column of “${nameOf(unclaimed[0])}” is missing. Rename or remove machines in Tropiplan.`,
    );
  }

  const byId = new Map(stored.products.map((product) => [asShown(product.id), product]));
  const productIds = new IdSource(stored.products);
  const products = rows.map((row): Product => {
    const [name, id, line] = [0, 1, 2].map((index) => textOf(inputs.rows[row][index]));
    const product: Product = { ...(byId.get(id) ?? { id: productIds.next(name) }), durations: {} };
    byId.delete(id);
    if (asShown(nameOf(product)) !== name) product.name = name;
    if (asShown(product.line ?? '') !== line) product.line = line;
    for (const [field, column] of [
      ['due', columns[3]],
      ['notBefore', columns[4]],
    ] as const) {
      const moment = values.moment(row, column);
      if (moment === undefined) delete product[field];
      else if (!isSame(product[field], moment, stored))
        product[field] = typeof moment === 'number' ? fromTicks(moment, stored.unit) : moment;
    }
    times.forEach((column, machine) => {
      const ticks = values.duration(row, column);
      if (ticks !== undefined) product.durations[machines[machine].id] = fromTicks(ticks, stored.unit);
    });
    return product;
  });
  return withoutLooseEnds({ ...stored, machines, products }).plan;
}

/** A date cell has no room for an offset, so an unchanged one keeps the stored text. */
function isSame(bound: Bound | undefined, moment: number | string, { unit }: Plan): boolean {
  if (typeof bound === 'number') return toTicks(bound, unit) === moment;
  return typeof moment === 'string' && bound !== undefined && wallTimeOf(bound) === wallTimeOf(moment);
}
