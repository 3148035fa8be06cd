import { freshId } from './ids';
import { DAY } from './time/units';
import { startOfDay, wallText, weekdayOf, zoneOf } from './time/zone';
import type { Calendar, Plan, Shift } from './types';

export const DAY_SHIFT: Shift = { days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '08:00', to: '16:00' };

/** Weekdays from eight to four, beginning on the next of them. */
export function usualCalendar(timeZone: string, now: number): Calendar {
  let day = startOfDay(zoneOf(timeZone).wallAt(now)) + DAY;
  while (weekdayOf(day) > 4) day += DAY;
  return { timeZone, start: `${wallText(day).slice(0, 10)}T${DAY_SHIFT.from}`, shifts: [DAY_SHIFT] };
}

export const newPlan = (calendar: Calendar): Plan => ({
  format: 'tropiplan',
  version: 1,
  id: freshId('plan'),
  name: 'Untitled plan',
  unit: 'minute',
  goal: 'latest',
  calendar,
  machines: [],
  products: [],
});
