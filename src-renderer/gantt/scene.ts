import type { TimedOperation } from '../../solver/window/answers';
import {
  clockOf,
  DAY,
  toTicks,
  without,
  type Closure,
  type Period,
  type WorkingClock,
} from '../../solver/window/plan';
import type { PeriodKind } from '../calendar/periods';
import { marksOf, type Marks } from './marks';
import { operationsOf, rowsBetween, type ItemRow, type Row } from './rows';
import { isLate } from './search';
import { boxesIn, rowBox, type Box, type View } from './view';

/** Beyond this, breaks are thinner than a pixel. */
const LONGEST_SHADED = 400 * DAY;
/** A thinner or narrower bar is a plain stroke. */
const LEAST_DETAILED = 4;

export interface Bar extends Box {
  readonly work: TimedOperation;
  /** The stretches in which it runs, in pixels; between them it is paused. Absent for a plain stroke. */
  readonly pieces?: readonly Period[];
  /** The same for the changeover before it. */
  readonly changeover?: readonly Period[];
  /** Where the least wait after it ends. */
  readonly waitTo?: number;
  /** It has its lane to itself, so its label may stand beside it. */
  readonly isAlone: boolean;
  /** In a matrix it is the last work on its product, and so decides when that is done. */
  readonly decides: boolean;
  readonly isLate: boolean;
  readonly emphasis: 'dim' | 'plain' | 'lit' | 'chosen';
}

/** A machine's downtime or overtime. */
export interface Spell extends Box {
  readonly kind: PeriodKind;
  readonly machine: number;
  readonly period: Closure;
}

export interface ShownRow extends Box {
  readonly row: Row;
  /** In pixels. */
  readonly closed: readonly Period[];
}

/** What is in view, in the canvas's pixels. It is both painted and searched for what the pointer is on. */
export interface Scene extends Marks {
  readonly rows: readonly ShownRow[];
  readonly bars: readonly Bar[];
  readonly spells: readonly Spell[];
}

export function buildScene(view: View): Scene {
  const { layout, scrollTop, height } = view;
  const hours = new ShownHours(view);
  const inView = rowsBetween(layout, scrollTop, scrollTop + height);
  const items = inView.filter((row) => row.kind === 'item');
  const byMachine = layout.grouping === 'machines';
  const emphasisOf = emphasis(view);
  const bars = items.flatMap((row) => barsOf(view, row, hours, emphasisOf));
  return {
    rows: inView.map((row) => ({
      ...rowBox(view, row),
      row,
      closed: hours.closed(byMachine && row.kind === 'item' ? row.place : undefined),
    })),
    bars,
    spells: byMachine ? items.flatMap((row) => spellsOf(view, row)) : [],
    ...marksOf(view, items, bars),
  };
}

/** The hours of the plant and of each machine, as far as they are in view. */
class ShownHours {
  private readonly clocks: WorkingClock[] = [];
  private readonly shaded = new Map<WorkingClock, Period[]>();

  constructor(private readonly view: View) {}

  clock(machine?: number): WorkingClock | undefined {
    const { timeline, plan } = this.view.timetable;
    if (!timeline.wall || machine === undefined) return timeline.clock;
    this.clocks[machine] ??= clockOf(timeline.wall.calendar, plan.machines[machine]);
    return this.clocks[machine];
  }

  closed(machine?: number): Period[] {
    const { scale } = this.view;
    const [from, to] = scale.period;
    const clock = this.clock(machine);
    if (!clock || to - from > LONGEST_SHADED) return [];
    const spans =
      this.shaded.get(clock) ??
      clock.closedBetween(from, to).map(([start, end]): Period => [scale.x(start), scale.x(end)]);
    this.shaded.set(clock, spans);
    return spans;
  }
}

