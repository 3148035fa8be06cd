import { InputError, quoted } from '../../../../solver/plan/input-error';
import { clockOf, hasOwnHours } from '../../../../solver/plan/time/clock';
import { holidaysOf, openPeriods, type Period } from '../../../../solver/plan/time/open-periods';
import { DAY, MINUTE, SECOND } from '../../../../solver/plan/time/units';
import { WorkingClock } from '../../../../solver/plan/time/working-clock';
import {
  startOfDay,
  wallText,
  wallTimeOf,
  weekdayOf,
  type WallTime,
  type Zone,
} from '../../../../solver/plan/time/zone';
import type { Calendar, Closure, Machine, MachineHours } from '../../../../solver/plan/types';
import type { Markup } from '../markup';
import { clipped, dateTime, element, elements } from './elements';

export const STANDARD_UID = 1;
const MOST_WORKING_TIMES = 5;
const OFFICE_DAYS = 5;
const A_SUNDAY = Date.UTC(2023, 0, 1);

export interface BaseCalendar {
  readonly uid: number;
  readonly name: string;
  readonly own: MachineHours;
  /** Counts working time between wall times. */
  readonly clock: WorkingClock;
}

/**
 * Project knows no time zones or clock changes, so its calendars are ours as the wall clock shows them.
 * There is a base calendar for the plant and for each other set of hours, and each resource names one.
 * None has a derived calendar of its own, since ProjectLibre drops the base's closures from those.
 */
export class ProjectCalendars {
  readonly standard: BaseCalendar;
  /** By machine. */
  readonly bases: readonly BaseCalendar[];
  private readonly zone: Zone;
  private readonly calendar: Calendar;
  private readonly cutShort = new Map<string, BaseCalendar>();

  constructor(plant: WorkingClock, machines: readonly Machine[], names: readonly string[]) {
    this.zone = plant.zone;
    this.calendar = {
      ...plant.calendar,
      timeZone: 'UTC',
      start: wallText(this.wallAt(plant.start)),
      closed: this.onTheWall(plant.calendar.closed),
    };
    this.standard = this.base(STANDARD_UID, 'Standard', {});
    const byHours = new Map<WorkingClock, BaseCalendar>();
    this.bases = machines.map((machine, at) => {
      if (!hasOwnHours(machine)) return this.standard;
      const hours = clockOf(plant.calendar, machine);
      const uid = STANDARD_UID + 1 + byHours.size;
      const own = {
        shifts: machine.shifts,
        open: this.onTheWall(machine.open),
        closed: this.onTheWall(machine.closed),
      };
      const base = byHours.get(hours) ?? this.base(uid, `Hours of ${names[at]}`, own);
      byHours.set(hours, base);
      return base;
    });
  }

  wallAt(instant: number): WallTime {
    return Math.round(this.zone.wallAt(instant) / SECOND) * SECOND;
  }

  /**
   * ProjectLibre counts a finish back from the end of its day, and so shows work that ends at a break as
   * ending when the break does: at 22:00, for a night shift that stops at 06:00. Such a task gets its
   * machine's calendar with the rest of that day closed, which changes none of the task's own hours.
   */
  ofTask(machine: number, finish: WallTime): BaseCalendar {
    const base = this.bases[machine];
    const midnight = startOfDay(finish) + DAY;
    const periods = openPeriods(this.calendar, midnight - DAY, midnight, base.own);
    if (!periods.slice(0, -1).some(([, end]) => end === finish)) return base;

    const key = `${base.uid} ${finish}`;
    const closed = [...(base.own.closed ?? []), { from: wallText(finish), to: wallText(midnight) }];
    const name = `${base.name}, until ${wallText(finish).replace('T', ' ')}`;
    const uid = STANDARD_UID + 1 + this.bases.length + this.cutShort.size;
    const calendar = this.cutShort.get(key) ?? this.base(uid, name, { ...base.own, closed });
    this.cutShort.set(key, calendar);
    return calendar;
  }

  /** `span` holds all the tasks, each of which has asked for its calendar by now. */
  elements(span: Period): Markup[] {
    return [...new Set([this.standard, ...this.bases, ...this.cutShort.values()])].map((base) =>
      element('Calendar', {
        UID: base.uid,
        Name: clipped(base.name),
        IsBaseCalendar: 1,
        BaseCalendarUID: -1,
        WeekDays: [this.usualWeek(base), this.exceptions(base, span)],
      }),
    );
  }

  private base(uid: number, name: string, own: MachineHours): BaseCalendar {
    return { uid, name, own, clock: new WorkingClock(this.calendar, own) };
  }

  private onTheWall(periods: readonly Closure[] = []): Closure[] {
    const wall = (text: string): string => wallText(this.zone.wallAt(this.zone.parse(text)));
    return periods.map(({ from, to }) => ({ from: wall(from), to: wall(to) }));
  }

  private usualHours({ shifts }: MachineHours, day: WallTime): Period[] {
    return openPeriods({ ...this.calendar, closed: [] }, day, day + DAY, { shifts });
  }

  private usualWeek({ name, own }: BaseCalendar): Markup[] {
    return Array.from({ length: 7 }, (_, at) =>
      workingDay(name, at + 1, this.usualHours(own, A_SUNDAY + at * DAY)),
    );
  }

  /**
   * Every day that has a holiday, overtime or downtime. Also every day from Monday to Friday that is never
   * worked, since ProjectLibre gives those its office hours unless they are closed by date.
   */
  private exceptions({ name, own }: BaseCalendar, [first, last]: Period): Markup[] {
    const days = new Set<WallTime>();
    for (let day = startOfDay(first); day < last; day += DAY)
      if (weekdayOf(day) < OFFICE_DAYS && this.usualHours(own, day).length === 0) days.add(day);
    const dated = [...holidaysOf(this.calendar, own), ...(own.open ?? []), ...(own.closed ?? [])];
    for (const { from, to } of dated)
      for (let day = startOfDay(wallTimeOf(from)); day < wallTimeOf(to); day += DAY) days.add(day);
    return [...days]
      .sort((a, b) => a - b)
      .map((day) => workingDay(name, 0, openPeriods(this.calendar, day, day + DAY, own), day));
  }
}

function workingDay(calendar: string, type: number, periods: readonly Period[], day?: WallTime): Markup {
  if (periods.length > MOST_WORKING_TIMES) {
    const which = day === undefined ? 'a day' : dateTime(day).slice(0, 10);
    throw new InputError(
      `Microsoft Project takes ${MOST_WORKING_TIMES} working periods a day, and ${which} has ${periods.length} in the calendar ${quoted(calendar)}.`,
    );
  }
  const times = periods.map(([from, to]) =>
    element('WorkingTime', { FromTime: dateTime(from).slice(11), ToTime: dateTime(to).slice(11) }),
  );
  return element('WeekDay', {
    DayType: type,
    DayWorking: periods.length > 0 ? 1 : 0,
    TimePeriod:
      day === undefined ? day : elements({ FromDate: dateTime(day), ToDate: dateTime(day + DAY - MINUTE) }),
    WorkingTimes: periods.length > 0 ? times : undefined,
  });
}
