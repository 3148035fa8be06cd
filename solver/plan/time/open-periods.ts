import { WEEKDAYS, type Calendar, type Shift } from '../types';
import { DAY, HOUR, MINUTE } from './units';
import { startOfDay, weekdayOf, zoneOf } from './zone';

export type Period = [from: number, to: number];

const sinceMidnight = (time: string): number =>
  Number(time.slice(0, 2)) * HOUR + Number(time.slice(3)) * MINUTE;

/** A shift's start and end after the midnight that begins its day. It may end on the next. */
function shiftHours({ from, to }: Shift): Period {
  const [start, end] = [sinceMidnight(from), sinceMidnight(to)];
  return [start, end > start ? end : end + DAY];
}

export function merged(periods: Period[]): Period[] {
  const joined: Period[] = [];
  for (const [from, to] of periods.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else if (from < to) joined.push([from, to]);
  }
  return joined;
}

/** What is left of `periods` without `holes`. Both are merged. */
export function without(periods: readonly Period[], holes: readonly Period[]): Period[] {
  const left: Period[] = [];
  let next = 0;
  for (const [start, end] of periods) {
    while (next < holes.length && holes[next][1] <= start) next++;
    let from = start;
    for (let at = next; at < holes.length && holes[at][0] < end; at++) {
      if (holes[at][0] > from) left.push([from, holes[at][0]]);
      from = holes[at][1];
    }
    if (from < end) left.push([from, end]);
  }
  return left;
}

/** The instants between `from` and `to` at which the plant works, in order. */
export function openPeriods(
  { timeZone, shifts = [], closed = [] }: Calendar,
  from: number,
  to: number,
): Period[] {
  const zone = zoneOf(timeZone);
  const worked: Period[] = shifts.length === 0 ? [[from, to]] : [];
  for (const shift of shifts) {
    const [start, end] = shiftHours(shift);
    for (let day = startOfDay(from) - 3 * DAY; day < to + DAY; day += DAY) {
      if (!shift.days.includes(WEEKDAYS[weekdayOf(day)])) continue;
      worked.push([Math.max(from, zone.instantAt(day + start)), Math.min(to, zone.instantAt(day + end))]);
    }
  }
  const closures = closed.map((closure): Period => [zone.parse(closure.from), zone.parse(closure.to)]);
  return without(merged(worked), merged(closures));
}
