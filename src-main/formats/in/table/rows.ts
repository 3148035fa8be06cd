import { InputError, quoted } from '../../../../solver/plan/input-error';
import { listed } from '../../../../solver/text/lists';
import { looksLikeValue } from '../layout/contents';
import { speaksOfTime } from '../words/heading-words';
import { isTotalLabel, LENGTH_ROLES, mayBeSubtotal, VALUE_ROLES, type Role } from '../words/headings';
import { columnFor, type Column, type Layout } from '../layout/layout';
import { columnLetters, filledCells, placeOf, textOf, type Row } from '../files/sheet';

const MOST_NAMED = 8;

/** A sentence about some rows or columns, if there are any. */
export const noticeOf = (
  items: readonly (string | number)[],
  sentence: (list: string) => string,
): string[] => (items.length > 0 ? [sentence(listed(items, MOST_NAMED))] : []);

/** Tells the table's own rows from the titles, notes and totals around them, and reports the rest. */
export function dataRows(layout: Layout): { rows: number[]; notices: string[] } {
  const { sheet, headerRow, firstRow } = layout;
  const header = sheet.rows[headerRow];
  const sorter = new RowSorter(layout);
  const rows: number[] = [];
  const skipped = new Map<string, string[]>();

  sheet.rows.forEach((cells, row) => {
    if (isEmpty(cells) || (row >= headerRow && row < firstRow) || sorter.continuesMerge(row)) return;
    const reason = row < headerRow ? 'above the headings' : sorter.reasonToSkip(row);
    if (reason) {
      const named = skipped.get(reason) ?? [];
      skipped.set(reason, named);
      named.push(`${row + 1} (${quoted(textOf(filledCells(cells)[0]))})`);
    } else if (sheet.isDelimited && filledCells(cells.slice(header.length)).length > 0) {
      throw new InputError(
        `${placeOf(sheet, row)} has ${cells.length} cells, and the headings have ${header.length}. A name or number that holds the separator needs quotation marks.`,
      );
    } else rows.push(row);
  });
  if (rows.length === 0)
    throw new InputError(`${placeOf(sheet, headerRow)}: there is nothing under these headings.`);

  const notices = [...skipped].flatMap(([reason, named]) =>
    noticeOf(named, (list) => `Skipped as ${reason}: row ${list}.`),
  );
  return { rows, notices: [...notices, ...columnNotices(layout, rows), ...rowNotices(layout, rows)] };
}

/** Blank, or a line drawn with dashes. */
const isEmpty = (cells: Row | undefined): boolean =>
  filledCells(cells).every((cell) => /^[-=+_|]{3,}$/.test(textOf(cell)));

class RowSorter {
  private readonly values: readonly Column[];
  private readonly work: readonly Column[];
  private readonly named: Partial<Record<Role, Column>>;

  constructor(private readonly layout: Layout) {
    const { columns } = layout;
    this.values = columns.filter(({ role }) => VALUE_ROLES.includes(role));
    this.work = columns.filter(
      ({ role }) => LENGTH_ROLES.includes(role) || role === 'machine' || role === 'step',
    );
    this.named = Object.fromEntries(columns.map((column) => [column.role, column]));
  }

  /** The lower part of an entry that is merged over several rows. */
  continuesMerge(row: number): boolean {
    const cells = this.layout.sheet.rows[row];
    const telling = [columnFor(this.layout, 'product'), ...this.work].map(
      (column) => column && cells[column.index],
    );
    const filled = filledCells(telling);
    return filled.length > 0 && filled.every(({ isMergedFromAbove }) => isMergedFromAbove);
  }

  reasonToSkip(row: number): string | undefined {
    const { sheet, headerRow, columns } = this.layout;
    const cells = sheet.rows[row];
    if (columns.every(({ index }) => textOf(cells[index]) === textOf(sheet.rows[headerRow][index])))
      return 'repeated headings';
    const filled = filledCells(cells);
    const name = this.text(row, 'product');
    const machine = this.text(row, 'machine');
    const first = textOf(filled[0]);
    const isSubtotal = (mayBeSubtotal(name) && !this.text(row, 'due')) || /^\*+$/.test(first);
    if ((isSubtotal || isTotalLabel(first) || isTotalLabel(name)) && (!machine || isTotalLabel(machine)))
      return 'totals';
    // Odoo heads each group with its name and count, and sums its numbers.
    if (this.named.machine && !machine && /\S \(\d+\)$/.test(first)) return 'the heading of a group';

    const hasValue =
      this.values.some(({ index }) => looksLikeValue(cells[index])) ||
      (this.layout.isRouted && Boolean(machine || this.text(row, 'step'))) ||
      Boolean(name && this.text(row, 'status'));
    const headsSteps = name && this.text(row + 1, 'machine') && !this.text(row + 1, 'product');
    const isAside =
      filled.length === 1 || isEmpty(sheet.rows[row - 1]) || !name || /^([#*]|notes?\b)/i.test(name);
    return !hasValue && !headsSteps && isAside ? 'a note, or a name with no times' : undefined;
  }

  private text(row: number, role: Role): string {
    const column = this.named[role];
    return column ? textOf(this.layout.sheet.rows[row]?.[column.index]) : '';
  }
}

function columnNotices({ sheet, columns, isRouted }: Layout, rows: readonly number[]): string[] {
  const named = (test: (column: Column) => boolean): string[] =>
    columns
      .filter(test)
      .map(({ index, name }) => `${columnLetters(index)} (${name ? quoted(name) : 'no heading'})`);
  const isUnused = ({ role }: Column): boolean => role === 'ignore' || (role === 'part' && !isRouted);
  const holdsTimes = ({ role, name, index }: Column): boolean =>
    role === 'detail' && speaksOfTime(name) && rows.some((row) => looksLikeValue(sheet.rows[row][index]));
  return [
    ...noticeOf(named(isUnused), (list) => `Left out: column ${list}.`),
    ...noticeOf(named(holdsTimes), (list) => `Kept as a detail, and not counted as work: column ${list}.`),
    ...noticeOf(
      named((column) => !isUnused(column) && sheet.hiddenColumns?.has(column.index) === true),
      (list) => `Hidden in the workbook, and read all the same: column ${list}.`,
    ),
  ];
}

function rowNotices({ sheet, columns }: Layout, rows: readonly number[]): string[] {
  const lastHeading = columns.filter(({ name }) => name).at(-1)?.index ?? 0;
  const numbered = (test: (row: number) => boolean): number[] => rows.filter(test).map((row) => row + 1);
  return [
    ...noticeOf(
      numbered((row) => sheet.isDelimited === true && sheet.rows[row].length <= lastHeading),
      (list) => `Shorter than the headings, so the last cells count as blank: row ${list}.`,
    ),
    ...noticeOf(
      numbered((row) => sheet.hiddenRows?.has(row) === true),
      (list) => `Hidden in the workbook, and read all the same: row ${list}.`,
    ),
  ];
}
