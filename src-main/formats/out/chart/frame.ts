import type { Period } from '../../../../solver/plan/time/open-periods';
import { DAY } from '../../../../solver/plan/time/units';
import type { TimeScale } from '../../../../solver/text/folding';
import { TimeAxis, type Mark } from '../../../../solver/text/time-axis';
import type { TimeText } from '../../../../solver/text/time-text';
import { markup, type Content, type Markup } from '../markup';
import type { ExportedSchedule } from '../schedule';
import { textWidth, wrapped } from './text-size';

export const FONTS = "Inter, 'Segoe UI', 'Helvetica Neue', 'Noto Sans', Arial, sans-serif";

export const COLOURS = {
  ink: '#17242b',
  muted: '#55656e',
  rule: '#c3ced3',
  grid: '#dde4e7',
  closed: '#e9edef',
  work: '#8ccbc5',
  accent: '#0f766e',
  late: '#b42318',
};

export const CHART_WIDTH = 1040;
export const MARGIN = 12;
export const AXIS_HEIGHT = 34;
export const LEGEND_HEIGHT = 26;
const PIXELS_PER_MARK = 56;

/** Part of a chart, drawn from the top of its own frame. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly content: Content;
}

export interface LegendEntry {
  readonly label: string;
  /** Drawn about the origin, up to 18 wide. */
  readonly symbol?: Markup;
}

export const swatch = (fill: string): Markup =>
  markup`<rect x="-9" y="-5" width="18" height="10" rx="2" fill="${fill}" stroke="${COLOURS.rule}" stroke-width="0.5"/>`;

export function legend(entries: readonly LegendEntry[], left: number, top: number): Content {
  const y = top + LEGEND_HEIGHT - 10;
  let next = left;
  return entries.map(({ label, symbol }) => {
    const x = next + (symbol ? 23 : 0);
    next = x + textWidth(label, 9) + 12;
    return [
      symbol && markup`<g transform="translate(${x - 14} ${y})">${symbol}</g>`,
      markup`<text x="${x}" y="${y + 3.2}" font-size="9" fill="${COLOURS.muted}">${label}</text>`,
    ];
  });
}

export function shading(
  periods: readonly Period[],
  scale: TimeScale,
  [top, bottom]: readonly [number, number],
  fill = COLOURS.closed,
): Content {
  const outlines = periods.map(
    ([from, to]) => markup`M${scale.x(from)} ${top}H${scale.x(to)}V${bottom}H${scale.x(from)}z`,
  );
  return periods.length > 0 && markup`<path d="${outlines}" fill="${fill}"/>`;
}

/** The dates along the top, and their lines down to `bottom`. A label with no room is left out. */
export function timeAxis(time: TimeText, scale: TimeScale, bottom: number, width: number): Content {
  const [from, to] = scale.period;
  const count = (to - from) / scale.ticksPerPixel / PIXELS_PER_MARK;
  const all = new TimeAxis(time).marks(from, to, count);
  const [fine, coarse] = [all.fine, all.coarse].map((marks) => marks.filter(({ position }) => position < to));
  const areHours = fine.length > 1 && fine[1].position - fine[0].position < 0.9 * DAY;
  const shown = fine.filter(({ position }, at) => {
    if (areHours || !time.clock) return position >= from && !scale.folding.isFolded(position);
    return (fine[at + 1]?.position ?? Infinity) > from;
  });
  const labelled = (marks: readonly Mark[], y: number, size: number, style: Markup): Content =>
    marks.map(({ position, label }, at) => {
      const x = scale.x(position);
      const edge = marks === coarse ? width : scale.right;
      const next = at + 1 < marks.length ? scale.x(marks[at + 1].position) : edge;
      const hasRoom = x + textWidth(label, size) < next;
      return hasRoom && markup`<text x="${x + 4}" y="${y}" font-size="${size}" ${style}>${label}</text>`;
    });
  const lines = (marks: readonly Mark[], top: number, stroke: string): Markup => {
    const moves = marks.map(({ position }) => markup`M${scale.x(position)} ${top}V${bottom}`);
    return markup`<path d="${moves}" stroke="${stroke}" stroke-width="0.7"/>`;
  };
  return [
    lines(shown, AXIS_HEIGHT - 13, COLOURS.grid),
    lines(coarse, 4, COLOURS.rule),
    labelled(shown, AXIS_HEIGHT - 4, 9, markup`fill="${COLOURS.muted}"`),
    labelled(coarse, AXIS_HEIGHT - 19, 10.5, markup`font-weight="600"`),
  ];
}

/** The plan's name above a chart, and whether it is late. */
export function titled({ title, warning }: ExportedSchedule, { width, height, content }: Drawing): Drawing {
  const lines = [...wrapped(title, 100), ...(warning ? [warning] : [])];
  const top = 14 + 20 * lines.length;
  const heading = lines.map(
    (line, at) =>
      markup`<text x="${MARGIN}" y="${24 + 20 * at}" font-size="${line === warning ? 12 : 15}" font-weight="600" fill="${line === warning ? COLOURS.late : COLOURS.ink}">${line}</text>`,
  );
  return {
    width,
    height: top + height,
    content: [heading, markup`<g transform="translate(0 ${top})">${content}</g>`],
  };
}

export const svgOf = (title: string, { width, height, content }: Drawing): Markup =>
  markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONTS}" font-size="11" fill="${COLOURS.ink}" role="img">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
${content}</svg>`;
