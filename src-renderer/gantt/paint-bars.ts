import { greatest } from 'd3-array';
import { nameOf, without, type Period } from '../../solver/window/plan';
import type { Labels } from '../../solver/window/text';
import { colourOf, type Colour } from './colours';
import { isPinned } from './jobs';
import { rounded, through, type Pen } from './pen';
import type { Bar } from './scene';
import { middleOf, type Box, type View } from './view';
import { nowOf } from './viewport';

const LEAST_LABELLED_HEIGHT = 11;
/** A label runs on across a pause that is narrower than this. */
const NARROW_PAUSE = 14;

export function paintPin(pen: Pen, x: number, y: number, length: number): void {
  pen.box('ink', x - 0.75, y, 1.5, length);
  pen.fill('surface', (path) => path.arc(x, y, 4.25, 0, 2 * Math.PI));
  pen.fill('ink', (path) => path.arc(x, y, 3.25, 0, 2 * Math.PI));
}

const within = ({ scale }: View, x: number): number => Math.max(scale.left - 8, Math.min(scale.right + 8, x));

/** A hair of the background parts each bar from the next. */
const boxOfPiece = ({ top, bottom }: Bar, [left, right]: Period): Box => ({
  left: left + 0.5,
  right: right - 0.5,
  top: top + 0.5,
  bottom: bottom - 0.5,
});

export function paintBar(pen: Pen, view: View, bar: Bar): void {
  const { top, bottom, pieces, work } = bar;
  const colour = colourOf(view, bar);
  const left = within(view, bar.left);
  const right = within(view, bar.right);
  if (!pieces) {
    const width = Math.max(1, right - left - 0.25);
    pen.box(colour, left, top, width, Math.max(1, bottom - top - 0.5));
    if (bar.isLate) pen.box('danger', left, top, width, Math.max(1, (bottom - top) / 5));
    return;
  }
  paintChangeover(pen, bar);
  paintPauses(pen, bar, colour, without([[left, right]], pieces));
  for (const piece of pieces) {
    const box = boxOfPiece(bar, piece);
    pen.fill(colour, rounded(box));
    if (bar.isLate) pen.stroke('danger', rounded(shrunk(box, 0.6)), { width: 1.25 });
  }
  if (bar.isLate) paintLateCorner(pen, bar, pieces);
  // The end stroke says what the colour says.
  if (bar.decides) pen.box('ink', right - 2.5, top, 2, bottom - top);
  if (work.state === 'started') {
    const now = view.scale.x(nowOf(view.timetable) ?? work.start);
    for (const [from, to] of pieces)
      pen.box('ink', from, bottom - 4, Math.max(0, Math.min(to, now) - from), 3.5);
  }
}

/** Only a shadow of it crosses a folded night, and only a thread a longer pause. */
function paintPauses(pen: Pen, bar: Bar, colour: Colour, pauses: readonly Period[]): void {
  const y = middleOf(bar);
  const foot = bar.bottom - 2;
  const height = bar.bottom - bar.top;
  for (const [from, to] of pauses) {
    if (to - from >= NARROW_PAUSE) pen.stroke('muted', through([from, foot], [to, foot]), { dash: [2, 2] });
    else pen.faintly(0.5, () => pen.box(colour, from - 0.5, y - 0.3 * height, to - from + 1, 0.6 * height));
  }
}

const shrunk = ({ left, right, top, bottom }: Box, by: number): Box => ({
  left: left + by,
  right: right - by,
  top: top + by,
  bottom: bottom - by,
});

/** A turned-down corner, so that lateness shows without colour. */
function paintLateCorner(pen: Pen, bar: Bar, pieces: readonly Period[]): void {
  const last = pieces.at(-1);
  if (!last) return;
  const { left, right, top, bottom } = boxOfPiece(bar, last);
  const size = Math.min(7, right - left, bottom - top);
  pen.fill('danger', through([right - size, top], [right, top], [right, top + size]));
}

