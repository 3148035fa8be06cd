import { group } from 'd3-array';
import { nameKey } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import type { RowReader } from './row-reader';
import { compareSteps, stepKey } from '../words/step-numbers';
import { hasWork, productKey } from './table';

/** The rows of a list that belong to one order. */
export interface OrderRows {
  readonly name: string;
  readonly line?: string;
  readonly rows: readonly number[];
}

/** Gathers each order's rows, and puts them in the order of their step numbers. */
export function ordersInList(reader: RowReader, rows: readonly number[]): OrderRows[] {
  const orders = new Map<string, OrderRows & { rows: number[] }>();
  let above: { rows: number[] } | undefined;
  for (const row of rows) {
    const named = { name: reader.text(row, 'product'), line: reader.label(row, 'line') };
    if (named.name) {
      const order = orders.get(productKey(named)) ?? { ...named, rows: [] };
      orders.set(productKey(named), order);
      above = order;
    } else if (!hasWork(reader.work(row)) && !(reader.layout.isRouted && namesStep(reader, row))) {
      reader.notices.add(`Skipped, with neither a product nor a duration: row ${row + 1}.`);
      continue;
    } else reader.notices.add('A row without a product name belongs to the product above it.');
    if (!above) throw reader.values.fault(row, reader.named.product, 'this row has no product name.');
    above.rows.push(row);
  }
  return [...orders.values()]
    .flatMap((order) => splitByPart(reader, order))
    .map((order) => ({ ...order, rows: inOrderOfSteps(reader, order) }));
}

export const namesStep = (reader: RowReader, row: number): boolean =>
  (['machine', 'group', 'step'] as const).some((role) => reader.label(row, role));

/**
 * An order for several parts is work for each. With steps, that shows in numbers that begin again, since
 * a part that changes from step to step is only what that step uses.
 */
function splitByPart(reader: RowReader, order: OrderRows): OrderRows[] {
  if (!reader.named.part) return [order];
  let part = '';
  const byPart = group(order.rows, (row) => {
    part = reader.text(row, 'part') || part;
    return nameKey(part);
  });
  if (byPart.size === 1 || byPart.has('')) return [order];
  const parts = [...byPart.values()];
  const firstSteps = new Set(parts.map(([row]) => stepKey(reader.text(row, 'step'))));
  if (firstSteps.size === parts.length) return [order];
  reader.notices.add('An order for several parts is read as one order for each, named after both.');
  return parts.map((rows) => ({ ...order, name: `${order.name} ${reader.text(rows[0], 'part')}`, rows }));
}

function inOrderOfSteps(reader: RowReader, { name, rows }: OrderRows): readonly number[] {
  const numbered = rows.map((row) => ({ row, number: reader.label(row, 'step') ?? '' }));
  if (numbered.every(({ number }) => !number)) return rows;
  const unplaced = numbered.find(({ row, number }) => !number && namesStep(reader, row));
  if (unplaced) {
    const cause = `this step of ${quoted(name)} has no number, so its place among the others is not known.`;
    throw reader.values.fault(unplaced.row, reader.named.step, cause);
  }
  return numbered.sort((one, other) => compareSteps(one.number, other.number)).map(({ row }) => row);
}
