import stringWidth from 'string-width';

export const COLUMN_IN_EMS = 0.57;

/** Wide letters count for more. */
const columnsOf = (text: string): number =>
  stringWidth(text) + (text.match(/[A-Zmw@%]/g)?.length ?? 0) / 3 + (text.match(/[MW]/g)?.length ?? 0) / 2;

/** An estimate, since the font is the reader's. */
export const textWidth = (text: string, fontSize: number): number =>
  columnsOf(text) * fontSize * COLUMN_IN_EMS;

/** Breaks at spaces where it can, and anywhere where it must. */
export function wrapped(text: string, columns: number): string[] {
  const pieces = text
    .split(/\s+/)
    .flatMap((word) => (columnsOf(word) > columns ? [...`${word} `] : [`${word} `]));
  const lines = [''];
  for (const piece of pieces) {
    if (columnsOf((lines[lines.length - 1] + piece).trimEnd()) > columns) lines.push('');
    lines[lines.length - 1] += piece;
  }
  return lines.map((line) => line.trim());
}
