import { attempt, InputError } from '../plan/input-error';
import { runsOneAtATime, type Bound } from '../plan/types';
import { constraintOf } from '../schedule/compile';
import { withEntry, withPin, type Constraint } from '../schedule/constraint';
import { blamedLinks, sideValues, solutionsOf } from '../schedule/engine';
import { modelOf, type Model } from '../schedule/model';
import { hasSingleRightTerms, type AnySystem } from '../schedule/network';
import { lengthOn, NONE, operationId, type Orders } from '../schedule/shop';
import { operationFinish, operationStart, type Schedule } from '../schedule/times';
import { knocksBetween, type Knocks } from './effect';
import { timedByInsertion } from './move-insertion';
import { networkForMove } from './move-network';
import { reachOf, type Reach } from './move-reach';
import { goalOf, solveModel, type Solution } from './solve';

/** Where one operation is to go. Operations and machines are places, as in the timetable. */
export interface Move {
  readonly operation: number;
  readonly machine: number;
  /** The operation that it is to come before, or `NONE` for the end of the queue. */
  readonly before: number;
  /** The moment at which to pin it. With null it is not pinned. */
  readonly pinAt: number | null;
}

/** A move that has been solved and makes no clash. */
export interface Moved extends Knocks {
  readonly kind: 'moved';
  readonly machine: number;
  /** The ids of the machine's unfinished work in its new order; empty where it has no order. */
  readonly order: readonly string[];
  readonly pinned: Bound | undefined;
  /** Moments. */
  readonly start: number;
  readonly finish: number;
}

export type Refusal =
  | { readonly kind: 'begun' | 'wrong machine' | 'no sooner' | 'same place' | 'already clashing' }
  | { readonly kind: 'must follow' | 'must lead'; readonly other: number }
  | { readonly kind: 'clash'; readonly constraints: readonly Constraint[] }
  | { readonly kind: 'unworkable' };

interface Timed {
  readonly kind: 'timed';
  readonly model: Model;
  /** By variable. */
  readonly earliest: Float64Array;
  readonly done: Float64Array;
  /** No other schedule is earlier anywhere. */
  readonly isLeast: boolean;
}

/** Moves an operation as near to the place asked for as the routings allow, and solves the outcome. */
export function tryMove(solution: Solution, move: Move): Moved | Refusal {
  const { model, schedule } = solution;
  const { operation, machine } = move;
  const step = model.steps[operation];
  if (!schedule) return { kind: 'already clashing' };
  if (step?.fact) return { kind: 'begun' };
  const reach = reachOf(model, operation).find((each) => each.machine === machine);
  if (!reach) return { kind: 'wrong machine' };

  const { orders, limit } = reordered(model, move, reach);
  const isSamePlace =
    model.orders.machineOf[operation] === machine &&
    orders.queues[machine].indexOf(operation) === model.orders.queues[machine].indexOf(operation);
  const pinAt = step ? move.pinAt : null;
  if (isSamePlace && pinAt === null) return limit ?? { kind: 'same place' };

  const length = withEntry(model.length, operation, lengthOn(model, operation, machine));
  const { timeline, machines } = model;
  const wanted = pinAt === null ? undefined : timeline.timeAt(pinAt);
  const notBefore = wanted === undefined ? undefined : machines[machine].hours.firstStart(wanted, 1);
  const moved = modelOf(withPin(model, operation, notBefore), orders, length);
  const timed = timedEarliest(solution, moved, operation);
  if (timed.kind !== 'timed') return timed;
  if (wanted === undefined) return outcome(schedule, timed, move);

  const start = operationStart(moved, timed.earliest, operation);
  const staysPut = isSamePlace && wanted <= start && start === schedule.operations.start[operation];
  if (staysPut && soonestStart(solution, moved, operation) === start) return { kind: 'no sooner' };
  const pinned = timeline.boundAt(start, 'start');
  const pinnedModel = withPin(moved, operation, timeline.timeOf(pinned, 'start'));
  return outcome(schedule, { ...timed, model: pinnedModel }, move, pinned);
}

function soonestStart(solution: Solution, model: Model, operation: number): number | undefined {
  const loose = timedEarliest(solution, withPin(model, operation, undefined), operation);
  return loose.kind === 'timed' ? operationStart(model, loose.earliest, operation) : undefined;
}

function reordered(model: Model, move: Move, reach: Reach): { orders: Orders; limit?: Refusal } {
  const { operation, machine } = move;
  const machineOf = model.orders.machineOf.slice();
  const queues = model.orders.queues.map((queue, at) =>
    at === machine || at === machineOf[operation] ? queue.filter((other) => other !== operation) : queue,
  );
  machineOf[operation] = machine;
  if (!runsOneAtATime(model.machines[machine])) return { orders: { machineOf, queues } };

  const others = queues[machine];
  const placeOf = (other: number): number => (others.includes(other) ? others.indexOf(other) : others.length);
  const wanted = placeOf(move.before);
  const first = reach.after === NONE ? 0 : placeOf(reach.after) + 1;
  const place = Math.max(first, Math.min(placeOf(reach.before), wanted));
  queues[machine] = [...others.slice(0, place), operation, ...others.slice(place)];
  const orders = { machineOf, queues };
  if (place > wanted) return { orders, limit: { kind: 'must follow', other: reach.after } };
  return place < wanted ? { orders, limit: { kind: 'must lead', other: reach.before } } : { orders };
}

/** In a plan that clashes already, only a move that ends all clashes is taken. */
function timedEarliest({ model: base, trouble }: Solution, model: Model, operation: number): Timed | Refusal {
  const inserted = timedByInsertion(base, model, operation);
  if (inserted) return timedAt(model, inserted.network, inserted.earliest);
  const network = attempt(() => networkForMove(model, operation));
  if (network instanceof InputError) return { kind: 'unworkable' };
  const earliest = solutionsOf(network)?.lowest();
  if (earliest) return timedAt(model, network, earliest);
  if (trouble?.setAside.length) return { kind: 'already clashing' };
  const constraints = (blamedLinks(network) ?? []).map((link) => constraintOf(network, link));
  return { kind: 'clash', constraints };
}

function timedAt(model: Model, network: AnySystem, earliest: Float64Array): Timed | Refusal {
  const done = sideValues(network, earliest, model.due.length);
  if (done.includes(Infinity)) return { kind: 'unworkable' };
  return { kind: 'timed', model, earliest, done, isLeast: hasSingleRightTerms(network) };
}

function outcome(before: Schedule, timed: Timed, { operation, machine }: Move, pinned?: Bound): Moved {
  const { model, earliest, isLeast } = timed;
  const { timeline, orders, plan } = model;
  const isShown = isLeast && goalOf(plan) === 'earliest';
  const shown = isShown ? null : solveModel(model).schedule;
  const { start, done } = shown ?? { start: earliest, done: timed.done };
  return {
    kind: 'moved',
    machine,
    order: orders.queues[machine].map((each) => operationId(model, each)),
    pinned,
    start: timeline.momentOf(operationStart(model, start, operation), 'start'),
    finish: timeline.momentOf(operationFinish(model, start, operation), 'finish'),
    ...knocksBetween({ model, schedule: before }, { model, schedule: { done } }),
  };
}
