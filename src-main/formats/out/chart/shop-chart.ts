import { quantile } from 'd3-array';
import type { Period } from '../../../../solver/plan/time/open-periods';
import { MINUTE } from '../../../../solver/plan/time/units';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import type { Folding, TimeScale } from '../../../../solver/text/folding';
import { markup, type Content, type Markup } from '../markup';
import type { ExportedSchedule } from '../schedule';
import { Bars, box, changeoverMark, LOOKS, type Band } from './bars';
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
  type LegendEntry,
} from './frame';
import { textWidth } from './text-size';
import { busyShare, foldingOf, shopRows, type ShopRow } from './shop-rows';
import { isRoomy, machineStrips, NAME_LINE, stripsWithin, type Strip } from './strips';
import { ClampedScale } from './time-scale';

const NAME_SIZE = 10;
/** The legend, and a line of remarks beneath it. */
const FOOT_HEIGHT = LEGEND_HEIGHT + 12;
const BUSY_WIDTH = 34;
const WIDEST_CHART = 5000;
const TITLE_ROOM = 120;
const DOWN = 'url(#down)';

const HATCHING = markup`<pattern id="down" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="4" height="4" fill="${COLOURS.closed}"/><rect width="1" height="4" fill="#9aa8af"/></pattern>`;

const nowMark = (x: number, top: number, bottom: number): Markup =>
  markup`<path d="M${x} ${top}l-2 -3h4zV${bottom}l-2 3h4l-2 -3" fill="${COLOURS.accent}" stroke="${COLOURS.accent}" stroke-width="1.2"/>`;

const nameSizeOf = ({ height }: Strip): number => Math.min(NAME_SIZE, height - 0.75);

function namesWidthOf(strips: readonly Strip[]): number {
  const widths = strips.flatMap((strip) =>
    [...strip.lines, strip.note ?? ''].map((text) => textWidth(text, nameSizeOf(strip))),
  );
  return 6 + widths.reduce((most, width) => Math.max(most, width), 50);
}

const roomForRows = (room: number): number => room - AXIS_HEIGHT - FOOT_HEIGHT;

/** From the first to the last of this work. */
export function spanOf(source: ExportedSchedule, operations: readonly TimedOperation[]): Period {
  const first = operations.reduce(
    (least, { start }) => Math.min(least, start),
    operations[0]?.start ?? source.momentOf(0),
  );
  return [first, operations.reduce((most, { finish }) => Math.max(most, finish), first + MINUTE)];
}

/** A row for each machine, with the nights folded away. */
export class ShopChart {
  private readonly rows: readonly ShopRow[];
  private readonly folding: Folding;
  private readonly bars: Bars;

  constructor(
    private readonly source: ExportedSchedule,
    private readonly extent = spanOf(source, source.work.flat()),
  ) {
    this.rows = shopRows(source, extent);
    this.folding = foldingOf(source, extent);
    this.bars = new Bars(source);
  }

  /** As wide as it takes for most bars to hold their names. */
  whole(tallest: number): Drawing {
    const { rows, extent, folding, bars } = this;
    const strips = machineStrips(rows, roomForRows(tallest - TITLE_ROOM));
    const timed = rows.flatMap(({ operations }) => operations.filter(({ length }) => length > 0));
    const pixelsPerTick = quantile(timed, 0.75, (each) => bars.labelWidth(each) / each.length) ?? 0;
    const ticks = folding.positionOf(extent[1]) - folding.positionOf(extent[0]);
    const wanted = namesWidthOf(strips) + pixelsPerTick * ticks;
    return this.drawing(strips, Math.round(Math.min(WIDEST_CHART, Math.max(CHART_WIDTH, wanted))), MARGIN);
  }

  /** Whether it reads well in so little room. */
  isRoomyIn(room: number): boolean {
    return isRoomy(this.rows, roomForRows(room));
  }

  /** Never taller than the room, however many machines there are. */
  onPage(room: number): Drawing {
    return this.drawing(stripsWithin(this.rows, roomForRows(room)), CHART_WIDTH, 0);
  }

