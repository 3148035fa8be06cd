import { DAY, type Edge } from '../../solver/window/plan';
import type { TimeText } from '../../solver/window/text';

export interface Column {
  readonly heading: string;
  readonly hint?: string;
  /** What the column sorts by. */
  key(place: number): number | string;
  /** One line, or two: a day and a time, or a name and a note. */
  lines(place: number): string[];
}

export const nameColumn = (
  heading: string,
  name: (place: number) => string,
  note: (place: number) => string | undefined,
): Column => ({
  heading,
  key: name,
  lines: (place) => [name(place), note(place) ?? ''].filter(Boolean),
});

/** Within this of the plan's start, a day is plain without its year. */
const NEAR = 270 * DAY;

/** A day in another year has either its weekday or that year, so that the names beside it keep their room. */
function dayAndTime(time: TimeText, moment: number, edge: Edge): string[] {
  const [day, hour] = time.dayAndTime(moment, edge);
  if (!time.clock || !/\d{4}/.test(day)) return [day, hour];
  const wall = time.clock.zone.wallAt(moment) - (hour === '24:00' ? 1 : 0);
  const more =
    Math.abs(moment - time.clock.start) < NEAR ? { weekday: 'short' as const } : { year: 'numeric' as const };
  return [time.format(wall, { day: 'numeric', month: 'short', ...more }).replaceAll(',', ''), hour];
}

export const momentColumn = (
  time: TimeText,
  heading: string,
  edge: Edge,
  key: (place: number) => number,
): Column => ({
  heading,
  key,
  lines(place) {
    const moment = key(place);
    if (!Number.isFinite(moment)) return ['–'];
    return time.clock ? dayAndTime(time, moment, edge) : [time.span(moment)];
  },
});

/** Negative slack is lateness. */
export const slackColumn = (time: TimeText, hint: string, key: (place: number) => number): Column => ({
  heading: 'Slack',
  hint,
  key,
  lines(place) {
    const ticks = key(place);
    if (!Number.isFinite(ticks)) return ['–'];
    const span = time.span(Math.abs(ticks));
    return ticks < 0 ? [span, 'late'] : [span];
  },
});
