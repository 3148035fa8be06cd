import { Folding, type TimeScale } from '../../../../solver/text/folding';
import { markup, type Content, type Markup } from '../markup';
import type { ExportedSchedule } from '../schedule';
import {
  AXIS_HEIGHT,
  CHART_WIDTH,
  COLOURS,
  legend,
  LEGEND_HEIGHT,
  MARGIN,
  shading,
  swatch,
  timeAxis,
  type Drawing,
} from './frame';
import { textWidth } from './text-size';
import { extentOf, LINE_HEIGHT, matrixRows, type MatrixRow } from './matrix-rows';
import { ClampedScale } from './time-scale';

const PLOT_LEFT = 240;
const FILLS = { machine: COLOURS.ink, work: COLOURS.work, last: COLOURS.accent, late: COLOURS.late };

const dueMarker = (x: number, y: number): Markup =>
  markup`<path d="M${x} ${y - 5}l5 5l-5 5l-5 -5z" fill="${COLOURS.ink}" stroke="#fff"/>`;

/** Beside the bar where there is room, and else on it. */
function noteOf(row: MatrixRow, scale: TimeScale, middle: number, marker: number | undefined): Markup {
  const { kind, period, note } = row;
  const [left, right] = period.map((moment) => scale.x(moment));
  const room = textWidth(note, 10) + 10;
  const isFree = (start: number): boolean =>
    start >= PLOT_LEFT &&
    start + room <= CHART_WIDTH &&
    (marker === undefined || marker < start + 3 || marker > start + room + 3);
  const beside = [right, left - room, (marker ?? right) + 2].find(isFree);
  if (beside !== undefined)
    return markup`<text x="${beside + 8}" y="${middle + 3.5}" font-size="10" fill="${kind === 'late' ? COLOURS.late : COLOURS.muted}">${note}</text>`;
  if (kind === 'machine')
    return markup`<text x="${left + 6}" y="${middle - 3.5}" font-size="8">${note}</text>`;
  return markup`<text x="${left + 6}" y="${middle + 3.5}" font-size="10" fill="${kind === 'work' ? COLOURS.ink : '#fff'}">${note}</text>`;
}

function drawn(row: MatrixRow, scale: TimeScale, top: number): Content {
  const { kind, lines, height, period, due } = row;
  const isMachine = kind === 'machine';
  const [from, to] = scale.period;
  const [left, right] = period.map((moment) => scale.x(moment));
  const middle = top + height / 2;
  const marker = due !== undefined && due >= from && due <= to ? scale.x(due) : undefined;
  const thickness = isMachine ? 5 : 12;
  return [
    isMachine && markup`<path d="M${MARGIN} ${top}H${scale.right}" stroke="${COLOURS.grid}"/>`,
    lines.map(
      (line, at) =>
        markup`<text x="${isMachine ? MARGIN : 2 * MARGIN}" y="${top + (at + 1) * LINE_HEIGHT}" font-weight="${isMachine ? 600 : 400}">${line}</text>`,
    ),
    markup`<rect x="${left}" y="${middle - thickness / 2}" width="${Math.max(1.5, right - left)}" height="${thickness}" rx="2" fill="${FILLS[kind]}"/>`,
    noteOf(row, scale, middle, marker),
    marker !== undefined && dueMarker(marker, middle),
    markup`\n`,
  ];
}

/** Each machine's one start, and beneath it a row for each of its products with its due date. */
export function matrixChart(source: ExportedSchedule): Drawing {
  const { time } = source.words;
  const rows = matrixRows(source);
  const scale = new ClampedScale(new Folding(), extentOf(rows), PLOT_LEFT, CHART_WIDTH - MARGIN);
  const body: Content[] = [];
  let bottom = AXIS_HEIGHT;
  for (const row of rows) {
    body.push(drawn(row, scale, bottom));
    bottom += row.height;
  }
  const closed = time.clock?.closedBetween(...scale.period) ?? [];
  const entries = [
    { label: 'Due', symbol: dueMarker(0, 0) },
    { label: 'Work', symbol: swatch(FILLS.work) },
    { label: 'Last work on its product', symbol: swatch(FILLS.last) },
    ...(closed.length > 0 ? [{ label: 'Plant closed', symbol: swatch(COLOURS.closed) }] : []),
  ];
  return {
    width: CHART_WIDTH,
    height: bottom + LEGEND_HEIGHT,
    content: [
      shading(closed, scale, [AXIS_HEIGHT, bottom]),
      timeAxis(time, scale, bottom, CHART_WIDTH),
      body,
      legend(entries, PLOT_LEFT, bottom),
    ],
  };
}
