import { quantile, range } from 'd3-array';
import { shallowRef } from 'vue';
import type { Timetable } from '../../solver/window/answers';
import { LIMITS, MINUTE, SECOND, type Period } from '../../solver/window/plan';
import type { Folding } from '../../solver/window/text';

const NARROWEST = 10 * SECOND;
const LEAD_IN = 20 * MINUTE;
const SAMPLE = 200;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export const nowOf = ({ plan, timeline }: Timetable): number | undefined =>
  plan.now === undefined ? undefined : timeline.momentOfBound(plan.now, 'start');

/** A calendar is unrolled only so far. */
export function limitsOf({ timeline: { clock } }: Timetable): Period {
  return clock ? [clock.start - LIMITS.ticks, clock.start + LIMITS.ticks] : [-Infinity, Infinity];
}

/** The stretch that holds all the work and, if wanted, those due dates and earliest starts that are not far off. */
export function extentOf({ data, timeline, plan }: Timetable, withDates: boolean): Period {
  const { makespan } = data;
  let from = data.machines.start.reduce((least, start) => Math.min(least, start), makespan);
  let to = makespan;
  if (withDates) {
    const reach = makespan - from;
    const soonest = from - reach;
    for (const start of data.earliestStart.subarray(0, plan.machines.length))
      if (start >= soonest) from = Math.min(from, start);
    for (const due of data.due) if (due <= makespan + 2 * reach) to = Math.max(to, due);
  }
  const start = timeline.momentOf(from, 'start');
  return [start, Math.max(start, timeline.momentOf(to, 'finish'))];
}

/** Where a planner looks first: from just before now, and no further than leaves most jobs room for a label. */
export function openingView(
  timetable: Timetable,
  extent: Period,
  folding: Folding,
  labelsAcross: number,
): Period {
  const { count, data } = timetable;
  const [first, last] = extent.map((moment) => folding.positionOf(moment));
  // An even stride would meet the same step of each order.
  const lengths = range(SAMPLE).map((at) => data.length[Math.floor(((at * GOLDEN_RATIO) % 1) * count)]);
  const shortJob = quantile(lengths, 0.3) ?? 0;
  const readable = shortJob > 0 ? shortJob * labelsAcross : Infinity;
  const now = folding.positionOf(nowOf(timetable) ?? extent[0]);
  const from = now < last ? Math.max(first, now - Math.min(readable, last - now) / 6) : first;
  const to = last - from > 1.5 * readable ? from + readable : last;
  return [folding.momentAt(from), folding.momentAt(to)];
}

/** The stretch of time in view. It follows the schedule until the user takes over. */
export class Viewport {
  readonly period = shallowRef<Period>([0, NARROWEST]);
  private isFollowing = true;

  constructor(
    private readonly folding: () => Folding,
    private readonly limits: () => Period,
  ) {}

  fit(extent: Period): void {
    const [from, to] = this.positionsOf(extent);
    const margin = Math.max(NARROWEST, (to - from) / 60);
    // A full margin would reach back across a fold, into a day before the plan.
    const before = this.folding().folds.length > 0 ? Math.min(margin, LEAD_IN) : margin;
    this.show(from - before, to + margin);
    this.isFollowing = true;
  }

  /** Keeps still while the schedule is well in view, so that the user sees the bars move and not the axis. */
  follow(extent: Period): void {
    const [from, to] = this.positionsOf(this.period.value);
    const [first, last] = this.positionsOf(extent);
    const isWellInView = first >= from && last <= to && last - first > (to - from) / 2;
    if (this.isFollowing && !isWellInView) this.fit(extent);
  }

  /** `pivot` is the share of the width that stays put. */
  zoom(factor: number, pivot = 0.5): void {
    const [from, to] = this.positionsOf(this.period.value);
    const length = Math.min(LIMITS.ticks, Math.max(NARROWEST, (to - from) / factor));
    const start = from + pivot * (to - from - length);
    this.show(start, start + length);
  }

  /** By a share of the width. */
  pan(share: number): void {
    const [from, to] = this.positionsOf(this.period.value);
    this.show(from + share * (to - from), to + share * (to - from));
  }

  /** Pans to a stretch of which nothing is in view. */
  reveal(period: Period): void {
    const [from, to] = this.positionsOf(this.period.value);
    const [first, last] = this.positionsOf(period);
    if (last < from || first > to) this.pan((first - from) / (to - from) - 0.15);
  }

  private positionsOf([from, to]: Period): Period {
    return [this.folding().positionOf(from), this.folding().positionOf(to)];
  }

  private show(from: number, to: number): void {
    const [least, most] = this.positionsOf(this.limits());
    const length = Math.min(to - from, most - least);
    const start = Math.max(least, Math.min(from, most - length));
    this.period.value = [this.folding().momentAt(start), this.folding().momentAt(start + length)];
    this.isFollowing = false;
  }
}
