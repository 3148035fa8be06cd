import { greatest } from 'd3-array';
import { merged, nameOf, without, type Period } from '../../solver/window/plan';
import { severalAtOnce, type Mark } from '../../solver/window/text';
import type { Colour } from './colours';
import { through, type Pen } from './pen';
import type { ItemRow } from './rows';
import type { Bar, Scene, ShownRow, Spell } from './scene';
import { isLate } from './search';
import { AXIS_HEIGHT, middleOf, PIXELS_PER_MARK, showsHours, type View } from './view';

const LEAST_TWO_LINE_HEIGHT = 30;

const isSelected = ({ layout, selected }: View, { row }: ShownRow): boolean =>
  row.kind === 'item' && row.place === (layout.grouping === 'machines' ? selected.machine : selected.product);

export function shadeClosedTime(pen: Pen, { closed, top, bottom }: ShownRow): void {
  for (const [from, to] of closed) pen.box('closed', from, top, to - from, bottom - top + 1);
}

function marksInView(view: View): { fine: Mark[]; coarse: Mark[] } {
  const { axis, scale } = view;
  const [from, to] = scale.period;
  // As many as there would be if nothing were folded.
  const { fine, coarse } = axis.marks(from, to, (to - from) / scale.ticksPerPixel / PIXELS_PER_MARK);
  const isHourly = showsHours(view);
  return { fine: fine.filter(({ position }) => !isHourly || !scale.folding.isFolded(position)), coarse };
}

/** What lies behind the bars: closed time, downtime, overtime, the time marks and the rows' rules. */
export function paintBackdrop(pen: Pen, view: View, scene: Scene): void {
  const { scale, width, height } = view;
  pen.box('surface', 0, 0, width, height);
  for (const shown of scene.rows) shadeClosedTime(pen, shown);
  for (const spell of scene.spells) paintSpell(pen, spell);
  const marks = marksInView(view);
  const bottom = scene.rows.at(-1)?.bottom ?? AXIS_HEIGHT;
  for (const { position } of marks.fine)
    if (!scale.folding.isFolded(position)) pen.box('line', Math.round(scale.x(position)), 0, 1, bottom);
  for (const { row, top, bottom } of scene.rows) {
    if (row.kind === 'group') pen.box('sunken', 0, top, width, row.height);
    pen.box('line', 0, bottom, width, 1);
  }
  pen.box('surface', 0, 0, width, AXIS_HEIGHT);
  pen.clipped(scale.left, 0, width, AXIS_HEIGHT, () => paintAxis(pen, view, scene, marks));
  pen.box('line-strong', 0, AXIS_HEIGHT - 1, width, 1);
}

function paintSpell(pen: Pen, spell: Spell): void {
  const { kind, left, right, top, bottom } = spell;
  pen.box(kind === 'downtime' ? 'caution-soft' : 'accent-soft', left, top, right - left, bottom - top);
  if (kind === 'downtime') pen.faintly(0.25, () => pen.hatch('caution', spell));
  else for (const y of [top, bottom - 1.5]) pen.box('accent', left, y, right - left, 1.5);
}

/** It stands in the widest stretch of the period in which no job runs. */
export function paintSpellLabel(pen: Pen, spell: Spell, bars: readonly Bar[]): void {
  const { kind, period, machine } = spell;
  const taken = bars
    .filter(({ work }) => work.machine === machine)
    .flatMap((bar) => bar.pieces ?? [])
    .map(([from, to]): Period => [from, to]);
  const free = greatest(without([[spell.left, spell.right]], merged(taken)), ([from, to]) => to - from);
  if (!free) return;
  const label = period.name ?? (kind === 'downtime' ? 'Down' : 'Overtime');
  pen.font(10, 600);
  pen.text(
    kind === 'downtime' ? 'caution' : 'accent',
    label,
    free[0] + 3,
    middleOf(spell) + 0.5,
    free[1] - free[0] - 5,
  );
}

/** A narrow day does without its month, and then without its weekday. */
function formsOf(label: string): string[] {
  const [, day] = /\p{L}.* (\d\d?)\b/u.exec(label) ?? [];
  return day ? [label, `${label.split(' ')[0]} ${day}`, day] : [label];
}

