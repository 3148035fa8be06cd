import { attempt, InputError } from '../plan/input-error';
import { hasOneStart } from '../plan/types';
import { pinnedStart } from '../schedule/compile';
import { withoutDueDates, withPin } from '../schedule/constraint';
import { modelOf, type Model } from '../schedule/model';
import { isSwept, networkOf } from '../schedule/network';
import { changeoverBetween, NONE } from '../schedule/shop';
import { greatestOf, type Greatest } from '../schedule/sweep/fall';
import { lowestOf, raisedTo } from '../schedule/sweep/rise';
import type { SweptSystem } from '../schedule/sweep/system';
import { firstStartOf } from '../schedule/sweep/terms';
import { operationFinish } from '../schedule/times';

// A drag tries one operation in place after place. The shop is solved once with that operation in no queue,
// and each place then only holds back the operation and its successor, and whatever waits for those.

/** Most waits can pass a delay back to the operation. If that goes on, it is probably waiting for itself. */
const MOST_ROUNDS = 4;

/** The shop with the operation on its machine, but neither in the queue there nor pinned. */
interface Unqueued {
  readonly network: SweptSystem;
  readonly least: Float64Array;
  readonly greatest: Greatest;
}

export interface Inserted {
  /** It has the moved model's variables and sides. */
  readonly network: SweptSystem;
  readonly earliest: Float64Array;
}

const lastAsked = new WeakMap<Model, { choice: string; unqueued: Unqueued | null }>();

/**
 * The least times of `moved`, which is `base` with one operation put elsewhere, without due dates. That
 * operation's pin only holds it back. Null if this short cut does not reach them, as when there are none.
 */
export function timedByInsertion(base: Model, moved: Model, operation: number): Inserted | null {
  const machine = moved.orders.machineOf[operation];
  const queue = moved.orders.queues[machine];
  const earlier = queue.slice(0, queue.indexOf(operation));
  const next = queue[earlier.length + 1] ?? NONE;
  if (hasOneStart(moved.machines[machine]) || savesTime(moved, earlier.at(-1) ?? NONE, operation, next))
    return null;
  const unqueued = rememberedUnqueued(base, moved, operation);
  if (!unqueued) return null;

  const { network, greatest } = unqueued;
  const { variable, length, changeover } = moved;
  const { hours } = moved.machines[machine];
  const pinned = moved.steps[operation]?.pinned;
  const pin = pinned === undefined ? -Infinity : pinnedStart(moved, operation, pinned);
  let x = unqueued.least;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const ready = hours.after(endOfWork(moved, earlier, x), changeover[operation]);
    const start = firstStartOf(network, variable[operation], Math.max(x[variable[operation]], ready, pin));
    const floors = new Map([[variable[operation], start]]);
    if (next !== NONE) floors.set(variable[next], hours.after(start, length[operation] + changeover[next]));

    if ([...floors].every(([each, floor]) => floor <= x[each])) return { network, earliest: x };
    if ([...floors].some(([each, floor]) => floor === Infinity || floor > greatest.x[each])) return null;
    x = raisedTo(network, greatest.carrier, x, floors);
  }
  return null;
}

/** Whether going by way of the operation beats the changeover between its neighbours, so that times would fall. */
function savesTime(model: Model, previous: number, operation: number, next: number): boolean {
  if (previous === NONE || next === NONE) return false;
  const { changeover, length, orders } = model;
  const direct = changeoverBetween(model, orders.machineOf[operation], previous, next);
  return changeover[operation] + length[operation] + changeover[next] < direct;
}

/** When the head of a queue is through. Jobs under way may overlap, so any of those may end last. */
function endOfWork(model: Model, head: readonly number[], x: Float64Array): number {
  const last = head.at(-1) ?? NONE;
  if (last !== NONE && model.variable[last] !== NONE) return operationFinish(model, x, last);
  return Math.max(...head.map((running) => model.steps[running]?.fact?.end ?? -Infinity));
}

function rememberedUnqueued(base: Model, moved: Model, operation: number): Unqueued | null {
  const choice = `${operation} on ${moved.orders.machineOf[operation]}`;
  const known = lastAsked.get(base);
  const unqueued = known?.choice === choice ? known.unqueued : solveUnqueued(moved, operation);
  lastAsked.set(base, { choice, unqueued });
  return unqueued;
}

/** Null unless it has a least solution. */
function solveUnqueued(moved: Model, operation: number): Unqueued | null {
  const { machineOf } = moved.orders;
  const queues = moved.orders.queues.map((queue, machine) =>
    machine === machineOf[operation] ? queue.filter((other) => other !== operation) : queue,
  );
  const model = modelOf(withPin(moved, operation, undefined), { machineOf, queues }, moved.length);
  const network = attempt(() => networkOf(withoutDueDates(model)));
  if (network instanceof InputError || !isSwept(network) || network.choices.length > 0) return null;
  const greatest = greatestOf(network);
  return greatest && { network, greatest, least: lowestOf(network, greatest.carrier) };
}