/** The selected order stands out with the orders that it needs, and so does what a search finds. */
function emphasis({
  selected,
  marked,
  sieve,
  timetable,
  layout,
}: View): (work: TimedOperation) => Bar['emphasis'] {
  const { products } = timetable.plan;
  const product = selected.product === undefined ? undefined : products[selected.product];
  const dimsOthers = product?.steps !== undefined && marked.size === 0 && layout.grouping === 'machines';
  const isTied = (other: number): boolean =>
    Boolean(
      product?.needs?.includes(products[other].id) || products[other].needs?.includes(product?.id ?? ''),
    );
  return (work) => {
    if (marked.size > 0 ? marked.has(work.id) : work.index === selected.job?.index) return 'chosen';
    if (work.product === selected.product && marked.size === 0) return 'lit';
    if (sieve.isSearching) return sieve.finds(work.product) ? 'plain' : 'dim';
    return dimsOthers && !isTied(work.product) ? 'dim' : 'plain';
  };
}

function barsOf(
  view: View,
  row: ItemRow,
  hours: ShownHours,
  emphasisOf: (work: TimedOperation) => Bar['emphasis'],
): Bar[] {
  const { timetable, layout, scale, sieve } = view;
  const { data, plan } = timetable;
  const all = operationsOf(timetable, layout.grouping, row.place);
  const boxOf = boxesIn(view, row, all.length);
  const [from, to] = scale.period.map((moment) => timetable.timeline.timeAt(moment));
  // Where many lanes share a pixel, one stands for all those that have nothing of their own to show.
  const stride = row.stacking === 'each' && !sieve.isSearching ? Math.floor(all.length / row.height) : 0;
  const bars: Bar[] = [];
  // On a machine, only the first job beyond the edge can have its changeover in view.
  const beyond =
    layout.grouping === 'machines' ? all.findIndex((index) => timetable.startTime(index) > to) : -1;
  all.slice(0, beyond < 0 ? all.length : beyond + 1).forEach((index, at) => {
    const product = timetable.productOf(index);
    const end = timetable.finishTime(index);
    const wait = toTicks(timetable.stepOf(index, product)?.wait ?? 0, plan.unit);
    const isOrdinary =
      end < data.done[product] && !isLate(timetable, product) && product !== view.selected.product;
    if (end + wait < from || (stride > 1 && at % stride > 0 && isOrdinary) || !sieve.shows(product)) return;

    const work = timetable.operation(index);
    const { start, finish, step, state } = work;
    const ready = hours.clock(work.machine)?.before(start, work.changeover) ?? start - work.changeover;
    const { left, right, top, bottom } = boxOf(work, at);
    if (ready > scale.period[1] || top > view.height || bottom < 0) return;
    const isDetailed = bottom - top >= LEAST_DETAILED && right - left >= LEAST_DETAILED;

    bars.push({
      work,
      left,
      right,
      top,
      bottom,
      pieces: isDetailed ? piecesOf(view, left, right, hours.closed(work.machine)) : undefined,
      changeover:
        ready < start ? piecesOf(view, scale.x(ready), left, hours.closed(work.machine)) : undefined,
      waitTo: wait > 0 ? scale.x(finish + wait) : undefined,
      isAlone: row.stacking === 'each',
      decides: !step && end === data.done[product],
      isLate: step ? state !== 'finished' && isLate(timetable, product) : end > data.due[product],
      emphasis: emphasisOf(work),
    });
  });
  return bars;
}

function piecesOf({ scale }: View, left: number, right: number, closed: readonly Period[]): Period[] {
  // A canvas grows slow and inexact far outside its edges.
  const shown: Period = [Math.max(left, scale.left - 8), Math.min(right, scale.right + 8)];
  if (shown[0] >= shown[1]) return [];
  const pieces = without([shown], closed);
  // Work can be reported in closed time.
  return pieces.length > 0 ? pieces : [shown];
}

function spellsOf(view: View, row: ItemRow): Spell[] {
  const { scale, timetable } = view;
  const zone = timetable.timeline.wall?.zone;
  if (!zone) return [];
  const { open = [], closed = [] } = timetable.plan.machines[row.place];
  const spell = (kind: PeriodKind, period: Closure): Spell => ({
    ...rowBox(view, row),
    left: Math.max(scale.left, scale.x(zone.parse(period.from))),
    right: Math.min(scale.right, scale.x(zone.parse(period.to))),
    kind,
    machine: row.place,
    period,
  });
  return [
    ...open.map((period) => spell('overtime', period)),
    ...closed.map((period) => spell('downtime', period)),
  ].filter(({ left, right }) => left < right);
}
