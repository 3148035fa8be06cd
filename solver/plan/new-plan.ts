import { freshId } from './ids';
import { DAY } from './time/units';
import { isTimeZone, startOfDay, wallText, weekdayOf, zoneOf } from './time/zone';
import type { Calendar, Plan, Shift } from './types';

export const DAY_SHIFT: Shift = { days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '08:00', to: '16:00' };

function localZone(): string {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return isTimeZone(timeZone) ? timeZone : 'UTC';
}

/** Weekdays from eight to four, from the next of them. Only this proposal knows the computer's zone. */
export function usualCalendar(timeZone = localZone(), now = Date.now()): Calendar {
  let day = startOfDay(zoneOf(timeZone).wallAt(now)) + DAY;
  while (weekdayOf(day) > 4) day += DAY;
  return { timeZone, start: `${wallText(day).slice(0, 10)}T${DAY_SHIFT.from}`, shifts: [DAY_SHIFT] };
}

export const newPlan = (): Plan => ({
  format: 'tropiplan',
  version: 1,
  id: freshId('plan'),
  name: 'Untitled plan',
  unit: 'minute',
  goal: 'latest',
  calendar: usualCalendar(),
  machines: [],
  products: [],
});