  private drawing(strips: readonly Strip[], width: number, margin: number): Drawing {
    const right = width - margin;
    const scale = new ClampedScale(
      this.folding,
      this.extent,
      margin + namesWidthOf(strips),
      right - BUSY_WIDTH,
    );
    const behind: Content[] = [];
    const inFront: Content[] = [];
    let bottom = AXIS_HEIGHT;
    for (const strip of strips) {
      const rowHeight = strip.height / strip.rows.length;
      inFront.push(this.captions(strip, bottom, margin, right));
      for (const row of strip.rows) {
        const band: Band = [bottom, bottom + rowHeight];
        behind.push(this.closedTime(row, scale, band));
        inFront.push(this.bars.inRow(row, scale, band));
        bottom += rowHeight;
      }
    }
    const content = [
      markup`<defs>${HATCHING}</defs>`,
      behind,
      timeAxis(this.source.words.time, scale, bottom, width),
      this.rows.some(({ atOnce }) => !atOnce) &&
        markup`<text x="${right}" y="${AXIS_HEIGHT - 4}" font-size="9" text-anchor="end" fill="${COLOURS.muted}">Busy</text>`,
      markup`<path d="M${margin} ${AXIS_HEIGHT}H${right}" stroke="${COLOURS.muted}" stroke-width="0.7"/>`,
      this.nowLine(scale, bottom),
      inFront,
      legend(this.legendEntries(), margin, bottom),
      legend(this.remarksOn(strips), margin, bottom + FOOT_HEIGHT - LEGEND_HEIGHT + 2),
    ];
    return { width, height: Math.ceil(bottom + FOOT_HEIGHT), content };
  }

  private closedTime(row: ShopRow, scale: TimeScale, band: Band): Content {
    return [
      shading(row.clock?.closedBetween(...this.extent) ?? [], scale, band),
      shading(this.downtimeOf(row), scale, band, DOWN),
    ];
  }

  private downtimeOf({ machine, clock }: ShopRow): Period[] {
    if (!clock) return [];
    return (this.source.plan.machines[machine].closed ?? [])
      .map(({ from, to }): Period => [clock.zone.parse(from), clock.zone.parse(to)])
      .filter(([from, to]) => from < this.extent[1] && to > this.extent[0]);
  }

  private captions(strip: Strip, top: number, left: number, right: number): Content {
    const { lines, note, rows, height } = strip;
    const size = nameSizeOf(strip);
    const middle = top + height / 2 + 0.35 * size;
    const lineAt = (line: number): number =>
      middle + (line - (lines.length - (note ? 0 : 1)) / 2) * NAME_LINE;
    const busy = busyShare(this.source, rows, this.extent);
    return [
      markup`<path d="M${left} ${top + height}H${right}" stroke="${COLOURS.rule}" stroke-width="0.5"/>`,
      lines.map(
        (line, at) =>
          markup`<text x="${left}" y="${lineAt(at)}" font-size="${size}" font-weight="600">${line}</text>`,
      ),
      note &&
        markup`<text x="${left}" y="${lineAt(lines.length) - 1}" font-size="8.5" fill="${COLOURS.muted}">${note}</text>`,
      busy !== undefined &&
        markup`<text x="${right}" y="${middle}" font-size="${size - 0.5}" text-anchor="end">${Math.round(100 * busy)}%</text>`,
    ];
  }

  private get now(): number | undefined {
    const now = this.source.momentOf(this.source.plan.now);
    return now > this.extent[0] && now < this.extent[1] ? now : undefined;
  }

  private nowLine(scale: TimeScale, bottom: number): Content {
    const { now } = this;
    return now !== undefined && nowMark(scale.x(now), AXIS_HEIGHT, bottom);
  }

  /** Only what the chart shows. */
  private legendEntries(): LegendEntry[] {
    const { source, rows } = this;
    const shows = (test: (operation: TimedOperation) => boolean): boolean =>
      rows.some(({ operations }) => operations.some(test));
    const hasClosedTime = rows.some(({ clock }) => clock?.closedBetween(...this.extent).length);
    const entries = [
      { label: this.bars.hasTinted ? `Work, tinted by ${source.noun}` : 'Work', symbol: swatch(LOOKS.work) },
      shows((each) => source.isLate(each)) && {
        label: `Late ${source.noun}`,
        symbol: box([-9, 9], [-5, 5], LOOKS.late),
      },
      shows(({ state }) => state === 'finished') && { label: 'Finished', symbol: swatch(LOOKS.finished) },
      shows(({ changeover }) => changeover > 0) && { label: 'Changeover', symbol: changeoverMark(-5, 9, 0) },
      hasClosedTime && {
        label: this.folding.folds.length > 0 ? 'Closed (not to scale)' : 'Closed',
        symbol: swatch(COLOURS.closed),
      },
      rows.some((row) => this.downtimeOf(row).length > 0) && { label: 'Downtime', symbol: swatch(DOWN) },
      this.now !== undefined && {
        label: 'Now',
        symbol: nowMark(5, -2, 2),
      },
    ];
    return entries.filter((entry) => entry !== false);
  }

  /** What was left out for want of room. Known only once the bars are drawn. */
  private remarksOn(strips: readonly Strip[]): LegendEntry[] {
    const { rows, bars } = this;
    const remarks = [
      strips.length < rows.length &&
        `To fit ${rows.length} machines on the page, each name at the left stands for several, with a thin row for each.`,
      bars.shortened &&
        `Short bars show part of a name, as “${bars.shortened.form}” for ${bars.shortened.name}.`,
    ];
    return remarks.filter((remark) => typeof remark === 'string').map((label) => ({ label }));
  }
}
