import type { Period } from '../../../../solver/plan/time/open-periods';
import type { TimedOperation } from '../../../../solver/schedule/timetable';
import type { TimeScale } from '../../../../solver/text/folding';
import { Labels } from '../../../../solver/text/labels';
import { counted } from '../../../../solver/text/lists';
import { changeoverStart } from '../../../../solver/text/paper-choice';
import { markup, type Content, type Markup } from '../markup';
import type { ExportedSchedule } from '../schedule';
import { COLOURS } from './frame';
import { COLUMN_IN_EMS, textWidth, wrapped } from './text-size';
import { openIn, type ShopRow } from './shop-rows';

const TINTS = ['#a9dcd6', '#bcd4f2', '#f3e3ac', '#d6c8ee', '#c3e2ae', '#bfe6f2', '#dedbc6'];
export const LOOKS = { work: TINTS[0], finished: '#fff', late: '#fcdcd8' };
const LATE_OUTLINE = 1.5;
const LATE_INK = '#8a1a11';
const LEADING = 1.15;
const THINNEST_BAR = 1.2;
const LOWEST_LANE = 2;
const LOWEST_TINTED = 4;
const FONT_SIZES = [9.5, 8.5, 7.5, 6.5];
/** Rather than go below this, a name is shortened. */
const EASY_SIZE = 7.5;
/** A pause narrower than this does not part a bar. */
const NARROWEST_PAUSE = 7;

/** The top and bottom of a lane. */
export type Band = readonly [top: number, bottom: number];

export const changeoverMark = (left: number, right: number, middle: number, thickness = 3): Markup =>
  markup`<path d="M${left} ${middle}H${right}" stroke="${COLOURS.ink}" stroke-width="${thickness}"/>`;

const hasRoomForText = ([top, bottom]: Band): boolean => bottom - top + 0.5 >= Math.min(...FONT_SIZES);

/** Late work has a heavy outline, which a printer without colour shows too. */
export function box([left, right]: Period, [top, bottom]: Band, fill: string): Markup {
  const width = Math.max(THINNEST_BAR, right - left);
  if (fill !== LOOKS.late)
    return markup`<rect x="${left}" y="${top}" width="${width}" height="${bottom - top}" rx="1.5" fill="${fill}"/>`;
  // In a low bar the outline makes way for the name, or else fills the bar.
  const inset = Math.min(LATE_OUTLINE, width / 2, (bottom - top) / (hasRoomForText([top, bottom]) ? 10 : 2));
  return markup`<rect x="${left + inset / 2}" y="${top + inset / 2}" width="${width - inset}" height="${bottom - top - inset}" rx="1" fill="${fill}" stroke="${COLOURS.late}" stroke-width="${inset}"/>`;
}

interface Label {
  readonly text: string;
  readonly size: number;
  readonly lines: readonly string[];
  readonly isUpright?: boolean;
}

/** The largest type in which a text fits a space, on several lines if it has several words. */
function fitted(text: string, length: number, breadth: number): Label | undefined {
  for (const size of FONT_SIZES) {
    const fits = (part: string): boolean => textWidth(part, size) + 2 <= length;
    if (size > breadth + 0.5 || !text.split(' ').every(fits)) continue;
    const lines = wrapped(text, (length - 2) / (size * COLUMN_IN_EMS));
    if (lines.length === 1 || lines.length * size * LEADING <= breadth) return { text, size, lines };
  }
  return undefined;
}

/** The first of these texts that is easy to read in a bar. It is turned on end in one that is tall and narrow. */
function labelFor(texts: readonly string[], [left, right]: Period, [top, bottom]: Band): Label | undefined {
  const labels = texts.flatMap((text) => {
    const level = fitted(text, right - left, bottom - top);
    const upright = fitted(text, bottom - top, right - left);
    if (level && level.size + 1 >= (upright?.size ?? 0)) return level;
    return upright ? { ...upright, isUpright: true } : [];
  });
  return labels.find(({ size }) => size >= EASY_SIZE) ?? labels[0];
}

function written(
  label: Label | undefined,
  [left, right]: Period,
  [top, bottom]: Band,
  fill: string,
): Content {
  if (!label) return null;
  const { size, lines, isUpright } = label;
  const place = markup`translate(${(left + right) / 2} ${(top + bottom) / 2})${isUpright && ' rotate(-90)'}`;
  return lines.map((line, at) => {
    const y = size * (0.36 + (at - (lines.length - 1) / 2) * LEADING);
    return markup`<text transform="${place}" y="${y}" font-size="${size}" fill="${fill}" stroke="none">${line}</text>`;
  });
}

/** Draws the work in a machine's row. */
export class Bars {
  /** Of the names drawn so far, the one that was cut the shortest, for the legend to explain. */
  shortened: { name: string; form: string } | undefined;
  hasTinted = false;
  private readonly names: readonly string[];
  private readonly labels: Labels;

