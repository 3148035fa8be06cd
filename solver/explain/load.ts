import { inOrderOfNeeds } from '../plan/routing';
import { ALWAYS, type Hours } from '../plan/time/hours';
import { merged, type Period } from '../plan/time/open-periods';
import { DAY, WEEK } from '../plan/time/units';
import { startOfDay, weekdayOf } from '../plan/time/zone';
import { hasOneStart, nameOf } from '../plan/types';
import type { Model } from '../schedule/model';
import type { Schedule } from '../schedule/times';

const MOST_PERIODS = 60;

export interface LoadChoices {
  readonly by: 'machine' | 'group';
  readonly per: 'day' | 'week';
  /** Work counts when it is scheduled, or when its order needs it done, however full the machine is then. */
  readonly basis: 'scheduled' | 'due';
}

/** In ticks of the machines' own working time. */
export interface Use {
  readonly needed: number;
  readonly open: number;
}

export interface LoadRow {
  readonly name: string;
  readonly machines: readonly number[];
  /** It takes any number of jobs at once, so its hours are no limit. */
  readonly isUnlimited: boolean;
  readonly periods: readonly Use[];
  /** From now until all work ends, whatever the basis. */
  readonly total: Use;
}

export interface Load {
  readonly per: LoadChoices['per'];
  /** The moment at which each period begins. Those in which nothing is open or needed are left out. */
  readonly starts: readonly number[];
  readonly hasMorePeriods: boolean;
  /** The fullest first, so the first is the bottleneck unless it is unlimited. */
  readonly rows: readonly LoadRow[];
}

const shareOf = ({ needed, open }: Use): number => (needed === 0 ? 0 : needed / open);

/** Hours needed against hours open, from now on. Changeovers count as needed. */
export function loadOf(model: Model, schedule: Schedule, { by, per, basis }: LoadChoices): Load {
  const { timeline, plan } = model;
  const first = schedule.operations.start.reduce((least, time) => Math.min(least, time), timeline.zero);
  const now = model.now > -Infinity ? model.now : first;
  const from = timeline.momentOf(now, 'start');
  const end = Math.max(from, timeline.momentOf(schedule.makespan, 'finish'));
  const scheduled = busyPeriods(model, schedule.operations);
  const counted = basis === 'due' ? busyPeriods(model, timesForDueDates(model, schedule, now)) : scheduled;
  const last = counted.flat().reduce((most, [, to]) => Math.max(most, to), end);
  const edges = periodEdges(model, from, last, per);

  const machineRows = plan.machines.map((machine, j): LoadRow => {
    const hours = timeline.wall ? model.machines[j].hours : (timeline.clock ?? ALWAYS);
    return {
      name: (by === 'group' ? machine.group : undefined) ?? nameOf(machine),
      machines: [j],
      isUnlimited: machine.mode === 'unlimited',
      periods: edges.slice(1).map((to, at) => useOf(hours, counted[j], Math.max(from, edges[at]), to)),
      total: useOf(hours, scheduled[j], from, end),
    };
  });
  const groups = new Map<string | number, LoadRow>();
  machineRows.forEach((row, j) => {
    const key = (by === 'group' ? plan.machines[j].group : undefined) ?? j;
    const known = groups.get(key);
    groups.set(key, known ? joined(known, row) : row);
  });

  const rows = [...groups.values()].sort(
    (a, b) => Number(a.isUnlimited) - Number(b.isUnlimited) || shareOf(b.total) - shareOf(a.total),
  );
  const limited = rows.some(({ isUnlimited }) => !isUnlimited)
    ? rows.filter((row) => !row.isUnlimited)
    : rows;
  const isWorked = (_: unknown, at: number): boolean =>
    limited.some(({ periods }) => periods[at].open + periods[at].needed > 0);
  return {
    per,
    starts: edges.slice(0, -1).filter(isWorked),
    hasMorePeriods: edges[edges.length - 1] < last,
    rows: rows.map((row) => ({ ...row, periods: row.periods.filter(isWorked) })),
  };
}

