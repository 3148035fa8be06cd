import {
  attempt,
  DAY,
  DAY_SHIFT,
  InputError,
  momentsOf,
  startOfDay,
  wallText,
  wallTimeOf,
  weekdayOf,
  WEEKDAYS,
  type Calendar,
  type Closure,
  type Plan,
  type Shift,
  type WallTime,
} from '../../solver/window/plan';

// What is offered when a period or a shift is added, so that most need no more than a date put right.

const SATURDAY = 5;

/** The midnight that begins the plan's present day. */
export function todayOf(plan: Plan, calendar: Calendar): WallTime {
  const { now = calendar.start } = plan;
  const moments = momentsOf(plan);
  const text = attempt(() => moments.boundAt(moments.timeOf(now, 'start'), 'start'));
  return startOfDay(wallTimeOf(text instanceof InputError ? calendar.start : String(text)));
}

/** The hours of a shift on one day. It may end on the next. */
export function shiftOn(day: WallTime, { from, to }: Pick<Shift, 'from' | 'to'>): Closure {
  const at = (time: string): WallTime => Date.parse(`${wallText(day).slice(0, 10)}T${time}Z`);
  return { from: wallText(at(from)), to: wallText(at(to) > at(from) ? at(to) : at(to) + DAY) };
}

const saturdayFrom = (day: WallTime): WallTime => day + ((SATURDAY - weekdayOf(day) + 7) % 7) * DAY;

export const usualOvertime = (day: WallTime, shifts: readonly Shift[]): Closure =>
  shiftOn(saturdayFrom(day), shifts[0] ?? DAY_SHIFT);

/** The first shift that is worked from this day on, or the whole day where there are no shifts. */
export function usualDowntime(day: WallTime, shifts: readonly Shift[]): Closure {
  for (let next = day; next < day + 7 * DAY; next += DAY) {
    const shift = shifts.find(({ days }) => days.includes(WEEKDAYS[weekdayOf(next)]));
    if (shift) return shiftOn(next, shift);
  }
  return { from: wallText(day), to: wallText(day + DAY) };
}

/** Eight hours on the same days, from the end of the last shift. */
export function nextShift(shifts: readonly Shift[]): Shift {
  const last = shifts.at(-1);
  if (!last) return DAY_SHIFT;
  const end = String((Number(last.to.slice(0, 2)) + 8) % 24).padStart(2, '0') + last.to.slice(2);
  return { days: last.days, from: last.to.replace('24:', '00:'), to: end === '00:00' ? '24:00' : end };
}

/** The same hours on the first day, in steps of so many, that none of these periods begins on. */
export function onFreeDay(period: Closure, taken: readonly Closure[], days: number): Closure {
  const begun = new Set(taken.map(({ from }) => from.slice(0, 10)));
  const later = (text: string): string => wallText(wallTimeOf(text) + days * DAY);
  let free = period;
  while (begun.has(free.from.slice(0, 10))) free = { from: later(free.from), to: later(free.to) };
  return free;
}
