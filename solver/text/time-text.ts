import { once } from '../algebra/once';
import { UNITS, type Bound, type Unit } from '../plan/types';
import {
  boundToTicks,
  clockOf,
  instantOf,
  type Edge,
  type TimeBasis,
  type WorkingClock,
} from '../plan/time/clock';
import { dateOrderOf } from './read-date';
import { decimalMarkOf } from './read-number';
import { DAY, fromTicks, HOUR, MINUTE, SECOND, TICKS_PER, UNIT_SYMBOL } from '../plan/time/units';
import { startOfDay, wallText, type WallTime } from '../plan/time/zone';

/** Writes a plan's times for a reader: dates where it has a calendar, plain numbers where it has none. */
export class TimeText {
  readonly clock: WorkingClock | undefined;
  private readonly formats = new Map<string, Intl.DateTimeFormat>();
  private readonly decimalMark: string;
  private readonly dateStyle = once(() => ({
    mark: /[./-]/.exec(this.format(0, {}))?.[0] ?? '-',
    order: dateOrderOf(this.locale),
  }));

  constructor(
    readonly basis: TimeBasis,
    readonly locale: string,
  ) {
    this.clock = basis.calendar && clockOf(basis.calendar);
    this.decimalMark = decimalMarkOf(locale);
  }

  /** For a cell under a heading that names the unit: `90`, or `1 h 40 min` where decimals would round. */
  amount(ticks: number): string {
    const { unit } = this.basis;
    return (ticks * 1000) % TICKS_PER[unit] === 0 ? this.number(fromTicks(ticks, unit)) : this.inParts(ticks);
  }

  /** A length of time with its unit. Without a calendar it keeps the plan's unit, so that sums add up. */
  span(ticks: number): string {
    const { unit, calendar } = this.basis;
    if (ticks !== 0 && (calendar || (ticks * 1000) % TICKS_PER[unit] !== 0)) return this.inParts(ticks);
    return `${this.amount(ticks)} ${UNIT_SYMBOL[unit]}`;
  }

  /** Minutes are noise beside many hours. */
  roughSpan(ticks: number, round = Math.round): string {
    if (!this.clock || ticks < MINUTE) return this.span(ticks);
    const step = ticks >= 10 * HOUR ? HOUR : MINUTE;
    return this.span(round(ticks / step) * step);
  }

  signedSpan(ticks: number): string {
    return `${ticks < 0 ? '−' : '+'}${this.span(Math.abs(ticks))}`;
  }

  /** A time of the timetable: an instant where the plan has a calendar, and ticks where it has none. */
  at(moment: number, edge: Edge): string {
    return this.clock ? this.instant(moment, edge) : this.span(moment);
  }

  /** The same for an amount of the plant's working time since the plan's start. */
  moment(ticks: number, edge: Edge): string {
    return this.clock ? this.instant(instantOf(this.clock, ticks, edge), edge) : this.span(ticks);
  }

  /** A bound as it was given: a date in closed time stays that date. */
  bound(bound: Bound, edge: Edge): string {
    if (typeof bound === 'string' && this.clock) return this.instant(this.clock.zone.parse(bound), edge);
    return this.moment(boundToTicks(bound, this.basis), edge);
  }

  /** The text to edit or copy, which reads back as the same bound. */
  editableBound(bound: Bound, edge: Edge): string {
    if (typeof bound === 'number') {
      const ticks = boundToTicks(bound, this.basis);
      return this.clock ? this.span(ticks) : this.amount(ticks);
    }
    const [, year, month, day, time] = /^(\d+)-(\d+)-(\d+)T(.*)$/.exec(bound) ?? [];
    if (edge === 'finish' && time === '00:00') {
      return this.editableBound(`${wallText(Date.parse(`${bound}Z`) - DAY).slice(0, 10)}T24:00`, edge);
    }
    const { mark, order } = this.dateStyle();
    const parts = { dmy: [day, month, year], mdy: [month, day, year], ymd: [year, month, day] };
    return `${parts[order].join(mark)} ${time}`;
  }

  instant(instant: number, edge: Edge): string {
    return this.dayAndTime(instant, edge).join(' ');
  }

  dayAndTime(instant: number, edge: Edge): [day: string, time: string] {
    const wall = this.clock?.zone.wallAt(instant) ?? instant;
    // What is due at midnight is due on the day that ends then.
    if (edge === 'finish' && wall === startOfDay(wall)) return [this.day(wall - DAY), '24:00'];
    const seconds: Intl.DateTimeFormatOptions = {
      ...(wall % MINUTE !== 0 && { second: '2-digit' }),
      ...(wall % SECOND !== 0 && { fractionalSecondDigits: 3 }),
    };
    return [this.day(wall), this.format(wall, { hour: '2-digit', minute: '2-digit', ...seconds })];
  }

  /** The year is named only when it is not the year in which the plan starts. */
  day(wall: WallTime): string {
    const year = this.isStartYear(wall) ? undefined : 'numeric';
    return this.format(wall, { weekday: 'short', day: 'numeric', month: 'short', year }).replaceAll(',', '');
  }

  /** Counted from Monday, as 1 January 2024 was one. */
  weekday(at: number, length: 'short' | 'long'): string {
    return this.format(Date.UTC(2024, 0, 1 + at), { weekday: length });
  }

  /** Shop floors run on the 24-hour clock, whatever the locale's habit. */
  format(wall: WallTime, options: Intl.DateTimeFormatOptions): string {
    const key = JSON.stringify(options);
    const format =
      this.formats.get(key) ??
      new Intl.DateTimeFormat(this.locale, {
        ...options,
        timeZone: 'UTC',
        hourCycle: 'h23',
        calendar: 'gregory',
      });
    this.formats.set(key, format);
    return format.format(wall);
  }

  private isStartYear(wall: WallTime): boolean {
    return this.basis.calendar?.start.startsWith(String(new Date(wall).getUTCFullYear())) ?? false;
  }

  private number(value: number): string {
    return String(value).replace('.', this.decimalMark);
  }

  /** A day is 24 working hours, which misleads beside shifts, so only plans kept in days see it. */
  private inParts(ticks: number): string {
    const units: Unit[] = UNITS.filter((unit) => unit !== 'day' || this.basis.unit === 'day').reverse();
    let rest = Math.abs(ticks);
    const parts = units.flatMap((unit) => {
      const amount = unit === 'second' ? rest / SECOND : Math.floor(rest / TICKS_PER[unit]);
      rest %= TICKS_PER[unit];
      return amount > 0 ? [`${this.number(amount)} ${UNIT_SYMBOL[unit]}`] : [];
    });
    return (ticks < 0 ? '-' : '') + parts.join(' ');
  }
}
