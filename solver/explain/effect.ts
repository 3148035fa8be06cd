import { applyChanges } from '../plan/change/apply';
import { attempt, InputError } from '../plan/input-error';
import { fromTicks } from '../plan/time/units';
import type { Change } from '../plan/types';
import type { Model } from '../schedule/model';
import type { Schedule } from '../schedule/times';
import type { Figures } from '../sequence/optimise/types';
import { goalOf, solve, type Solution } from './solve';

// What a change does to the products. The plan after it has them in the same places, and the same timeline.

interface Scheduled {
  readonly model: Model;
  readonly schedule: Pick<Schedule, 'done'>;
}

/** A plan that has a schedule, late or not, with no constraint set aside. */
export type Workable = Solution & { readonly schedule: Schedule };

export const isWorkable = (solution: Solution): solution is Workable =>
  solution.schedule !== null && !solution.trouble?.setAside.length;

/** The changed plan, solved as it would be once the changes are made. Null if it has no schedule. */
export function solvedWith({ model }: Solution, changes: readonly Change[]): Workable | null {
  const solution = attempt(() => solve(applyChanges(model.plan, changes).plan));
  return solution instanceof InputError || !isWorkable(solution) ? null : solution;
}

export const latenessOf = ({ model, schedule }: Scheduled, product: number): number =>
  Math.max(0, schedule.done[product] - model.due[product]);

/** How late a product was, and how late it becomes: ticks past due, or 0. */
export interface Knock {
  readonly product: number;
  readonly was: number;
  readonly lateBy: number;
}

/** The products that turn late or later, and those that are less late; the largest change first. */
export interface Knocks {
  readonly worse: readonly Knock[];
  readonly better: readonly Knock[];
}

export function knocksBetween(
  before: Scheduled,
  after: Scheduled,
  products: readonly number[] = productsOf(before),
): Knocks {
  const rise = ({ was, lateBy }: Knock): number => lateBy - was;
  const knocks = products.map((product) => ({
    product,
    was: latenessOf(before, product),
    lateBy: latenessOf(after, product),
  }));
  return {
    worse: knocks.filter((knock) => rise(knock) > 0).sort((a, b) => rise(b) - rise(a)),
    better: knocks.filter((knock) => rise(knock) < 0).sort((a, b) => rise(a) - rise(b)),
  };
}

const productsOf = ({ model }: Scheduled): number[] => [...model.due.keys()];

const equallyLate = (before: Scheduled, after: Scheduled, products: readonly number[]): number[] =>
  products.filter((product) => latenessOf(before, product) === latenessOf(after, product));

/** What a change that is made for one product does to the others. */
export interface Effect extends Knocks {
  /** How many more have work that moves. */
  readonly moved: number;
}

export function effectOnOthers(before: Workable, after: Workable, subject: number): Effect {
  const others = productsOf(before).filter((product) => product !== subject);
  const moved = equallyLate(before, after, others).filter((product) => hasMoved(before, after, product));
  return { ...knocksBetween(before, after, others), moved: moved.length };
}

/** Where all starts as late as it can, work that no deadline bounds has no time to keep. */
function hasMoved({ model, schedule }: Workable, after: Workable, product: number): boolean {
  const { firstOperation, variable, plan } = model;
  for (let operation = firstOperation[product]; operation < firstOperation[product + 1]; operation++) {
    if (goalOf(plan) === 'latest' && schedule.latestStart[variable[operation]] === Infinity) continue;
    if (schedule.operations.start[operation] !== after.schedule.operations.start[operation]) return true;
  }
  return false;
}

export type Lateness = Pick<Figures, 'lateCount' | 'timeLate'>;

/** What a new order of work does to the whole shop. */
export interface EffectOnAll extends Knocks {
  /** Null if the rules clashed. */
  readonly before: Lateness | null;
  readonly after: Lateness;
  /** How many of those that stay on time are done sooner, and how many later. */
  readonly sooner: number;
  readonly later: number;
}

/** Null if the plan clashes after the change. */
export function effectOnAll(before: Solution, after: Solution): EffectOnAll | null {
  if (!isWorkable(after)) return null;
  if (!isWorkable(before))
    return { before: null, after: totalLateness(after), worse: [], better: [], sooner: 0, later: 0 };
  const shifts = equallyLate(before, after, productsOf(before)).map(
    (product) => after.schedule.done[product] - before.schedule.done[product],
  );
  return {
    ...knocksBetween(before, after),
    before: totalLateness(before),
    after: totalLateness(after),
    sooner: shifts.filter((shift) => shift < 0).length,
    later: shifts.filter((shift) => shift > 0).length,
  };
}

function totalLateness(solution: Workable): Lateness {
  const delays = productsOf(solution)
    .map((product) => latenessOf(solution, product))
    .filter((delay) => delay > 0);
  const total = delays.reduce((sum, delay) => sum + delay, 0);
  return { lateCount: delays.length, timeLate: fromTicks(total, solution.model.plan.unit) };
}
