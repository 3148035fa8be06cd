import stringWidth from 'string-width';

export const EXIT = { solved: 0, noSolution: 1, badInput: 2, bug: 3 } as const;

/** The command line reads the same on every computer. */
export const LOCALE = 'en-GB';

/** A name must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value)}\n`);
export const warn = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

export function printNotices(notices: readonly string[]): void {
  for (const notice of notices) warn(`Note: ${notice}`);
}

/** Lines up rows of cells: numbers on the right, all else on the left. */
export function aligned(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/\s/g, ' ')));
  const widthOf = (cell: string): number => (/^[ -~]*$/.test(cell) ? cell.length : stringWidth(cell));
  const columns = (cells[0] ?? []).map((_, column) => ({
    width: cells.reduce((most, row) => Math.max(most, widthOf(row[column])), 0),
    isNumeric: column > 0 && cells.slice(1).every((row) => /^([-−+]?\d|ε|$)/.test(row[column])),
  }));
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat(columns[column].width - widthOf(cell));
    return columns[column].isNumeric ? padding + cell : cell + padding;
  };
  return cells.map((row) => row.map(padded).join('  ').trimEnd()).join('\n');
}
