import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { Bound, Calendar, Plan } from '../types';
import { openPeriods, without, type Period } from './open-periods';
import { DAY, fromTicks, toTicks } from './units';
import { zoneOf, type Zone } from './zone';

/** How many items of an ascending list pass a test that the smaller ones pass. */
function countWhile(length: number, passes: (at: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Converts between working time, in ticks since the plan's start, and instants. */
export class WorkingClock {
  readonly zone: Zone;
  readonly start: number;
  /** How far before and after the start the calendar has been unrolled. */
  private readonly reach = { back: 16 * DAY, on: 64 * DAY };
  private periods: Period[] = [];
  /** The working time at which each period opens, and last of all at which the last one closes. */
  private worked: number[] = [];

  constructor(readonly calendar: Calendar) {
    this.zone = zoneOf(calendar.timeZone);
    this.start = this.zone.parse(calendar.start);
    this.unroll();
  }

  /** Closed time counts for nothing, so all of a break has the working time of its edges. */
  ticksAt(instant: number): number {
    this.cover(instant);
    return this.workedUntil(instant);
  }

  /** On the edge of a break, the reopening. */
  startAt(ticks: number): number {
    while (ticks < this.worked[0]) this.extend('back');
    while (ticks >= this.worked[this.periods.length]) this.extend('on');
    return this.instantIn(countWhile(this.periods.length, (at) => this.worked[at] <= ticks) - 1, ticks);
  }

  /** On the edge of a break, the closing; but time 0 never reads as before the plan's start. */
  finishAt(ticks: number): number {
    if (ticks === 0) return this.start;
    while (ticks <= this.worked[0]) this.extend('back');
    while (ticks > this.worked[this.periods.length]) this.extend('on');
    return this.instantIn(countWhile(this.periods.length, (at) => this.worked[at] < ticks) - 1, ticks);
  }

  /** When some work begins and ends. Work that takes no time does not end before it begins. */
  periodOf(start: number, finish: number): Period {
    const from = this.startAt(start);
    return [from, finish > start ? Math.max(from, this.finishAt(finish)) : from];
  }

  closedBetween(from: number, to: number): Period[] {
    this.cover(from);
    this.cover(to);
    return without([[from, to]], this.periods);
  }

  private instantIn(period: number, ticks: number): number {
    return this.periods[period][0] + ticks - this.worked[period];
  }

  private workedUntil(instant: number): number {
    const period = countWhile(this.periods.length, (at) => this.periods[at][0] <= instant) - 1;
    if (period < 0) return this.worked[0];
    const [from, to] = this.periods[period];
    return this.worked[period] + Math.min(instant, to) - from;
  }

  private cover(instant: number): void {
    while (instant < this.start - this.reach.back) this.extend('back');
    while (instant > this.start + this.reach.on) this.extend('on');
  }

  private extend(direction: 'back' | 'on'): void {
    if (this.reach[direction] >= LIMITS.ticks) {
      throw new InputError(`lies more than ${LIMITS.years} years from the calendar's start.`);
    }
    this.reach[direction] = Math.min(4 * this.reach[direction], LIMITS.ticks);
    this.unroll();
  }

  private unroll(): void {
    this.periods = openPeriods(this.calendar, this.start - this.reach.back, this.start + this.reach.on);
    this.worked = [0];
    this.periods.forEach(([from, to], at) => this.worked.push(this.worked[at] + to - from));
    const beforeStart = this.workedUntil(this.start);
    this.worked = this.worked.map((ticks) => ticks - beforeStart);
  }
}

const clocks = new WeakMap<Calendar, WorkingClock>();
let latest: { key: string; clock: WorkingClock } | undefined;

/** Every edit brings the worker a fresh copy of the same calendar, so the last one is kept by value. */
export function clockOf(calendar: Calendar): WorkingClock {
  const known = clocks.get(calendar);
  if (known) return known;
  const key = JSON.stringify(calendar);
  if (latest?.key !== key) latest = { key, clock: new WorkingClock(calendar) };
  clocks.set(calendar, latest.clock);
  return latest.clock;
}

export type TimeBasis = Pick<Plan, 'unit' | 'calendar'>;

/** Which side of a break a time on its edge belongs to. */
export type Edge = 'start' | 'finish';

export const BOUND_EDGES = {
  availableFrom: 'start',
  startBy: 'start',
  due: 'finish',
  notBefore: 'finish',
} as const;
export type BoundField = keyof typeof BOUND_EDGES;

export function instantOf(clock: WorkingClock, ticks: number, edge: Edge): number {
  return edge === 'start' ? clock.startAt(ticks) : clock.finishAt(ticks);
}

export function boundToTicks(bound: Bound, { unit, calendar }: TimeBasis): number {
  if (typeof bound === 'number') return toTicks(bound, unit);
  if (!calendar) throw new InputError('is a date, but the plan has no calendar.');
  const clock = clockOf(calendar);
  return clock.ticksAt(clock.zone.parse(bound));
}

/** A date where the plan has a calendar, since that is what a planner means by a deadline. */
export function ticksToBound(ticks: number, edge: Edge, { unit, calendar }: TimeBasis): Bound {
  if (!calendar) return fromTicks(ticks, unit);
  const clock = clockOf(calendar);
  return clock.zone.localText(instantOf(clock, ticks, edge));
}
