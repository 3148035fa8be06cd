import { Temporal } from 'temporal-polyfill';
import { DAY, MINUTE, SECOND, WEEK } from './units';

/** What a wall clock shows, as the milliseconds since 1970 at which a UTC clock shows the same. */
export type WallTime = number;

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)T((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?)(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/;

export function wallTimeOf(dateTime: string): WallTime {
  const [, date, time] = DATE_TIME.exec(dateTime) ?? [];
  return Date.parse(`${date}T${time}Z`);
}

/** `2027-03-01T06:00`, with seconds only where there are some. */
export const wallText = (wall: WallTime): string =>
  new Date(wall).toISOString().replace(/(:00)?\.000Z$|Z$/, '');

export function isLocalDateTime(text: string): boolean {
  const wall = wallTimeOf(text);
  // `Date.parse` lets 30 February roll over into March.
  return (
    !Number.isNaN(wall) && text >= '1800' && text < '2400' && wallText(wall).startsWith(text.slice(0, 10))
  );
}

export function isTimeZone(name: string): boolean {
  try {
    return (
      Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(name).timeZoneId.toLowerCase() ===
      name.toLowerCase()
    );
  } catch {
    return false;
  }
}

export const startOfDay = (wall: WallTime): WallTime => Math.floor(wall / DAY) * DAY;

/** 0 for Monday. 1970 began on a Thursday. */
export const weekdayOf = (wall: WallTime): number => (((Math.floor(wall / DAY) + 3) % 7) + 7) % 7;

const twoDigits = (count: number): string => String(count).padStart(2, '0');
const TIMES_OF_DAY = Array.from(
  { length: 24 * 60 },
  (_, at) => `${twoDigits(Math.floor(at / 60))}:${twoDigits(at % 60)}`,
);

const MOST_DATES_KEPT = 200_000;

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, work: () => Value): Value {
  const found = known.get(key);
  if (found !== undefined) return found;
  const value = work();
  known.set(key, value);
  return value;
}

/** Converts between instants and a zone's wall clock, asking the zone database about once a week. */
export class Zone {
  private readonly weeklyOffsets = new Map<number, number>();

  /** By week in which the clocks change: the instant at which they do. */
  private readonly changes = new Map<number, number>();
  private readonly dates = new Map<number, string>();
  /** Every solve reads all of a plan's dates again. */
  private readonly instants = new Map<string, number>();

  constructor(readonly name: string) {}

  wallAt(instant: number): WallTime {
    return instant + this.offsetAt(instant);
  }

  /** A time that a clock change repeats is its first occurrence; one it skips moves on by the change. */
  instantAt(wall: WallTime): number {
    const before = this.offsetAt(wall - DAY);
    if (before === this.offsetAt(wall + DAY)) return wall - before;
    return Temporal.PlainDateTime.from(wallText(wall)).toZonedDateTime(this.name).epochMilliseconds;
  }

  /** The instant of a local date-time. An offset, where it has one, settles a repeated hour. */
  parse(dateTime: string): number {
    if (this.instants.size > MOST_DATES_KEPT) this.instants.clear();
    return remembered(this.instants, dateTime, () => {
      const hasOffset = dateTime.length > 16 && DATE_TIME.exec(dateTime)?.[3];
      return hasOffset ? Date.parse(dateTime) : this.instantAt(wallTimeOf(dateTime));
    });
  }

  /** The shortest text that `parse` reads as this instant. */
  localText(instant: number): string {
    const wall = this.wallAt(instant);
    return wallText(wall) + (this.instantAt(wall) === instant ? '' : this.offsetText(instant));
  }

  /** ISO 8601 with seconds and offset. An answer has tens of thousands, so no `Date` is made for each. */
  isoText(instant: number): string {
    const wall = this.wallAt(instant);
    const day = startOfDay(wall);
    const date = remembered(this.dates, day, () => new Date(day).toISOString().slice(0, 11));
    const minutes = Math.floor((wall - day) / MINUTE);
    const rest = wall - day - minutes * MINUTE;
    const seconds =
      rest === 0 ? ':00' : new Date(rest).toISOString().slice(16, rest % SECOND === 0 ? 19 : 23);
    return date + TIMES_OF_DAY[minutes] + seconds + this.offsetText(instant);
  }

  private offsetText(instant: number): string {
    const minutes = Math.round(this.offsetAt(instant) / MINUTE);
    return (minutes < 0 ? '-' : '+') + TIMES_OF_DAY[Math.abs(minutes)];
  }

  private offsetAt(instant: number): number {
    const week = Math.floor(instant / WEEK);
    const offset = this.weeklyOffset(week);
    if (offset === this.weeklyOffset(week + 1)) return offset;
    const change = remembered(this.changes, week, () => this.changeAfter(week * WEEK));
    return instant < change ? offset : this.weeklyOffset(week + 1);
  }

  private weeklyOffset(week: number): number {
    return remembered(this.weeklyOffsets, week, () => this.lookUp(week * WEEK));
  }

  private changeAfter(instant: number): number {
    const moment = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(this.name);
    return moment.getTimeZoneTransition('next')?.epochMilliseconds ?? instant;
  }

  private lookUp(instant: number): number {
    const moment = Temporal.Instant.fromEpochMilliseconds(Math.floor(instant));
    return moment.toZonedDateTimeISO(this.name).offsetNanoseconds / 1e6;
  }
}

const zones = new Map<string, Zone>();

export function zoneOf(name: string): Zone {
  const zone = zones.get(name) ?? new Zone(name);
  zones.set(name, zone);
  return zone;
}
