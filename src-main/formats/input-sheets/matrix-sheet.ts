import { IdSource } from '../../../solver/plan/ids';
import { InputError, quoted } from '../../../solver/plan/input-error';
import { fromTicks, toTicks } from '../../../solver/plan/time/units';
import { nameOf, type Machine, type Plan, type Product } from '../../../solver/plan/types';
import { workIds } from '../in/merge/plan-ids';
import type { ImportOptions } from '../in/options';
import type { Sheet } from '../in/files/sheet';
import { boundField, claimer, ID, nameField, textField, type Field } from './fields';
import { asShown, ReturnedSheet, type InputSheet } from './input-sheet';

export const MATRIX_SHEET = 'Inputs';

const MOST_CELLS = 10_000_000;
const NAME = nameField('Product');
const FIELDS: Field<Product>[] = [
  textField('Line', 'line'),
  boundField('Due', 'due', 'due'),
  boundField('Not before', 'notBefore', 'notBefore'),
];
const HEADED = [NAME, ID, ...FIELDS];

export function matrixSheet(plan: Plan): InputSheet {
  const { machines, unit } = plan;
  const products = plan.products.filter(({ durations }) => durations);
  if (machines.length * products.length > MOST_CELLS) {
    throw new InputError(
      `A workbook takes up to ${MOST_CELLS.toLocaleString('en')} cells of machines × products. Export this plan as CSV or JSON.`,
    );
  }
  const rows = products.map((product) => {
    const { id, durations = {} } = product;
    return [
      nameOf(product),
      id,
      ...FIELDS.map((field) => field.write(product, plan)),
      ...machines.map((machine) =>
        Object.hasOwn(durations, machine.id) ? { ticks: toTicks(durations[machine.id], unit) } : null,
      ),
    ];
  });
  const headings = [...HEADED.map(({ heading }) => heading), ...machines.map(nameOf)];
  return { name: MATRIX_SHEET, headings, rows };
}

export function readMatrixSheet(
  source: Sheet,
  stored: Plan,
  options: ImportOptions,
): Pick<Plan, 'machines' | 'products'> {
  const sheet = new ReturnedSheet(source, HEADED, 'times', stored, options);
  const machines = machinesIn(sheet);
  const claim = claimer(stored.products.filter(({ durations }) => durations));
  const ids = workIds(stored.products);
  const products = sheet.rows.map((row): Product => {
    const durations = sheet.others.flatMap((column, at) => {
      const ticks = sheet.values.duration(row, column);
      return ticks === undefined ? [] : [[machines[at].id, fromTicks(ticks, stored.unit)] as const];
    });
    const known = claim(sheet.text(row, ID)) ?? { id: ids.next(sheet.text(row, NAME)) };
    const product: Product = { ...known, durations: Object.fromEntries(durations) };
    for (const field of [NAME, ...FIELDS]) field.read(product, sheet, row);
    return product;
  });
  return { machines, products };
}

/** A machine for each column of times. */
function machinesIn(sheet: ReturnedSheet): Machine[] {
  const unclaimed = [...sheet.stored.machines];
  const ids = new IdSource(unclaimed);
  const machines = sheet.others.map(({ name }) => {
    const place = unclaimed.findIndex((machine) => asShown(nameOf(machine)) === name);
    return place < 0 ? { id: ids.next(name), name } : unclaimed.splice(place, 1)[0];
  });
  if (unclaimed.length === 0) return machines;
  const cause = `the column of ${quoted(nameOf(unclaimed[0]))} is missing. Rename or remove machines in Tropiplan.`;
  throw sheet.fault(0, undefined, cause);
}
