import { groupBy, rowOf } from '../algebra/sparse';
import type { Model } from '../schedule/model';
import { NONE } from '../schedule/shop';

/** The part of one machine's queue that an operation can join without waiting for itself. */
export interface Reach {
  readonly machine: number;
  /** The last operation there that it has to follow, and the first that has to follow it; or `NONE`. */
  readonly after: number;
  readonly before: number;
}

type Way = 'earlier' | 'later';

/** A drag asks about one operation again and again. */
const lastAsked = new WeakMap<Model, { operation: number; reach: readonly Reach[] }>();

/** One for each machine that can run it; none once it has begun. */
export function reachOf(model: Model, operation: number): readonly Reach[] {
  const known = lastAsked.get(model);
  const reach = known?.operation === operation ? known.reach : findReach(model, operation);
  lastAsked.set(model, { operation, reach });
  return reach;
}

function findReach(model: Model, operation: number): Reach[] {
  const { options, orders, steps } = model;
  if (steps[operation]?.fact) return [];
  const isEarlier = tiedTo(model, operation, 'earlier');
  const isLater = tiedTo(model, operation, 'later');
  const machines = rowOf(options, operation).column;
  return Array.from(machines, (machine) => {
    const others = orders.queues[machine].filter((other) => other !== operation);
    return {
      machine,
      after: others.findLast((other) => isEarlier[other] || steps[other]?.fact) ?? NONE,
      before: others.find((other) => isLater[other]) ?? NONE,
    };
  });
}

/** Marks all that routings, needs and the other work's queues put on one side of an operation. */
function tiedTo(model: Model, operation: number, way: Way): Uint8Array {
  const inQueue = queueNeighbours(model, operation, way);
  const inRouting = routingNeighbours(model, way);
  const isTied = new Uint8Array(inQueue.length);
  const open = inRouting(operation);
  for (let next = open.pop(); next !== undefined; next = open.pop()) {
    if (next === NONE || isTied[next] || model.steps[next]?.fact) continue;
    isTied[next] = 1;
    open.push(inQueue[next], ...inRouting(next));
  }
  return isTied;
}

function queueNeighbours({ orders }: Model, leftOut: number, way: Way): Int32Array {
  const neighbour = new Int32Array(orders.machineOf.length).fill(NONE);
  for (const queue of orders.queues) {
    const rest = queue.filter((operation) => operation !== leftOut);
    for (let at = 1; at < rest.length; at++) {
      if (way === 'earlier') neighbour[rest[at]] = rest[at - 1];
      else neighbour[rest[at - 1]] = rest[at];
    }
  }
  return neighbour;
}

function routingNeighbours(model: Model, way: Way): (operation: number) => number[] {
  const { needs, steps, productOf, firstOperation } = model;
  const owners = Int32Array.from(needs, ({ product, needed }) => (way === 'earlier' ? product : needed));
  const { start, items } = groupBy(owners, firstOperation.length - 1);
  return (operation) => {
    const product = productOf[operation];
    const adjacent = way === 'earlier' ? operation - 1 : operation + 1;
    if (steps[operation] && productOf[adjacent] === product) return [adjacent];
    const found: number[] = [];
    for (let at = start[product]; at < start[product + 1]; at++) {
      const other = needs[items[at]][way === 'earlier' ? 'needed' : 'product'];
      for (let each = firstOperation[other]; each < firstOperation[other + 1]; each++) found.push(each);
    }
    return found;
  };
}
