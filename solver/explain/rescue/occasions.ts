import { clockOf, type WorkingClock } from '../../plan/time/clock';
import type { Period } from '../../plan/time/open-periods';
import { DAY, HOUR, MINUTE } from '../../plan/time/units';
import { finalOperations, machineOfVariable, type Model } from '../../schedule/model';
import type { Addend } from '../chain';

// Overtime that a shop could ask for: in quarter hours, beside a shift or on the first day off.

const QUARTER = 15 * MINUTE;
const MOST_AFTER_SHIFT = 4 * HOUR;
const MOST_BEFORE_SHIFT = 2 * HOUR;
const MOST_ON_DAY_OFF = 8 * HOUR;
/** Anything shorter is a rest, and not the end of a day's work. */
const SHORTEST_BREAK = 2 * HOUR;
const MOST_ON_ONE_MACHINE = 5;

/** So many quarter hours from a moment on, or up to it. */
interface Stint {
  readonly anchor: number;
  readonly endsThere: boolean;
  readonly quarters: number;
}

export interface Occasion extends Stint {
  readonly machine: number;
}

export function periodOf({ anchor, endsThere, quarters }: Stint): Period {
  return endsThere ? [anchor - quarters * QUARTER, anchor] : [anchor, anchor + quarters * QUARTER];
}

/** For each machine whose breaks lie on the way to a date, the overtime that it could work. The last machine comes first. */
export function occasionsAlong(model: Model, sum: readonly Addend[], due: number): Occasion[][] {
  return [...stretchesAlong(model, sum)]
    .map(([machine, stretches]) =>
      nearest(stintsIn(model, machine, stretches), due).map((stint) => ({ ...stint, machine })),
    )
    .filter(({ length }) => length > 0)
    .reverse();
}

/** By machine, the times at which the sum runs through it. */
function stretchesAlong(model: Model, sum: readonly Addend[]): Map<number, Period[]> {
  const stretches = new Map<number, Period[]>();
  sum.forEach((addend, at) => {
    const machine = machineAt(model, addend);
    // A supplier or a drying rack takes no orders to stay late.
    if (machine === undefined || model.machines[machine].mode === 'unlimited') return;
    const from = addend.kind === 'fact' ? -Infinity : (sum[at - 1]?.reaches ?? -Infinity);
    const known = stretches.get(machine) ?? [];
    const last = known.at(-1);
    if (last?.[1] === from) known[known.length - 1] = [last[0], addend.reaches];
    else known.push([from, addend.reaches]);
    stretches.set(machine, known);
  });
  return stretches;
}

function machineAt(model: Model, addend: Addend): number | undefined {
  const { machineOf } = model.orders;
  if (addend.kind === 'constraint')
    return addend.constraint.kind === 'queue' ? machineOf[addend.constraint.index] : undefined;
  if (addend.kind !== 'fact') return machineOfVariable(model, addend.variable);
  const { kind, index } = addend.event;
  if (kind === 'done') return machineOf[finalOperations(model, index)[0]];
  return kind === 'stepEnd' ? machineOf[index] : undefined;
}

function stintsIn({ plan, timeline, now }: Model, machine: number, stretches: readonly Period[]): Stint[] {
  if (!plan.calendar) return [];
  const { shifts, open, closed = [] } = plan.machines[machine];
  // The limits count from the usual shifts. Within them, what is overtime or downtime already is taken.
  const clock = clockOf(plan.calendar, { shifts });
  const taken = clockOf(plan.calendar, { shifts, open: [...(open ?? []), ...closed] });
  const present = Math.max(now, timeline.zero);
  const stints = stretches.flatMap(([from, to]) => {
    const needed = Math.max(from, present);
    const breaks = needed < to ? clock.closedBetween(needed, to) : [];
    return breaks.flatMap(([begins, ends]) =>
      stintsInBreak(clock, [clock.edgeBefore(begins), clock.edgeAfter(ends)], needed),
    );
  });
  return stints.flatMap((stint) => stillFree(taken, stint)).filter((stint) => periodOf(stint)[0] >= present);
}

/** The part of a stint nearest its anchor that is not taken, if there is one. */
function stillFree(taken: WorkingClock, stint: Stint): Stint[] {
  const { endsThere } = stint;
  const closed = stint.quarters > 0 ? taken.closedBetween(...periodOf(stint)) : [];
  const [from, to] = closed.at(endsThere ? -1 : 0) ?? [0, 0];
  const quarters = Math.floor((to - from) / QUARTER);
  return quarters > 0 ? [{ anchor: endsThere ? to : from, endsThere, quarters }] : [];
}

/** `needed` is when the work could begin, which may be inside the break. */
function stintsInBreak(clock: WorkingClock, [closes, opens]: Period, needed: number): Stint[] {
  if (opens - closes < SHORTEST_BREAK) return [];
  const from = (anchor: number, most: number): Stint => ({
    anchor,
    endsThere: false,
    quarters: Math.floor(Math.min(most, opens - anchor) / QUARTER),
  });
  const stints = [from(closes, MOST_AFTER_SHIFT)];
  const [lastDay] = clock.openBetween(closes - DAY + 1, closes);
  if (lastDay && opens - closes > DAY + MOST_AFTER_SHIFT)
    stints.push(from(Math.max(lastDay[0] + DAY, closes + MOST_AFTER_SHIFT), MOST_ON_DAY_OFF));
  const usable = stints.filter((stint) => periodOf(stint)[1] > needed);
  if (needed <= closes) return usable;
  const free = Math.max(needed - QUARTER + 1, ...usable.map((stint) => periodOf(stint)[1]));
  const early = Math.min(MOST_BEFORE_SHIFT, opens - free);
  return [...usable, { anchor: opens, endsThere: true, quarters: Math.floor(early / QUARTER) }];
}

/** The last few before the due date, as those give most notice; failing that, the first after it. */
function nearest(stints: readonly Stint[], due: number): Stint[] {
  const inTime = stints.filter(({ anchor }) => anchor < due).length;
  const first = Math.max(0, inTime - MOST_ON_ONE_MACHINE);
  return stints.slice(first, first + MOST_ON_ONE_MACHINE);
}
