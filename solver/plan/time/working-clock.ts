import { InputError } from '../input-error';
import { LIMITS } from '../limits';
import type { Calendar, MachineHours } from '../types';
import type { Hours } from './hours';
import { holidaysOf, openPeriods, usualWeek, without, type Period } from './open-periods';
import { DAY, WEEK } from './units';
import { zoneOf, type Zone } from './zone';

/** How many of an ascending list are at most `value`. */
function countUpTo(values: Float64Array, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function withinLimit(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(`lies more than ${LIMITS.years} years from the calendar's start.`);
}

/** Converts between working time, in ticks since the plan's start, and instants. */
export class WorkingClock implements Hours {
  readonly zone: Zone;
  readonly start: number;
  readonly irregular: Hours['irregular'];
  readonly openShare: number;
  /** The longest stretch without a break in a usual week. */
  private readonly longest: number;
  /** The instants between which the calendar has been unrolled. */
  private first: number;
  private last: number;
  private opens = new Float64Array();
  private closes = new Float64Array();
  /** The working time at which each period opens, and last of all at which the last one closes. */
  private worked = new Float64Array();

  private lastOpening = Infinity;
  private lastClosing = -Infinity;

  constructor(
    readonly calendar: Calendar,
    private readonly own: MachineHours = {},
  ) {
    this.zone = zoneOf(calendar.timeZone);
    this.start = this.zone.parse(calendar.start);
    const week = usualWeek(own.shifts ?? calendar.shifts ?? []);
    this.openShare = week.open / WEEK;
    this.longest = week.longest;
    const dated = [...holidaysOf(calendar, own), ...(own.open ?? []), ...(own.closed ?? [])];
    this.irregular = {
      from: dated.reduce((least, { from }) => Math.min(least, this.zone.parse(from)), Infinity),
      to: dated.reduce((most, { to }) => Math.max(most, this.zone.parse(to)), -Infinity),
    };
    this.first = this.start - 16 * DAY;
    this.last = this.start + 64 * DAY;
    this.unroll();
  }

  get isAlwaysOpen(): boolean {
    return this.longest === Infinity && this.irregular.to === -Infinity;
  }

  /** Closed time counts for nothing, so all of a break has the working time of its edges. */
  ticksAt(instant: number): number {
    return withinLimit(this.workedUntil(instant));
  }

  /** On the edge of a break, the reopening. */
  startAt(ticks: number): number {
    return withinLimit(this.lastAt(ticks));
  }

  /** On the edge of a break, the closing; but time 0 never reads as before the plan's start. */
  finishAt(ticks: number): number {
    return ticks === 0 ? this.start : withinLimit(this.firstAt(ticks));
  }

  /** When some work begins and ends. Work that takes no time does not end before it begins. */
  periodOf(start: number, finish: number): Period {
    const from = this.startAt(start);
    return [from, finish > start ? Math.max(from, this.finishAt(finish)) : from];
  }

  openBetween(from: number, to: number): Period[] {
    this.ticksAt(from);
    this.ticksAt(to);
    const periods: Period[] = [];
    for (let at = countUpTo(this.closes, from); this.opens[at] < to; at++)
      periods.push([Math.max(from, this.opens[at]), Math.min(to, this.closes[at])]);
    return periods;
  }

  closedBetween(from: number, to: number): Period[] {
    return without([[from, to]], this.openBetween(from, to));
  }

  after(time: number, work: number): number {
    if (work === 0 || (work > 0 && this.isOpenThrough(time, time + work))) return time + work;
    return this.firstAt(this.workedUntil(time) + work);
  }

  before(time: number, work: number): number {
    if (work === 0 || (work > 0 && this.isOpenThrough(time - work, time))) return time - work;
    return this.lastAt(this.workedUntil(time) - work);
  }

  between(from: number, to: number): number {
    if (from <= to && this.isOpenThrough(from, to)) return to - from;
    return this.workedUntil(to) - this.workedUntil(from);
  }

  firstStart(time: number, whole: number): number {
    if (this.isOpenThrough(time, time + whole)) return time;
    const giveUp = whole > this.longest ? Math.max(time, this.irregular.to) + 2 * WEEK : Infinity;
    if (time === -Infinity) return whole > this.longest ? this.firstStart(this.firstUnusual(), whole) : time;
    for (let from = time; from <= giveUp && this.covers(from) && this.covers(from + whole);) {
      const period = countUpTo(this.closes, from);
      if (period === this.opens.length) from = this.last + 1;
      else if (this.opens[period] > from) from = this.opens[period];
      else if (from + whole <= this.closes[period]) return from;
      else from = this.closes[period];
    }
    return Infinity;
  }

  lastStart(time: number, whole: number): number {
    if (this.isOpenThrough(time, time + whole)) return time;
    const giveUp = whole > this.longest ? Math.min(time, this.firstUnusual()) - WEEK : -Infinity;
    if (time + whole > this.start + LIMITS.ticks)
      return whole > this.longest ? this.lastStart(this.lastUnusual() - whole, whole) : Infinity;
    for (let from = time; from >= giveUp && this.covers(from + whole) && this.covers(from);) {
      const period = countUpTo(this.opens, from) - 1;
      if (period < 0) from = this.first - 1;
      else if (from + whole <= this.closes[period]) return from;
      else from = this.closes[period] - whole;
    }
    return -Infinity;
  }

  edgeBefore(time: number): number {
    if (!this.covers(time)) return time;
    const period = countUpTo(this.opens, time) - 1;
    if (period < 0) return this.first;
    return this.closes[period] <= time ? this.closes[period] : this.opens[period];
  }

  edgeAfter(time: number): number {
    if (!this.covers(time)) return time;
    const period = countUpTo(this.closes, time - 1);
    if (period === this.opens.length) return this.last;
    return this.opens[period] >= time ? this.opens[period] : this.closes[period];
  }

  /** A machine's work is timed in order, so most questions fall in the period of the one before. */
  private isOpenThrough(from: number, to: number): boolean {
    if (from >= this.lastOpening && to <= this.lastClosing) return true;
    const period = countUpTo(this.opens, from) - 1;
    if (period < 0) return false;
    this.lastOpening = this.opens[period];
    this.lastClosing = this.closes[period];
    return to <= this.lastClosing;
  }

  private firstUnusual(): number {
    return Math.max(Math.min(this.irregular.from, this.start) - WEEK, this.start - LIMITS.ticks);
  }

  private lastUnusual(): number {
    return Math.min(Math.max(this.irregular.to, this.start) + WEEK, this.start + LIMITS.ticks);
  }

  private workedUntil(instant: number): number {
    if (!this.covers(instant)) return instant > this.start ? Infinity : -Infinity;
    const period = countUpTo(this.opens, instant) - 1;
    if (period < 0) return this.worked[0];
    return this.worked[period] + Math.min(instant, this.closes[period]) - this.opens[period];
  }

  /** The first instant with this working time. Ticks are whole, so it is one past the last with less. */
  private firstAt(ticks: number): number {
    return this.lastAt(ticks - 1) + 1;
  }

  private lastAt(ticks: number): number {
    if (!Number.isFinite(ticks)) return ticks;
    while (ticks < this.worked[0]) if (!this.covers(this.first - 1)) return -Infinity;
    while (ticks >= this.worked[this.opens.length]) if (!this.covers(this.last + 1)) return Infinity;
    const period = countUpTo(this.worked, ticks) - 1;
    return this.opens[period] + ticks - this.worked[period];
  }

  /** Unrolls the calendar as far as an instant. False if that is beyond the limit. */
  private covers(instant: number): boolean {
    if (instant >= this.first && instant <= this.last) return true;
    if (!(Math.abs(instant - this.start) <= LIMITS.ticks)) return false;
    const reach = Math.min(3 * Math.abs(instant - this.start), LIMITS.ticks);
    if (instant < this.first) this.first = this.start - Math.ceil(reach);
    else this.last = this.start + Math.ceil(reach);
    this.unroll();
    return true;
  }

  private unroll(): void {
    const periods = openPeriods(this.calendar, this.first, this.last, this.own);
    this.opens = Float64Array.from(periods, ([from]) => from);
    this.closes = Float64Array.from(periods, ([, to]) => to);
    this.worked = new Float64Array(periods.length + 1);
    for (const [at, [from, to]] of periods.entries()) this.worked[at + 1] = this.worked[at] + to - from;
    const beforeStart = this.workedUntil(this.start);
    this.worked = this.worked.map((ticks) => ticks - beforeStart);
  }
}
