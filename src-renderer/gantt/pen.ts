import { COLOURS, type Colour } from './colours';
import type { Box } from './view';

export type Palette = Record<Colour | 'font', string>;
type Trace = (path: CanvasPath) => void;

const HATCH_PITCH = 5;
const MOST_WIDTHS_KEPT = 20_000;

/** The canvas takes its colours from the style sheet, so it follows light and dark. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(
    [...COLOURS, 'font'].map((name) => [name, style.getPropertyValue(`--${name}`)]),
  ) as Palette;
}

/** Strokes and fills by colour name. Setting a font and measuring text are slow, so it does each once. */
export class Pen {
  private wantedFont = '';
  private presentFont = '';
  private readonly widths = new Map<string, number>();

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly palette: Palette,
  ) {}

  /** Readies the canvas for a picture of this size in CSS pixels. */
  begin(width: number, height: number, pixelRatio: number): void {
    const { context } = this;
    const across = Math.round(width * pixelRatio);
    const down = Math.round(height * pixelRatio);
    if (context.canvas.width !== across || context.canvas.height !== down)
      Object.assign(context.canvas, { width: across, height: down });
    context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    context.textBaseline = 'middle';
    this.presentFont = '';
    if (this.widths.size > MOST_WIDTHS_KEPT) this.widths.clear();
  }

  box(colour: Colour, x: number, y: number, width: number, height: number): void {
    this.context.fillStyle = this.palette[colour];
    this.context.fillRect(x, y, width, height);
  }

  fill(colour: Colour, trace: Trace): void {
    this.context.beginPath();
    trace(this.context);
    this.context.fillStyle = this.palette[colour];
    this.context.fill();
  }

  stroke(colour: Colour, trace: Trace, { width = 1, dash = [] as number[] } = {}): void {
    const { context } = this;
    context.beginPath();
    trace(context);
    context.strokeStyle = this.palette[colour];
    context.lineWidth = width;
    context.setLineDash(dash);
    context.stroke();
  }

  /** Slanted lines across a box. */
  hatch(colour: Colour, { left, right, top, bottom }: Box): void {
    const height = bottom - top;
    this.stroke(colour, (path) => {
      for (let foot = left - height + HATCH_PITCH / 2; foot < right; foot += HATCH_PITCH) {
        const from = Math.max(left, foot);
        const to = Math.min(right, foot + height);
        path.moveTo(from, bottom - (from - foot));
        path.lineTo(to, bottom - (to - foot));
      }
    });
  }

  font(size: number, weight = 400): void {
    this.wantedFont = `${weight} ${size}px`;
  }

  widthOf(text: string): number {
    const key = this.wantedFont + text;
    const width = this.widths.get(key) ?? this.withFont().measureText(text).width;
    this.widths.set(key, width);
    return width;
  }

  /** Cut short with an ellipsis if it is wider than `room`; left out if that would say nothing. */
  text(colour: Colour, text: string, x: number, y: number, room = Infinity): void {
    const shown = room === Infinity || this.widthOf(text) <= room ? text : this.shortened(text, room);
    this.context.fillStyle = this.palette[colour];
    this.withFont().fillText(shown, x, y);
  }

  faintly(opacity: number, draw: () => void): void {
    const before = this.context.globalAlpha;
    this.context.globalAlpha = before * opacity;
    draw();
    this.context.globalAlpha = before;
  }

  clipped(x: number, y: number, width: number, height: number, draw: () => void): void {
    this.context.save();
    this.context.beginPath();
    this.context.rect(x, y, width, height);
    this.context.clip();
    draw();
    this.context.restore();
    this.presentFont = '';
  }

  private shortened(text: string, room: number): string {
    const letters = [...text];
    for (let count = Math.min(letters.length - 1, Math.floor(room / 4)); count >= 3; count--) {
      // Long names tend to differ at their ends, as in “… No. 2”.
      const tail = count > 14 ? letters.slice(-5) : [];
      const head = letters.slice(0, count - tail.length);
      const shown = `${head.join('').trimEnd()}…${tail.join('')}`;
      if (this.widthOf(shown) <= room) return shown;
    }
    return '';
  }

  private withFont(): CanvasRenderingContext2D {
    if (this.presentFont !== this.wantedFont) this.context.font = `${this.wantedFont} ${this.palette.font}`;
    this.presentFont = this.wantedFont;
    return this.context;
  }
}

export const through =
  (...points: [x: number, y: number][]): Trace =>
  (path) =>
    points.forEach(([x, y], at) => {
      if (at === 0) path.moveTo(x, y);
      else path.lineTo(x, y);
    });

export const rounded =
  ({ left, right, top, bottom }: Box, radius = 3): Trace =>
  (path) =>
    path.roundRect(left, top, Math.max(1.5, right - left), Math.max(1, bottom - top), radius);
