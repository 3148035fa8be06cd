import { fromTicks } from '../../../solver/plan/time/units';
import { indexById } from '../../../solver/plan/places';
import { nameOf, type Bound, type Plan } from '../../../solver/plan/types';
import type { TimedProduct, Timetable } from '../../../solver/schedule/timetable';
import { counted } from '../../../solver/text/lists';

/** In the order in which a planner wants to hear of them. */
const OUTCOMES = {
  turnedLate: 'turned late',
  onTimeAgain: 'on time again',
  added: 'added',
  later: 'later',
  earlier: 'earlier',
  finished: 'finished',
  removed: 'cancelled',
} as const;
type Outcome = keyof typeof OUTCOMES;

export interface OrderOutcome {
  readonly id: string;
  readonly name: string;
  readonly outcome: Outcome;
  /** The outcome in words. */
  readonly text: string;
  /** When it was to be done before the update, and is to be after it. */
  readonly before?: Bound;
  readonly after?: Bound;
  /** In the plan's unit. */
  readonly lateBy: number;
}

/** What an update does to the schedule. */
export interface UpdateSummary {
  readonly headline: string;
  readonly orders: readonly OrderOutcome[];
}

function outcomeOf(was: TimedProduct | undefined, is: TimedProduct | undefined): Outcome | undefined {
  if (!is) return was?.isFinished ? undefined : 'removed';
  if (!was) return 'added';
  if (is.isFinished) return was.isFinished ? undefined : 'finished';
  if (is.lateBy > 0 && was.lateBy === 0) return 'turnedLate';
  if (is.lateBy === 0 && was.lateBy > 0) return 'onTimeAgain';
  if (is.done === was.done) return undefined;
  return is.done > was.done ? 'later' : 'earlier';
}

function doneAt({ timeline }: Timetable, timed: TimedProduct | undefined): Bound | undefined {
  return timed && Number.isFinite(timed.done)
    ? timeline.boundAt(timeline.timeAt(timed.done), 'finish')
    : undefined;
}

export function summaryOf(before: Timetable, plan: Plan, after: Timetable | null): UpdateSummary {
  if (!after)
    return { headline: 'The updated plan has no schedule, since some of its rules clash.', orders: [] };
  const placesBefore = indexById(before.plan.products);
  const placesAfter = indexById(plan.products);
  const timedIn = (timetable: Timetable, place: number | undefined): TimedProduct | undefined =>
    place === undefined ? undefined : timetable.product(place);
  const gone = before.plan.products.filter(({ id }) => !placesAfter.has(id));
  const ranks = Object.keys(OUTCOMES);

  const orders = [...plan.products, ...gone].flatMap((product): OrderOutcome[] => {
    const was = timedIn(before, placesBefore.get(product.id));
    const is = timedIn(after, placesAfter.get(product.id));
    const outcome = outcomeOf(was, is);
    if (!outcome) return [];
    const times = {
      before: doneAt(before, was),
      after: doneAt(after, is),
      lateBy: fromTicks(is?.lateBy ?? 0, plan.unit),
    };
    return [{ id: product.id, name: nameOf(product), outcome, text: OUTCOMES[outcome], ...times }];
  });
  orders.sort(
    (one, other) => ranks.indexOf(one.outcome) - ranks.indexOf(other.outcome) || other.lateBy - one.lateBy,
  );

  const counts = Object.entries(OUTCOMES)
    .map(([outcome, text]) => ({ text, count: orders.filter((order) => order.outcome === outcome).length }))
    .filter(({ count }) => count > 0)
    .map(({ text, count }, at) => `${at === 0 ? counted(count, 'order') : count} ${text}`);
  const late = `Late orders: ${before.late.length} before, ${after.late.length} now.`;
  return { headline: `${counts.join(', ') || 'No order moves'}. ${late}`, orders };
}
