import { bisectRight } from 'd3-array';
import { clockOf, hasOwnHours } from '../plan/time/clock';
import { merged, without, type Period } from '../plan/time/open-periods';
import { DAY, HOUR, MINUTE } from '../plan/time/units';
import { runsOneAtATime } from '../plan/types';
import type { Timetable } from '../schedule/timetable';

/** Room for a bar's label. */
const SHOWN_OF_A_JOB = 3 * HOUR;

/** What is left of a fold, so that a night and a weekend can still be seen and told apart. */
const keptOf = ([from, to]: Period): number => (to - from > DAY ? HOUR : 30 * MINUTE);

/** A time line with some stretches squeezed. A position is a moment less all that is folded before it. */
export class Folding {
  readonly folds: readonly Period[];
  /** The beginning and end of each fold in turn, as moments and as positions. */
  private readonly moments: number[];
  private readonly positions: number[] = [];

  constructor(periods: readonly Period[] = []) {
    this.folds = periods.filter((period) => period[1] - period[0] > keptOf(period));
    this.moments = this.folds.flat();
    let lost = 0;
    for (const fold of this.folds) {
      this.positions.push(fold[0] - lost, fold[0] - lost + keptOf(fold));
      lost += fold[1] - fold[0] - keptOf(fold);
    }
  }

  positionOf(moment: number): number {
    return mapped(moment, this.moments, this.positions);
  }

  momentAt(position: number): number {
    return mapped(position, this.positions, this.moments);
  }

  isFolded(moment: number): boolean {
    return bisectRight(this.moments, moment) % 2 === 1;
  }
}

function mapped(value: number, from: readonly number[], to: readonly number[]): number {
  const passed = bisectRight(from, value);
  if (passed === 0) return value;
  const last = passed - 1;
  const slope = passed % 2 === 1 ? (to[passed] - to[last]) / (from[passed] - from[last]) : 1;
  return to[last] + slope * (value - from[last]);
}

/**
 * The time within a range in which nobody works. A rack or an unattended machine that runs round the
 * clock keeps no night open, but only the beginning of a job that would vanish whole into the fold.
 */
export function idleTime(timetable: Timetable, [from, to]: Period): Period[] {
  const { clock, wall } = timetable.timeline;
  if (!clock) return [];
  const { machines } = timetable.plan;
  const manned = (wall ? machines : []).filter(
    (machine) => hasOwnHours(machine) && machine.shifts?.length !== 0,
  );
  const clocks = new Set([clock, ...manned.map((machine) => clockOf(clock.calendar, machine))]);
  const idle = without([[from, to]], merged([...clocks].flatMap((each) => each.openBetween(from, to))));

  const starts = idle.map(([start]) => start);
  const worked: Period[] = [];
  machines.forEach((machine, place) => {
    if (!wall || machine.shifts?.length !== 0 || !runsOneAtATime(machine)) return;
    for (const index of timetable.indexesOn(place)) {
      const at = bisectRight(starts, timetable.startTime(index)) - 1;
      if (at >= 0 && timetable.finishTime(index) <= idle[at][1])
        worked.push([
          timetable.startTime(index),
          Math.min(timetable.finishTime(index), timetable.startTime(index) + SHOWN_OF_A_JOB),
        ]);
    }
  });
  return without(idle, merged(worked));
}

/** Between moments and a chart's pixels. */
export class TimeScale {
  readonly ticksPerPixel: number;
  private readonly origin: number;

  constructor(
    readonly folding: Folding,
    readonly period: Period,
    readonly left: number,
    readonly right: number,
  ) {
    this.origin = folding.positionOf(period[0]);
    this.ticksPerPixel = (folding.positionOf(period[1]) - this.origin) / (right - left);
  }

  x(moment: number): number {
    return this.left + (this.folding.positionOf(moment) - this.origin) / this.ticksPerPixel;
  }

  momentAt(x: number): number {
    return this.folding.momentAt(this.origin + (x - this.left) * this.ticksPerPixel);
  }
}
