const COLOURS = [
  'surface',
  'sunken',
  'line',
  'line-strong',
  'ink',
  'muted',
  'accent',
  'on-accent',
  'accent-soft',
  'work',
  'closed',
  'danger',
  'danger-soft',
  'scenario',
] as const;

export type Colour = (typeof COLOURS)[number];
export type Palette = Record<Colour | 'font', string>;

/** The canvas takes its colours from the style sheet, so it follows light and dark. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(
    [...COLOURS, 'font'].map((name) => [name, style.getPropertyValue(`--${name}`)]),
  ) as Palette;
}

/** Strokes and fills by colour name. */
export class Pen {
  constructor(
    readonly context: CanvasRenderingContext2D,
    private readonly palette: Palette,
  ) {}

  box(colour: Colour, x: number, y: number, width: number, height: number): void {
    this.context.fillStyle = this.palette[colour];
    this.context.fillRect(x, y, width, height);
  }

  fill(colour: Colour, trace: (path: CanvasPath) => void): void {
    this.context.beginPath();
    trace(this.context);
    this.context.fillStyle = this.palette[colour];
    this.context.fill();
  }

  stroke(colour: Colour, trace: (path: CanvasPath) => void, { width = 1, dash = [] as number[] } = {}): void {
    const { context } = this;
    context.beginPath();
    trace(context);
    context.strokeStyle = this.palette[colour];
    context.lineWidth = width;
    context.setLineDash(dash);
    context.stroke();
  }

  font(size: number, weight = 400): void {
    this.context.font = `${weight} ${size}px ${this.palette.font}`;
    this.context.textBaseline = 'middle';
  }

  widthOf(text: string): number {
    return this.context.measureText(text).width;
  }

  /** Cut short with an ellipsis if it is wider than `room`; left out if that would say nothing. */
  text(colour: Colour, text: string, x: number, y: number, room = Infinity): void {
    let shown = text;
    const letters = [...text];
    for (
      let count = Math.min(letters.length - 1, Math.floor(room / 4));
      this.widthOf(shown) > room;
      count--
    ) {
      if (count < 3) return;
      // Long names tend to differ at their ends, as in “… No. 2”.
      const tail = count > 14 ? letters.slice(-5) : [];
      shown = `${letters
        .slice(0, count - tail.length)
        .join('')
        .trimEnd()}…${tail.join('')}`;
    }
    this.context.fillStyle = this.palette[colour];
    this.context.fillText(shown, x, y);
  }

  faintly(draw: () => void): void {
    this.context.globalAlpha = 0.3;
    draw();
    this.context.globalAlpha = 1;
  }

  clipped(x: number, y: number, width: number, height: number, draw: () => void): void {
    this.context.save();
    this.context.beginPath();
    this.context.rect(x, y, width, height);
    this.context.clip();
    draw();
    this.context.restore();
  }
}

export const through =
  (...points: [x: number, y: number][]) =>
  (path: CanvasPath): void =>
    points.forEach(([x, y], at) => (at === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
