import type { Labels } from '../../solver/window/text';
import type { Colour } from './colours';
import type { Link } from './links';
import type { Flag, Marker } from './marks';
import { paintBar, paintBarLabel, paintBarMarks, paintPin } from './paint-bars';
import { paintBackdrop, paintNames, paintSpellLabel, shadeClosedTime } from './paint-frame';
import { rounded, through, type Pen } from './pen';
import type { ItemRow } from './rows';
import type { Bar } from './scene';
import { isLate } from './search';
import type { Frame } from './targets';
import { AXIS_HEIGHT, middleOf, type View } from './view';

const DIMMED = 0.38;

export interface Naming {
  labels(): Labels;
  isBlamed(row: ItemRow): boolean;
}

/** A canvas grows slow and inexact far outside its edges. */
const nearCanvas = ({ width }: View, x: number): number => Math.max(-20, Math.min(width + 20, x));

export function paint(pen: Pen, { view, scene }: Frame, { labels, isBlamed }: Naming): void {
  const { scale, width, height } = view;
  const dim = scene.bars.filter(({ emphasis }) => emphasis === 'dim');
  const bright = scene.bars.filter(({ emphasis }) => emphasis !== 'dim');
  const eachBar = (draw: (bar: Bar) => void, opacity = DIMMED): void => {
    pen.faintly(opacity, () => dim.forEach(draw));
    bright.forEach(draw);
  };

  paintBackdrop(pen, view, scene);
  pen.clipped(scale.left, AXIS_HEIGHT, width, height, () => {
    for (const { from, to, y } of scene.slack) {
      pen.stroke('muted', through([nearCanvas(view, from), y], [nearCanvas(view, to), y]), { dash: [2, 3] });
      pen.box('muted', from - 0.5, y - 2.5, 1, 5);
    }
    for (const spell of scene.spells) paintSpellLabel(pen, spell, scene.bars);
    eachBar((bar) => paintBar(pen, view, bar));
    // Bars too thin to be cut into pieces are paler where they pause.
    for (const shown of scene.rows)
      if (shown.row.kind === 'item' && shown.row.isFolded && view.layout.grouping === 'machines')
        pen.faintly(0.7, () => shadeClosedTime(pen, shown));
    pen.font(10.5, 500);
    eachBar((bar) => paintBarLabel(pen, view, bar, labels), 0.6);
    for (const ghost of scene.ghosts) {
      const box = { ...ghost, left: nearCanvas(view, ghost.left), right: nearCanvas(view, ghost.right) };
      pen.stroke('scenario', rounded(box), { width: 1.5, dash: [4, 3] });
    }
    for (const link of scene.links) {
      if (link.kind === 'way') paintWay(pen, link);
      else paintRule(pen, link);
    }
    eachBar((bar) => paintBarMarks(pen, view, bar));
    for (const marker of scene.markers) paintMarker(pen, marker, view);
  });
  pen.clipped(0, AXIS_HEIGHT, scale.left, height, () => paintNames(pen, view, scene, isBlamed));
  for (const flag of scene.flags) paintFlag(pen, flag, view);
}

function paintMarker(pen: Pen, { kind, x, y, place }: Marker, { timetable }: View): void {
  if (kind === 'mustStartBy') return pen.fill('ink', through([x, y - 4], [x + 4, y + 2], [x - 4, y + 2]));
  if (kind === 'pin') return paintPin(pen, x, y + 1, 16);
  if (kind === 'notBefore') {
    const shape = through([x, y - 5], [x + 7, y], [x, y + 5], [x, y - 5]);
    pen.fill('surface', shape);
    return pen.stroke('ink', shape, { width: 1.25 });
  }
  const diamond = through([x, y - 6], [x + 6, y], [x, y + 6], [x - 6, y], [x, y - 6]);
  pen.fill(isLate(timetable, place) ? 'danger' : 'ink', diamond);
  pen.stroke('surface', diamond);
}

/** It leaves at once and waits beside the next machine, as the parts do, clear of the labels there. */
function paintWay(pen: Pen, { from, to, clearance }: Link): void {
  const side = from.y <= to.y ? -1 : 1;
  const edge = to.y + side * (clearance / 2 + 3);
  const way = (path: CanvasPath): void => {
    path.moveTo(from.x, from.y);
    path.arcTo(from.x, edge, to.x, edge, Math.min(3, Math.max(0, to.x - from.x)));
    path.lineTo(to.x, edge);
  };
  pen.stroke('ink', way, { width: 1.25 });
  pen.fill('ink', through([to.x - 3.5, edge + side], [to.x + 3.5, edge + side], [to.x, edge - 5 * side]));
}

function paintRule(pen: Pen, { from, to }: Link): void {
  const curve = (path: CanvasPath): void => {
    path.moveTo(from.x, from.y);
    path.bezierCurveTo(from.x + 28, from.y, to.x - 34, to.y, to.x - 6, to.y);
  };
  pen.stroke('ink', curve, { width: 1.25 });
  pen.fill('ink', through([to.x, to.y], [to.x - 7, to.y - 4], [to.x - 7, to.y + 4]));
}

function paintFlag(pen: Pen, flag: Flag, { scale, height, timetable }: View): void {
  const { kind, x, label, product = -1 } = flag;
  const colours: Record<Flag['kind'], Colour> = {
    now: 'accent',
    release: 'muted',
    due: isLate(timetable, product) ? 'danger' : 'ink',
  };
  if (x >= scale.left && x <= scale.right) {
    const line = through([x, flag.bottom], [x, height]);
    pen.stroke(colours[kind], line, { width: 1.5, dash: kind === 'now' ? [] : [5, 3] });
  }
  pen.fill(colours[kind], rounded(flag, 4));
  pen.font(10.5, 600);
  pen.text('surface', label, (flag.left + flag.right - pen.widthOf(label)) / 2, middleOf(flag) + 0.5);
}
