import { hasOneStart, type Machine } from '../../solver/window/plan';
import { ROW_PADDING, type ItemRow } from './rows';
import type { Bar } from './scene';
import { linksOf, type Link } from './links';
import { middleOf, rowBox, showsHours, type Box, type Point, type View } from './view';
import { nowOf } from './viewport';

/** More than this many due dates on one lane would hide the work. */
const MOST_DATES_IN_A_RUN = 12;
const PIXELS_PER_LETTER = 6.1;

export interface Marker extends Point {
  readonly kind: 'due' | 'notBefore' | 'mustStartBy' | 'pin';
  /** The product's place for the first two kinds, and the machine's for the others. */
  readonly place: number;
}

/** A line down the whole chart, with its label on the axis. */
export interface Flag extends Box {
  readonly kind: 'now' | 'due' | 'release';
  readonly x: number;
  readonly label: string;
  readonly product?: number;
}

/** All that is drawn over the bars. */
export interface Marks {
  readonly markers: Marker[];
  readonly slack: { readonly from: number; readonly to: number; readonly y: number }[];
  readonly ghosts: Box[];
  readonly links: readonly Link[];
  readonly flags: readonly Flag[];
}

export const hasPinnedStart = ({ availableFrom, startBy }: Machine): boolean =>
  startBy !== undefined && startBy === availableFrom;

export function marksOf(view: View, rows: readonly ItemRow[], bars: readonly Bar[]): Marks {
  const marks: Marks = { markers: [], slack: [], ghosts: [], links: linksOf(view), flags: flagsOf(view) };
  for (const row of rows) {
    if (view.layout.grouping === 'machines') addMachineMarks(marks, view, row);
    else addProductMarks(marks, view, row);
  }
  if (view.layout.grouping === 'machines') addMatrixDates(marks, view, bars);
  addGhosts(marks, view, rows);
  return marks;
}

function addDates({ markers }: Marks, { timetable, scale }: View, place: number, y: number): void {
  for (const kind of ['notBefore', 'due'] as const) {
    const bound = timetable.plan.products[place][kind];
    if (bound !== undefined)
      markers.push({ kind, place, x: scale.x(timetable.timeline.momentOfBound(bound, 'finish')), y });
  }
}

/** A matrix product's dates stand on its lanes. An order's show only while it is selected. */
function addMatrixDates(marks: Marks, view: View, bars: readonly Bar[]): void {
  const { layout, timetable, selected } = view;
  for (const bar of bars) {
    const { step, machine, product } = bar.work;
    if (step || !hasOneStart(timetable.plan.machines[machine])) continue;
    const hasRoom = bar.isAlone
      ? !layout.byPlace[machine]?.isFolded
      : timetable.countOn(machine) <= MOST_DATES_IN_A_RUN;
    if (hasRoom || selected.product === product)
      addDates(marks, view, product, bar.isAlone ? middleOf(bar) : bar.top + 1);
  }
}

function addProductMarks(marks: Marks, view: View, row: ItemRow): void {
  const { done, due } = view.timetable.product(row.place);
  const y = middleOf(rowBox(view, row));
  addDates(marks, view, row.place, y);
  if (done > -Infinity && done < due && due < Infinity)
    marks.slack.push({ from: view.scale.x(done), to: view.scale.x(due), y });
}

function addMachineMarks({ markers, slack }: Marks, view: View, row: ItemRow): void {
  const { timetable, scale } = view;
  const { place } = row;
  const machine = timetable.plan.machines[place];
  if (!hasOneStart(machine)) return;
  const { earliestStart, latestStart } = timetable.machine(place);
  if (latestStart === Infinity) return;
  const { top, bottom } = rowBox(view, row);
  const x = scale.x(latestStart);
  const y = bottom - 2;
  if (hasPinnedStart(machine)) markers.push({ kind: 'pin', place, x, y: top + ROW_PADDING });
  else markers.push({ kind: 'mustStartBy', place, x, y });
  if (earliestStart < latestStart) slack.push({ from: scale.x(earliestStart), to: x, y });
}

/** Another scenario's times: of each row as a whole, and of the selected order's steps. */
function addGhosts({ ghosts }: Marks, view: View, rows: readonly ItemRow[]): void {
  const { ghost, layout, scale, timetable, selected } = view;
  if (!ghost) return;
  const add = (row: ItemRow | undefined, start: number, finish: number): void => {
    if (!row) return;
    const { top, bottom } = rowBox(view, row);
    ghosts.push({ left: scale.x(start), right: scale.x(finish), top: top + 1.5, bottom: bottom - 1.5 });
  };
  const steps = timetable.plan.products[selected.product ?? -1]?.steps;
  if (steps && layout.grouping === 'machines') {
    for (const was of steps.flatMap(({ id }) => ghost.steps.get(id) ?? []))
      add(
        rows.find(({ id }) => id === was.machine),
        was.start,
        was.finish,
      );
    return;
  }
  for (const row of rows) {
    const period = ghost[layout.grouping].get(row.id);
    if (period) add(row, ...period);
  }
}

function flagsOf(view: View): Flag[] {
  const { timetable, scale, selected, axis } = view;
  const flags: Flag[] = [];
  // A label covers hours or months, and never the days.
  const top = showsHours(view) ? 18 : 2;
  const add = (kind: Flag['kind'], moment: number, text: string): void => {
    const x = scale.x(moment);
    if (kind !== 'due' && (x < scale.left || x > scale.right)) return;
    let label = text;
    if (x < scale.left) label = `← ${text}`;
    if (x > scale.right) label = `${text} →`;
    const width = label.length * PIXELS_PER_LETTER + 12;
    const left = Math.max(scale.left, Math.min(scale.right - width, x - width / 2));
    flags.push({
      kind,
      x,
      label,
      product: selected.product,
      left,
      right: left + width,
      top,
      bottom: top + 15,
    });
  };

  const now = nowOf(timetable);
  if (now !== undefined) add('now', now, 'Now');
  const place = selected.product;
  if (place === undefined || !timetable.plan.products[place].steps) return flags;
  const { release } = timetable.plan.products[place];
  const { due, lateBy } = timetable.product(place);
  if (release !== undefined) add('release', timetable.timeline.momentOfBound(release, 'start'), 'Material');
  const late = lateBy > 0 ? `, ${axis.time.span(lateBy)} late` : '';
  if (due < Infinity) add('due', due, `Due ${axis.time.at(due, 'finish')}${late}`);
  return flags;
}