  constructor(private readonly source: ExportedSchedule) {
    this.names = source.plan.products.map((_, product) => source.words.product(product));
    this.labels = new Labels(this.names);
  }

  /** Enough for its name, or for the longest of the short forms. */
  labelWidth({ product }: TimedOperation): number {
    const name = this.names[product];
    return textWidth(this.labels.shorter(name)[0] ?? name, FONT_SIZES[1]) + 2;
  }

  inRow(row: ShopRow, scale: TimeScale, [top, bottom]: Band): Markup {
    const count = row.lanes?.length || 1;
    const lanes = count === 1 || (bottom - top) / count >= LOWEST_LANE ? row.lanes : undefined;
    const padding = Math.min(3, (bottom - top) / 10 / count);
    const height = (bottom - top - 2 * padding) / (lanes ? count : 1);
    const band = (lane: number): Band => [top + padding + lane * height, top + padding + (lane + 1) * height];
    const bars =
      lanes?.map((lane, at) => this.inLane(row, lane, scale, band(at))) ?? this.crowds(row, scale, band(0));
    return markup`<g text-anchor="middle" stroke="${COLOURS.muted}" stroke-width="0.4">${bars}</g>\n`;
  }

  private inLane(row: ShopRow, lane: readonly TimedOperation[], scale: TimeScale, band: Band): Content {
    let covered = -Infinity;
    return lane.map((operation) => {
      // Thousands of bars may share a pixel, and one will do for them all.
      if (scale.x(operation.finish) < covered && !this.source.isLate(operation)) return null;
      covered = scale.x(operation.start) + THINNEST_BAR;
      return this.bar(row, operation, scale, band);
    });
  }

  private bar(row: ShopRow, operation: TimedOperation, scale: TimeScale, band: Band): Content {
    const { product, start, finish, changeover, state } = operation;
    const isLate = this.source.isLate(operation);
    const tint = state === 'finished' ? LOOKS.finished : this.tintOf(product, band);
    const middle = (band[0] + band[1]) / 2;
    const pieces = piecesOf(row, [start, finish], scale);
    return [
      changeover > 0 &&
        piecesOf(row, [changeoverStart(this.source.timetable, operation), start], scale).map(
          ([left, right]) => changeoverMark(left, right, middle, Math.min(3, (band[1] - band[0]) / 3)),
        ),
      pieces.length > 1 &&
        markup`<path d="M${pieces[0][1]} ${middle}H${pieces[pieces.length - 1][0]}" stroke-width="1" stroke-dasharray="2 1.5"/>`,
      pieces.map((piece) => [
        box(piece, band, isLate ? LOOKS.late : tint),
        written(this.nameIn(piece, band, product), piece, band, isLate ? LATE_INK : COLOURS.ink),
      ]),
    ];
  }

  /** Where no bar has a name, many tints tell nothing and only hide the late ones. */
  private tintOf(product: number, band: Band): string {
    if (band[1] - band[0] < LOWEST_TINTED) return LOOKS.work;
    this.hasTinted = true;
    return TINTS[product % TINTS.length];
  }

  private nameIn(piece: Period, band: Band, product: number): Label | undefined {
    const name = this.names[product];
    const label = labelFor([name, ...this.labels.shorter(name)], piece, band);
    if (label && label.text !== name && label.text.length < (this.shortened?.form.length ?? Infinity))
      this.shortened = { name, form: label.text };
    return label;
  }

  /** Where too many jobs run at once to draw each, one bar stands for all that overlap. */
  private crowds(row: ShopRow, scale: TimeScale, band: Band): Content {
    const crowds: { period: Period; count: number; late: number }[] = [];
    for (const operation of row.operations) {
      const { start, finish } = operation;
      if (start >= (crowds.at(-1)?.period[1] ?? -Infinity))
        crowds.push({ period: [start, finish], count: 0, late: 0 });
      const crowd = crowds[crowds.length - 1];
      crowd.period[1] = Math.max(crowd.period[1], finish);
      crowd.count++;
      if (this.source.isLate(operation)) crowd.late++;
    }
    return crowds.map(({ period: [start, finish], count, late }) => {
      const place: Period = [scale.x(start), scale.x(finish)];
      const text = counted(count, 'job') + (late > 0 ? `, ${late} late` : '');
      return [box(place, band, LOOKS.work), written(labelFor([text], place, band), place, band, COLOURS.ink)];
    });
  }
}

/** In pixels, the stretches in which work goes on. A pause too narrow to see does not part them. */
function piecesOf(row: ShopRow, period: Period, scale: TimeScale): Period[] {
  const pieces: Period[] = [];
  for (const [from, to] of openIn(row, period)) {
    const last = pieces.at(-1);
    if (to <= scale.period[0] || from >= scale.period[1]) continue;
    if (last && scale.x(from) - last[1] <= NARROWEST_PAUSE) last[1] = scale.x(to);
    else pieces.push([scale.x(from), scale.x(to)]);
  }
  return pieces.length > 0 ? pieces : [[scale.x(period[0]), scale.x(period[1])]];
}
