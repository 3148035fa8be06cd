import { joined } from '../algebra/records';
import type { SparseMatrix } from '../algebra/sparse';
import { InputError } from '../plan/input-error';
import { LIMITS } from '../plan/limits';
import { hasOneStart } from '../plan/types';
import { changeoverBetween, lengthOn, NONE, type Orders, type Shop } from './shop';

/** A shop in a given order of work. The order holds when an explanation moves a due date. */
export interface Model extends Shop, Layout {
  readonly orders: Orders;
  /** How far constraints have been eased, by `constraintKey`; ∞ for those that are dropped. */
  readonly eased: ReadonlyMap<string, number>;
}

/**
 * Every operation starts at a variable plus an offset. Variable j is machine j's one start. After those
 * come the operations with a start of their own, and last of all the origin, which stands for zero.
 */
export interface Layout {
  readonly origin: number;
  /** By operation: its variable, or `NONE` once it has begun. */
  readonly variable: Int32Array;
  /** By operation, in its machine's working time: its offset, its length, and the changeover before it. */
  readonly lead: Float64Array;
  readonly length: Float64Array;
  readonly changeover: Float64Array;
  /** By variable: its operation, or `NONE` for a machine's. */
  readonly operationOf: Int32Array;
  /** By machine: the working time from its one start to its finish. */
  readonly span: Float64Array;
  /** Products × variables, the paper's matrix A: a product is done when the last of its terms is. */
  readonly completions: SparseMatrix;
}

export function modelOf(shop: Shop, orders: Orders, length = lengthsIn(shop, orders)): Model {
  const variables = variablesOf(shop, orders);
  const offsets = offsetsOf(shop, orders, variables.variable, length);
  const layout = joined(joined(variables, offsets), { length });
  return joined(joined(shop, layout), { orders, completions: completionsOf(shop, layout), eased: new Map() });
}

/** Whether any operation has a start, or a bound on its start, of its own. */
export const isRouted = ({ steps, machines, needs, release, now }: Shop): boolean =>
  steps.length + needs.length > 0 ||
  now > -Infinity ||
  !machines.every(hasOneStart) ||
  release.some((time) => time > -Infinity);

/** The paper's own model, in which every operation starts with its machine and runs without a break. */
export const isPlainMatrix = (shop: Shop): boolean =>
  !shop.timeline.wall && shop.machines.every(({ mode }) => mode === 'parallel') && !isRouted(shop);

export const machineOfVariable = ({ operationOf, orders }: Model, variable: number): number =>
  operationOf[variable] === NONE ? variable : orders.machineOf[operationOf[variable]];

/** The operations whose ends make up a product's completion: its last step, or all its entries. */
export function finalOperations(
  { firstOperation, steps }: Shop,
  product: number,
): [from: number, to: number] {
  const from = firstOperation[product];
  const to = firstOperation[product + 1];
  return [to > from && from < steps.length && steps[from] ? to - 1 : from, to];
}

function lengthsIn(shop: Shop, { machineOf }: Orders): Float64Array {
  const { rowCount, value } = shop.options;
  if (value.length === rowCount) return value;
  return new Float64Array(rowCount).map((_, operation) => lengthOn(shop, operation, machineOf[operation]));
}

function variablesOf(shop: Shop, { machineOf }: Orders): Pick<Layout, 'origin' | 'variable' | 'operationOf'> {
  const { machines, steps } = shop;
  const isShared = machines.map(hasOneStart);
  const ownStarts = isRouted(shop) ? machineOf.length : 0;
  const variable = ownStarts > 0 ? machineOf.slice() : machineOf;
  const operationOf = new Int32Array(machines.length + ownStarts + 1).fill(NONE);
  let origin = machines.length;
  for (let operation = 0; operation < ownStarts; operation++) {
    if (steps[operation]?.fact) {
      variable[operation] = NONE;
    } else if (!isShared[machineOf[operation]]) {
      variable[operation] = origin;
      operationOf[origin++] = operation;
    }
  }
  return { origin, variable, operationOf: operationOf.subarray(0, origin + 1) };
}

let sharedZeros = new Float64Array();

/** To be read only. A large matrix has no offsets, and fresh memory is slow to touch. */
function zeros(count: number): Float64Array {
  if (sharedZeros.length < count) sharedZeros = new Float64Array(2 * count);
  return sharedZeros.subarray(0, count);
}

function offsetsOf(
  shop: Shop,
  { queues }: Orders,
  variable: Int32Array,
  length: Float64Array,
): Pick<Layout, 'lead' | 'changeover' | 'span'> {
  const hasQueues = queues.some((queue) => queue.length > 0);
  const lead = hasQueues ? new Float64Array(length.length) : zeros(length.length);
  const changeover = hasQueues ? new Float64Array(length.length) : lead;
  queues.forEach((queue, machine) => {
    for (let at = 1; at < queue.length; at++) {
      const before = queue[at - 1];
      const operation = queue[at];
      if (variable[operation] === NONE) continue;
      changeover[operation] = changeoverBetween(shop, machine, before, operation);
      if (variable[operation] === variable[before])
        lead[operation] = lead[before] + length[before] + changeover[operation];
    }
  });
  const span = new Float64Array(shop.machines.length);
  for (let operation = 0; operation < length.length; operation++) {
    const machine = variable[operation];
    const end = lead[operation] + length[operation];
    if (machine !== NONE && machine < span.length && end > span[machine]) span[machine] = end;
  }
  const endless = span.findIndex((time) => time > 2 * LIMITS.ticks);
  if (endless >= 0)
    throw new InputError(`machines[${endless}]: its work adds up to more than ${LIMITS.years} years.`);
  return { lead, changeover, span };
}

function completionsOf(shop: Shop, layout: Omit<Layout, 'completions'>): SparseMatrix {
  const { origin, variable, lead, length } = layout;
  const { firstOperation, steps, machines } = shop;
  const rowCount = firstOperation.length - 1;
  const columnCount = origin + 1;
  const hasLeads = machines.some(({ mode }) => mode === 'sequential');
  const end = hasLeads ? length.map((time, operation) => lead[operation] + time) : length;
  if (steps.length === 0)
    return { rowCount, columnCount, rowStart: firstOperation, column: variable, value: end };

  const rowStart = new Int32Array(firstOperation.length);
  const column: number[] = [];
  const value: number[] = [];
  for (let product = 0; product < rowCount; product++) {
    const [from, to] = finalOperations(shop, product);
    for (let operation = from; operation < to; operation++) {
      const fact = steps[operation]?.fact;
      column.push(fact ? origin : variable[operation]);
      value.push(fact ? fact.end : end[operation]);
    }
    rowStart[product + 1] = column.length;
  }
  return { rowCount, columnCount, rowStart, column: new Int32Array(column), value: new Float64Array(value) };
}