const sum = (one: Use, other: Use): Use => ({
  needed: one.needed + other.needed,
  open: one.open + other.open,
});

const joined = (one: LoadRow, other: LoadRow): LoadRow => ({
  name: one.name,
  machines: [...one.machines, ...other.machines],
  isUnlimited: one.isUnlimited || other.isUnlimited,
  periods: one.periods.map((use, at) => sum(use, other.periods[at])),
  total: sum(one.total, other.total),
});

function useOf(hours: Hours, busy: readonly Period[], from: number, to: number): Use {
  let needed = 0;
  for (const [start, finish] of busy)
    if (start < to && finish > from) needed += hours.between(Math.max(start, from), Math.min(finish, to));
  return { needed, open: hours.between(from, to) };
}

/** Local midnights, or Mondays. Without a calendar a day is 24 hours from the plan's start. */
function periodEdges({ timeline }: Model, from: number, to: number, per: LoadChoices['per']): number[] {
  const zone = timeline.clock?.zone;
  const length = per === 'day' ? DAY : WEEK;
  let first = Math.floor(from / length) * length;
  if (zone) {
    const day = startOfDay(zone.wallAt(from));
    first = per === 'day' ? day : day - weekdayOf(day) * DAY;
  }
  const edge = (at: number): number => zone?.instantAt(first + at * length) ?? first + at * length;
  const edges = [edge(0), edge(1)];
  while (edges.length <= MOST_PERIODS && edges[edges.length - 1] < to) edges.push(edge(edges.length));
  return edges;
}

/** By machine, in moments. The jobs of one batch hold their machine once. */
function busyPeriods(model: Model, { start, finish }: Schedule['operations']): Period[][] {
  const { machines, orders, timeline, changeover, steps } = model;
  const busy = machines.map((): Period[] => []);
  orders.machineOf.forEach((machine, operation) => {
    if (steps[operation]?.fact?.isFinished) return;
    const ready = machines[machine].hours.before(start[operation], changeover[operation]);
    busy[machine].push([ready, finish[operation]]);
  });
  return busy.map((periods, machine) =>
    (hasOneStart(machines[machine]) ? merged(periods) : periods).map(([from, to]) => [
      timeline.momentOf(from, 'start'),
      timeline.momentOf(to, 'finish'),
    ]),
  );
}

/**
 * Each order laid back from its due date as if it had the shop to itself, but never into the past. Work
 * that has begun, that hangs on a machine's one start, or that no date asks for keeps its scheduled time.
 */
function timesForDueDates(model: Model, schedule: Schedule, now: number): Schedule['operations'] {
  const { firstOperation, machines, orders, steps, length, changeover, plan } = model;
  const start = schedule.operations.start.slice();
  const finish = schedule.operations.finish.slice();
  const wanted = model.due.slice();
  const neededBy = plan.products.map((): number[] => []);
  for (const { product, needed } of model.needs) neededBy[product].push(needed);

  for (const product of inOrderOfNeeds(plan.products).order.reverse()) {
    if (wanted[product] === Infinity) continue;
    let begins = wanted[product];
    for (let operation = firstOperation[product + 1] - 1; operation >= firstOperation[product]; operation--) {
      const machine = machines[orders.machineOf[operation]];
      const step = steps[operation];
      const isHandedOn = step && operation + 1 < firstOperation[product + 1];
      const end = isHandedOn ? begins - step.wait : wanted[product];
      const latest = machine.hours.before(end, length[operation]);
      begins = Math.min(begins, latest);
      if (step?.fact || hasOneStart(machine)) continue;
      start[operation] = Math.max(latest, machine.hours.after(now, changeover[operation]));
      finish[operation] = machine.hours.after(start[operation], length[operation]);
    }
    for (const needed of neededBy[product]) wanted[needed] = Math.min(wanted[needed], begins);
  }
  return { start, finish };
}