function paintChangeover(pen: Pen, { changeover = [], top, bottom }: Bar): void {
  const inset = (bottom - top) / 5;
  for (const [left, right] of changeover) {
    pen.box('line-strong', left, top + inset, right - left, bottom - top - 2 * inset);
    pen.hatch('muted', { left, right, top: top + inset, bottom: bottom - inset });
  }
}

/** What may reach over the neighbouring bars, and so is painted after them all. */
export function paintBarMarks(pen: Pen, view: View, bar: Bar): void {
  const { left, top, bottom, waitTo, emphasis } = bar;
  const right = within(view, bar.right);
  if (waitTo !== undefined && bar.pieces) {
    const end = within(view, waitTo);
    pen.stroke(
      'ink',
      through([right, bottom - 3], [right, bottom + 1], [end, bottom + 1], [end, bottom - 3]),
    );
  }
  if (emphasis === 'lit' || emphasis === 'chosen') {
    const box = { left: within(view, left), right, top, bottom };
    if (emphasis === 'lit') pen.stroke('ink', rounded(shrunk(box, bar.isLate ? -0.5 : 0.25)));
    else pen.stroke('ink', rounded(shrunk(box, -0.75), 4), { width: 2 });
  }
  if (isPinned(bar.work)) paintPin(pen, left + 0.5, top + 1, bottom - top - 1);
}

/** The widest stretch in view that has no wide pause in it. */
function labelSpace({ scale }: View, pieces: readonly Period[]): Period | undefined {
  const joined: Period[] = [];
  for (const [from, to] of pieces) {
    const last = joined.at(-1);
    if (last && from - last[1] < NARROW_PAUSE) last[1] = Math.min(to, scale.right);
    else joined.push([Math.max(from, scale.left), Math.min(to, scale.right)]);
  }
  return greatest(joined, ([from, to]) => to - from);
}

export function paintBarLabel(pen: Pen, view: View, bar: Bar, labels: () => Labels): void {
  const { work } = bar;
  if (bar.bottom - bar.top < LEAST_LABELLED_HEIGHT || (!bar.pieces && !bar.isAlone)) return;
  const { machines, products } = view.timetable.plan;
  const byMachine = view.layout.grouping === 'machines';
  const name = nameOf(byMachine ? products[work.product] : machines[work.machine]);
  const detail = byMachine ? products[work.product].details?.Part : work.step?.name;
  const [left, right] = labelSpace(view, bar.pieces ?? []) ?? [bar.left, bar.right];
  const y = middleOf(bar) + (work.state === 'started' ? -0.5 : 0.5);
  const ink: Colour = colourOf(view, bar) === 'accent' ? 'on-accent' : 'ink';
  const fits = (text: string): boolean => pen.widthOf(text) + (text.length > 2 ? 6 : 3) <= right - left;

  let prefix = bar.isLate && !work.step ? 'Late: ' : '';
  if (work.state === 'finished') prefix = '✓ ';
  const whole = [...(detail && detail !== name ? [`${prefix}${name} · ${detail}`] : []), prefix + name];
  let label = whole.find((text) => pen.widthOf(text) + 8 <= right - left);
  if (!label && bar.isAlone) return paintLabelBeside(pen, view, bar, prefix + name);
  if (!label && right - left >= 9) label = [name, ...labels().shorter(name)].find(fits);
  if (label) pen.text(ink, label, left + Math.min(5, (right - left - pen.widthOf(label)) / 2), y);
}

function paintLabelBeside(pen: Pen, { scale }: View, bar: Bar, label: string): void {
  const width = pen.widthOf(label);
  const hasRoomBefore = bar.left - width - 8 > scale.left;
  const hasRoomAfter = bar.right + width + 9 < scale.right;
  // A late bar's due date stands before it.
  const isBefore = hasRoomBefore && !(bar.isLate && hasRoomAfter);
  pen.text('muted', label, isBefore ? bar.left - width - 8 : bar.right + 9, middleOf(bar) + 0.5);
}
