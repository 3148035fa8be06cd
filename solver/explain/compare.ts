import { withScenario } from '../plan/change/scenario';
import { attempt, InputError } from '../plan/input-error';
import { indexById } from '../plan/places';
import { nameOf, type Plan } from '../plan/types';
import { inItsOrder } from '../sequence/kept';
import { leastLateness } from './lateness';
import { solve, type Solution } from './solve';

export interface Displacement {
  readonly id: string;
  readonly name: string;
  /** Later if positive, in ticks of the plant's working time. */
  readonly by: number;
}

export interface Summary {
  readonly fits: boolean;
  /** As a planner reads lateness: on the wall clock in version 2. Null if rules clash. */
  readonly lateBy: number | null;
  readonly lateCount: number;
  readonly totalLateness: number;
  /** When all work ends, as a moment, and in the plant's working time. */
  readonly end: number | null;
  readonly makespan: number | null;
  /** The working time by which all due dates could be pulled in together; negative if late, null without any. */
  readonly leastSlack: number | null;
  /** Machine starts and product completions that differ from the base, the largest moves first. */
  readonly machines: readonly Displacement[];
  readonly products: readonly Displacement[];
  readonly skipped: readonly string[];
}

export interface Comparison {
  /** Null for the base. */
  readonly scenario: string | null;
  /** Text if the scenario's changes do not give a sound plan. */
  readonly summary: Summary | string;
}

function moves(list: 'machines' | 'products', before: Solution, after: Solution): Displacement[] {
  const timesIn = ({ model, schedule }: Solution): Float64Array | undefined =>
    (list === 'machines' ? schedule?.machines.start : schedule?.done)?.map((time) =>
      model.timeline.workedUntil(time),
    );
  const [was, is] = [before, after].map(timesIn);
  if (!was || !is) return [];
  const basePlaces = indexById(before.model.plan[list]);
  return after.model.plan[list]
    .map((item, at) => ({ id: item.id, name: nameOf(item), by: is[at] - was[basePlaces.get(item.id) ?? -1] }))
    .filter(({ by }) => Number.isFinite(by) && by !== 0)
    .sort((a, b) => Math.abs(b.by) - Math.abs(a.by));
}

function leastSlackOf({ model, timetable, trouble }: Solution): number | null {
  const { timeline, due, plan } = model;
  if (!timeline.wall) {
    const lateness = leastLateness(model);
    return lateness === null || lateness === -Infinity ? null : 0 - lateness;
  }
  if (!timetable || trouble?.lateBy === null) return null;
  const done =
    plan.goal === 'earliest' ? timetable.data.done : solve({ ...plan, goal: 'earliest' }).schedule?.done;
  const slack = due.map((time, product) => timeline.hoursOf().between(done?.[product] ?? -Infinity, time));
  const least = slack.reduce((found, time) => Math.min(found, time), Infinity);
  return least < Infinity ? least : null;
}

/** A solution beside that of the plan which it was changed from. */
function summaryOf(baseline: Solution, solution: Solution, skipped: readonly string[] = []): Summary {
  const { model, trouble, schedule, timetable } = solution;
  const late = timetable?.late.map((product) => timetable.product(product).lateBy) ?? [];
  return {
    fits: !trouble,
    lateBy: trouble ? trouble.lateBy : 0,
    lateCount: late.length,
    totalLateness: late.reduce((sum, by) => sum + by, 0),
    end: timetable?.end ?? null,
    makespan: schedule && model.timeline.workedUntil(schedule.makespan),
    leastSlack: leastSlackOf(solution),
    machines: moves('machines', baseline, solution),
    products: moves('products', baseline, solution),
    skipped,
  };
}

export function compareScenarios(given: Plan): Comparison[] {
  const base = inItsOrder(given);
  const baseline = solve(base);
  const scenarios = (base.scenarios ?? []).map(({ name }) => {
    const summary = attempt(() => {
      const { plan, skipped } = withScenario(base, name);
      return summaryOf(baseline, solve(plan), skipped);
    });
    return { scenario: name, summary: summary instanceof InputError ? summary.message : summary };
  });
  return [{ scenario: null, summary: summaryOf(baseline, baseline) }, ...scenarios];
}
