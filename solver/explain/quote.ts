import { rowOf } from '../algebra/sparse';
import { checkedPlan } from '../plan/file/parse';
import { InputError } from '../plan/input-error';
import { orderChanges } from '../plan/orders';
import { hasOneStart, runsOneAtATime, type Change, type Plan, type Product } from '../plan/types';
import { withoutDueDates } from '../schedule/constraint';
import { leastOverrun } from '../schedule/engine';
import { modelOf, type Model } from '../schedule/model';
import { networkOf } from '../schedule/network';
import { shopOf } from '../schedule/operations';
import { orderIds } from '../sequence/orders';
import { effectOnOthers, isWorkable, solvedWith, type Effect, type Workable } from './effect';
import { asFarUpAsFits, inGaps, operationsOf, soonestTimes } from './fit-in';
import type { Room } from './place-finder';
import { shownModel, solve, type Solution } from './solve';

/** With nothing moved; with nobody made late or later; and ahead of all that has not begun. */
export const WAYS = ['gaps', 'slack', 'first'] as const;
export type Way = (typeof WAYS)[number];

export interface Quote {
  /** When the order is done, which is also its due date, on the timeline of `solution`. */
  readonly done: number;
  readonly effect: Effect;
  /** They add the order with its due date, and write the order of work down. */
  readonly changes: readonly Change[];
  /** The plan with those changes, in which the order is the last product. */
  readonly solution: Workable;
}

/** Null where a way gives no date. A bolder way that is no sooner has the very quote of the way before. */
export type Quotes = Readonly<Record<Way, Quote | null>>;

/** A due date can move the schedule that it was read from, but it soon settles. */
const MOST_DATINGS = 3;

/** The dates that a new order can be promised for. */
export function quotesFor(solution: Solution, order: Product): Quotes {
  const { plan } = solution.model;
  const rushed = checkedPlan({ ...plan, products: [...plan.products, order] });
  // A material date takes a version 1 plan on to the wall clock.
  const before = rushed.version === plan.version ? solution : solve({ ...plan, version: rushed.version });
  if (!isWorkable(before))
    throw new InputError('No date can be promised while the plan has conflicts. Mend those first.');
  const product = plan.products.length;
  const model = withOrderLast(before, rushed);
  const operations = operationsOf(model, product);
  if (operations.length === 0) throw new InputError('The order needs time on at least one machine.');

  const amongGaps = (room: Room): Quote | null => {
    const placed = inGaps(model, operations, room);
    const quote = checked(before, placed.model, placed.end);
    return quote && isUnfelt(quote.effect) ? quote : null;
  };
  const movedUp = (dated: Model, toBeat: Quote | null): Quote | null => {
    const placed = asFarUpAsFits(dated, operations, true)?.model;
    const done = placed ? leastOverrun(networkOf(placed), [[product, 0]]) : null;
    if (!placed || done === null || done >= (toBeat?.done ?? Infinity)) return null;
    const quote = checked(before, placed, done);
    return quote && quote.done < (toBeat?.done ?? Infinity) ? quote : null;
  };

  const room = roomShown(before, model);
  // A short job in a gap can spare a long changeover, and so move what follows. Behind all work it cannot.
  const gaps = amongGaps(room) ?? amongGaps({ ...room, startBy: room.startBy.map(() => -Infinity) });
  const harmless = movedUp(model, gaps);
  const slack = harmless?.effect.worse.length === 0 ? harmless : gaps;
  return { gaps, slack, first: movedUp(withoutDueDates(model), slack) ?? slack };
}

const isUnfelt = ({ worse, better, moved }: Effect): boolean => worse.length + better.length + moved === 0;

/** The present order of work with the new order behind it, and the dates that the others can have. */
function withOrderLast(before: Workable, plan: Plan): Model {
  const shop = shopOf(plan);
  const { orders, due } = shownModel(before);
  const { rowCount } = shop.options;
  const machineOf = new Int32Array(rowCount);
  const queues = orders.queues.map((queue) => [...queue]);
  machineOf.set(orders.machineOf);
  for (let operation = orders.machineOf.length; operation < rowCount; operation++) {
    const choices = rowOf(shop.options, operation).column;
    const machine = choices.find((each) => !hasOneStart(shop.machines[each])) ?? choices[0];
    machineOf[operation] = machine;
    if (runsOneAtATime(shop.machines[machine])) queues[machine].push(operation);
  }
  return modelOf({ ...shop, due: Float64Array.from([...due, Infinity]) }, { machineOf, queues });
}

/** The times that the planner sees. New work on a machine with one start hangs on that start. */
function roomShown({ schedule, model: old }: Workable, model: Model): Room {
  const { machines, orders, lead, length, variable } = model;
  const startBy = new Float64Array(length.length);
  const finish = new Float64Array(length.length);
  startBy.set(schedule.operations.start);
  finish.set(schedule.operations.finish);
  for (let operation = old.length.length; operation < length.length; operation++) {
    const machine = orders.machineOf[operation];
    if (!hasOneStart(machines[machine])) continue;
    const isInUse = old.variable.includes(variable[operation]);
    const soonest = isInUse ? undefined : soonestTimes(withoutDueDates(model))?.start[machine];
    finish[operation] = machines[machine].hours.after(
      soonest ?? schedule.start[machine],
      lead[operation] + length[operation],
    );
  }
  return { startBy, finish };
}

/** Solves the plan as it will be with the order in it, until the order is done just when it is due. */
function checked(before: Workable, model: Model, expected: number): Quote | null {
  const { plan, timeline } = model;
  const product = plan.products.length - 1;
  const order = plan.products[product];
  const ordering = orderChanges(plan, orderIds(model, model.orders));
  let due = expected;
  for (let datings = 0; datings < MOST_DATINGS && Number.isFinite(due); datings++) {
    const value = { ...order, due: timeline.boundAt(due, 'finish') };
    const changes: Change[] = [{ kind: 'set', path: ['products', order.id], value }, ...ordering];
    const solution = solvedWith(before, changes);
    if (!solution) return null;
    const done = solution.schedule.done[product];
    if (done === due) return { done, effect: effectOnOthers(before, solution, product), changes, solution };
    due = done;
  }
  return null;
}