function paintAxis(
  pen: Pen,
  { scale, width }: View,
  scene: Scene,
  marks: ReturnType<typeof marksInView>,
): void {
  /** A label that has no room before the next mark is left out, as a folded weekend's are. */
  const labelled = (all: readonly Mark[], draw: (label: string, left: number, x: number) => void): void =>
    all.forEach(({ position, label }, at) => {
      const x = Math.round(scale.x(position));
      const left = Math.max(scale.left, x) + 4;
      const next = all[at + 1] ? scale.x(all[at + 1].position) : width;
      const shown = formsOf(label).find((form) => left + pen.widthOf(form) + 2 <= next);
      if (shown) draw(shown, left, x);
    });

  const isCovered = (label: string, left: number, y: number): boolean =>
    scene.flags.some(
      (flag) => flag.left < left + pen.widthOf(label) && flag.right > left && flag.top < y && flag.bottom > y,
    );

  pen.font(11);
  labelled(marks.fine, (label, left, x) => {
    // A day goes on past the left edge, but an hour's label would mislead there.
    if ((x < scale.left && !/\p{L}/u.test(label)) || isCovered(label, left, AXIS_HEIGHT - 8)) return;
    pen.box('line-strong', x, AXIS_HEIGHT - 15, 1, 15);
    pen.text('muted', label, left, AXIS_HEIGHT - 8);
  });
  pen.font(11, 600);
  labelled(marks.coarse, (label, left, x) => {
    pen.box('line-strong', x, 3, 1, 14);
    if (!isCovered(label, left, 10)) pen.text('ink', label, left, 10);
  });
}

/** The line under a row's name, or beside it in a low row. */
function noteOn({ timetable, layout }: View, { place }: ItemRow): string | undefined {
  const { machines, products } = timetable.plan;
  return layout.grouping === 'machines' ? severalAtOnce(machines[place]) : products[place].details?.Part;
}

export function paintNames(pen: Pen, view: View, scene: Scene, isBlamed: (row: ItemRow) => boolean): void {
  const { timetable, layout, scale } = view;
  for (const shown of scene.rows) {
    const { row, top, bottom } = shown;
    if (row.kind === 'group') {
      pen.font(11, 600);
      pen.text('muted', row.name, 12, middleOf(shown) + 1, view.width);
      continue;
    }
    pen.box(isSelected(view, shown) ? 'accent-soft' : 'surface', 0, top, scale.left, row.height - 1);
    const note = noteOn(view, row);
    const hasTwoLines = note !== undefined && row.height >= LEAST_TWO_LINE_HEIGHT;
    const textHeight = hasTwoLines ? 13 : 0;
    // The name of a tall row stays in sight for as long as the row does.
    const band = Math.min(row.height - 1, 44);
    const y = Math.min(Math.max(top, AXIS_HEIGHT), bottom - band) + (band - textHeight) / 2 + 1;
    const isAtFault = isBlamed(row) || (layout.grouping === 'products' && isLate(timetable, row.place));
    const colour: Colour = isAtFault ? 'danger' : 'ink';
    const name = (isAtFault ? '⚠ ' : '') + nameOf(timetable.plan[layout.grouping][row.place]);
    const room = scale.left - (row.isFolded === undefined ? 16 : 30);
    pen.font(12, 500);
    pen.text(colour, name, 12, y, room);
    const taken = hasTwoLines ? 0 : pen.widthOf(name) + 6;
    pen.font(10.5);
    if (note) pen.text('muted', note, 12 + taken, y + textHeight, scale.left - 16 - taken);
    if (row.isFolded !== undefined) paintChevron(pen, scale.left - 11, y, row.isFolded);
  }
  pen.box('line-strong', scale.left - 1, AXIS_HEIGHT, 1, view.height);
}

function paintChevron(pen: Pen, x: number, y: number, isFolded: boolean): void {
  const shape = isFolded
    ? through([x - 2, y - 4], [x + 2, y], [x - 2, y + 4])
    : through([x - 4, y - 2], [x, y + 2], [x + 4, y - 2]);
  pen.stroke('muted', shape, { width: 1.5 });
}
