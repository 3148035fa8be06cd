import type { TimedOperation, Timetable } from '../../solver/window/answers';
import { HOUR } from '../../solver/window/plan';
import type { TimeAxis, TimeScale } from '../../solver/window/text';
import type { Answers } from '../../src-main/app/bridge';
import type { Solved } from '../state/schedule';
import type { Colouring } from './colours';
import { operationsOf, packingOf, ROW_PADDING, type ItemRow, type Layout, type Row } from './rows';
import type { Sieve } from './search';

export const AXIS_HEIGHT = 34;
export const PIXELS_PER_MARK = 52;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** All that decides what the chart shows. The rows' names take the canvas up to `scale.left`. */
export interface View {
  readonly solved: Solved;
  readonly timetable: Timetable;
  readonly layout: Layout;
  readonly axis: TimeAxis;
  readonly scale: TimeScale;
  readonly scrollTop: number;
  readonly width: number;
  readonly height: number;
  /** Places in the plan, and the operation that the selection comes down to. */
  readonly selected: { readonly machine?: number; readonly product?: number; readonly job?: TimedOperation };
  readonly marked: ReadonlySet<string>;
  readonly sieve: Sieve;
  readonly colouring: Colouring;
  readonly ghost?: Answers['ghost'];
}

/** Whether the axis has days over hours, and not months over days. */
export const showsHours = ({ scale, axis }: View): boolean =>
  axis.time.clock !== undefined && scale.ticksPerPixel * PIXELS_PER_MARK <= 12 * HOUR;

const topOf = ({ scrollTop }: View, row: Row): number => AXIS_HEIGHT + row.top - scrollTop;

export function rowBox(view: View, row: Row): Box {
  const top = topOf(view, row);
  return { left: view.scale.left, right: view.width, top, bottom: top + row.height - 1 };
}

export const rowOfJob = ({ layout }: View, { machine, product }: TimedOperation): ItemRow | undefined =>
  layout.byPlace[layout.grouping === 'machines' ? machine : product];

/** Gives the box of each of a row's `count` jobs, by its place among them. */
export function boxesIn(view: View, row: ItemRow, count: number): (job: TimedOperation, at: number) => Box {
  const packing = row.stacking === 'packed' ? packingOf(view.timetable.onMachine(row.place)) : undefined;
  const lanes = packing?.count ?? (row.stacking === 'each' ? count : 1);
  const first = topOf(view, row) + ROW_PADDING;
  const height = (row.height - 2 * ROW_PADDING - 1) / lanes;
  return ({ start, finish }, at) => {
    const top = first + height * (packing?.laneOf[at] ?? Math.min(at, lanes - 1));
    return { left: view.scale.x(start), right: view.scale.x(finish), top, bottom: top + height };
  };
}

/** Where a job is drawn, in view or not; undefined if its row is filtered out. */
export function boxOf(view: View, job: TimedOperation): Box | undefined {
  const row = rowOfJob(view, job);
  if (!row) return undefined;
  const all = operationsOf(view.timetable, view.layout.grouping, row.place);
  return boxesIn(view, row, all.length)(job, all.indexOf(job.index));
}

export const middleOf = ({ top, bottom }: Box): number => (top + bottom) / 2;
