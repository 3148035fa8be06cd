import { Parser } from 'htmlparser2';
import { InputError } from '../../../../solver/plan/input-error';
import { assertCellCount, EPOCH_1900, EPOCH_1904, type Cell, type Sheet } from './sheet';
import { formatWithCode, isoCell, numberCell, type NumberFormat } from './xlsx-numbers';
import { visitXml } from './xlsx-package';

// Many systems offer an “Excel export” that is a web page or Excel 2003's XML, under the name .xls.

const MOST_SPANNED = 2 ** 14;

/** Undefined if the text is neither. */
export function readMarkupTables(text: string): Sheet[] | undefined {
  if (!/^\s*</.test(text)) return undefined;
  if (/<(\w+:)?Workbook[\s>]/.test(text.slice(0, 4096))) return readSpreadsheetXml(text);
  if (/<table[\s>]/i.test(text)) return readHtml(text);
  if (/^\s*<(\?xml|!doctype|html)/i.test(text)) throw new InputError('This page or XML file holds no table.');
  return undefined;
}

/** Places cells row by row, around those that span several. */
class SheetBuilder {
  readonly rows: (Cell | undefined)[][] = [];
  private row = -1;
  private column = 0;

  constructor(private readonly budget: { cells: number }) {}

  startRow(row = this.row + 1): void {
    this.row = row;
    this.column = 0;
  }

  put(cell: Cell, across: number, down: number, column?: number): void {
    if (this.row < 0) this.startRow();
    while (this.rows[this.row]?.[this.column]) this.column++;
    this.column = column ?? this.column;
    if (!(this.row + down <= 2 ** 20 && this.column >= 0 && this.column + across <= MOST_SPANNED))
      throw new InputError('The file is damaged: a cell lies outside the sheet.');
    for (let below = 0; below < down; below++) {
      this.rows[this.row + below] ??= [];
      const cells = this.rows[this.row + below];
      this.budget.cells += Math.max(1, this.column + across - cells.length);
      assertCellCount(this.budget.cells);
      cells[this.column] = below === 0 ? cell : { ...cell, isMergedFromAbove: true };
      for (let beside = 1; beside < across; beside++) cells[this.column + beside] = { text: '' };
    }
    this.column += across;
  }

  sheet(name?: string): Sheet {
    return { name, rows: Array.from(this.rows, (cells) => cells ?? []) };
  }
}

const countIn = (attribute: string | undefined): number => Math.max(0, Math.floor(Number(attribute)) || 0);

function readHtml(html: string): Sheet[] {
  const budget = { cells: 0 };
  const tables: SheetBuilder[] = [];
  const open: { table: SheetBuilder; text: string; across: number; down: number }[] = [];
  const parser = new Parser({
    onopentag(tag, { colspan, rowspan }) {
      const inner = open.at(-1);
      if (tag === 'table') {
        const table = new SheetBuilder(budget);
        tables.push(table);
        open.push({ table, text: '', across: 1, down: 1 });
      } else if (inner && (tag === 'td' || tag === 'th')) {
        Object.assign(inner, { text: '', across: countIn(colspan) || 1, down: countIn(rowspan) || 1 });
      } else if (tag === 'tr') inner?.table.startRow();
      else if (inner && tag === 'br') inner.text += ' ';
    },
    ontext(text) {
      const inner = open.at(-1);
      if (inner) inner.text += text;
    },
    onclosetag(tag) {
      const inner = open.at(-1);
      if (tag === 'table') open.pop();
      if (tag === 'td' || tag === 'th')
        inner?.table.put({ text: inner.text.trim() }, inner.across, inner.down);
    },
  });
  parser.end(html);
  return tables.map((table, at) => table.sheet(tables.length > 1 ? `Table ${at + 1}` : undefined));
}

const NAMED_FORMATS: Partial<Record<string, NumberFormat>> = {
  'General Date': { kind: 'dateTime' },
  'Short Date': { kind: 'date' },
  'Medium Date': { kind: 'date' },
  'Long Date': { kind: 'date' },
  'Short Time': { kind: 'time' },
  'Medium Time': { kind: 'time' },
  'Long Time': { kind: 'time' },
  Percent: { kind: 'percent' },
  Standard: { kind: 'number' },
  Fixed: { kind: 'number' },
};

function readSpreadsheetXml(xml: string): Sheet[] {
  const budget = { cells: 0 };
  const sheets: Sheet[] = [];
  const formats = new Map<string | undefined, NumberFormat>();
  const epoch = /<(\w+:)?Date1904\b/.test(xml) ? EPOCH_1904 : EPOCH_1900;
  const latest: Partial<Record<string, Partial<Record<string, string>>>> = {};
  let builder = new SheetBuilder(budget);
  let data: string | undefined;
  let isInComment = false;

  const cellOf = (text: string): Cell => {
    const format = formats.get(latest.Cell?.StyleID);
    const type = latest.Data?.Type;
    if (type === 'Number') return numberCell(Number(text), format ?? { kind: 'number' }, epoch);
    if (type === 'DateTime') return isoCell(text, format);
    return type === 'Error' ? { text, fault: `holds the error ${text}` } : { text };
  };
  visitXml(xml, 'the workbook', {
    open(tag, prefixed) {
      const attributes = Object.fromEntries(
        Object.entries(prefixed).map(([name, value]) => [name.replace(/^\w+:/, ''), value]),
      );
      isInComment ||= tag === 'Comment';
      if (!isInComment) latest[tag] = attributes;
      const { Format, Index } = attributes;
      if (tag === 'NumberFormat' && Format)
        formats.set(latest.Style?.ID, NAMED_FORMATS[Format] ?? formatWithCode(Format));
      if (tag === 'Worksheet') builder = new SheetBuilder(budget);
      if (tag === 'Row') builder.startRow(Index ? countIn(Index) - 1 : undefined);
      if (tag === 'Cell') data = undefined;
    },
    close(tag, text) {
      if (tag === 'Data' && !isInComment) data = text;
      if (tag === 'Comment') isInComment = false;
      if (tag === 'Worksheet') sheets.push(builder.sheet(latest.Worksheet?.Name ?? ''));
      if (tag !== 'Cell') return;
      const { Index, MergeAcross, MergeDown } = latest.Cell ?? {};
      const column = Index ? countIn(Index) - 1 : undefined;
      builder.put(
        data ? cellOf(data) : { text: '' },
        countIn(MergeAcross) + 1,
        countIn(MergeDown) + 1,
        column,
      );
    },
  });
  return sheets;
}
