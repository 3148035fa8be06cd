import { InputError } from '../../../../solver/plan/input-error';
import { assertCellCount, columnNumber, EPOCH_1900, EPOCH_1904, type Cell, type Sheet } from './sheet';
import { isoCell, numberCell, readFormats, type NumberFormat } from './xlsx-numbers';
import { damaged, XlsxPackage, type Attributes } from './xlsx-package';

const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;

const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Gathers the runs of a rich text, without the phonetic guides that Japanese Excel adds. */
class RichText {
  private text = '';
  private lastRun = '';

  close(tag: string, text: string): void {
    if (tag === 't') {
      this.lastRun = text;
      this.text += text;
    }
    if (tag === 'rPh') this.text = this.text.slice(0, this.text.length - this.lastRun.length);
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return unescaped(text);
  }
}

function readStrings(zip: XlsxPackage, part: string | undefined): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  if (part)
    zip.visit(part, {
      close: (tag, text) => (tag === 'si' ? strings.push(rich.take()) : rich.close(tag, text)),
    });
  return strings;
}

function addressOf(reference: string): [row: number, column: number] {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/i.exec(reference) ?? [];
  if (!letters) throw damaged(`a cell has the address ${reference.slice(0, 20)}`);
  return [Number(digits) - 1, columnNumber(letters)];
}

interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
  readonly epoch: number;
  cellCount: number;
}

function cellOf(
  { t: type, s: style }: Attributes,
  value: string | undefined,
  hasFormula: boolean,
  shared: Shared,
): Cell | undefined {
  if (value === undefined || (value === '' && type !== 'str')) {
    return hasFormula
      ? { text: '=…', fault: 'is a formula with no saved result; open the workbook in Excel and save it' }
      : undefined;
  }
  if (type === 'e') return { text: value, fault: `holds the error ${value}` };
  if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE' };
  if (type === 'str') return { text: unescaped(value) };
  const format = shared.formats[Number(style ?? 0)] ?? { kind: 'number' };
  if (type === 'd') return isoCell(value, format);
  if (type !== 's') return numberCell(Number(value), format, shared.epoch);
  const text = shared.strings[Number(value)];
  if (text === undefined) throw damaged('a cell refers to text that is not there');
  return { text };
}

const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

function readSheet(zip: XlsxPackage, part: string, shared: Shared): Omit<Sheet, 'name'> {
  const rows: (Cell | undefined)[][] = [];
  const hiddenRows = new Set<number>();
  const hiddenColumns = new Set<number>();
  const rich = new RichText();
  let row = -1;
  let column = -1;
  let current: { attributes: Attributes; value?: string; hasFormula: boolean } = {
    attributes: {},
    hasFormula: false,
  };
  const put = (cell: Cell | undefined): void => {
    if (!cell) return;
    if (!(row >= 0 && row < MOST_ROWS && column < MOST_COLUMNS))
      throw damaged('a cell lies outside the sheet');
    rows[row] ??= [];
    shared.cellCount += Math.max(1, column + 1 - rows[row].length);
    assertCellCount(shared.cellCount);
    rows[row][column] = cell;
  };
  // A cell merged down over several rows holds for each of them.
  const merge = (range: string): void => {
    const [first, last = first] = range.split(':');
    const [top, left] = addressOf(first);
    const bottom = Math.min(addressOf(last)[0], rows.length - 1);
    const cell = rows[top]?.[left];
    column = left;
    for (row = top + 1; cell && row <= bottom; row++) put({ ...cell, isMergedFromAbove: true });
  };
  zip.visit(part, {
    open(tag, attributes) {
      if (tag === 'row') {
        row = attributes.r ? Number(attributes.r) - 1 : row + 1;
        column = -1;
        if (isTrue(attributes.hidden)) hiddenRows.add(row);
      } else if (tag === 'c') {
        [row, column] = attributes.r ? addressOf(attributes.r) : [row, column + 1];
        current = { attributes, hasFormula: false };
      } else if (tag === 'col' && isTrue(attributes.hidden)) {
        const last = Math.min(Number(attributes.max), MOST_COLUMNS);
        for (let at = Math.max(1, Number(attributes.min)); at <= last; at++) hiddenColumns.add(at - 1);
      } else if (tag === 'mergeCell') merge(attributes.ref ?? '');
    },
    close(tag, text) {
      if (tag === 'v') current.value = text;
      else if (tag === 'f') current.hasFormula = true;
      else if (tag !== 'c') rich.close(tag, text);
      else if (current.attributes.t === 'inlineStr') put({ text: rich.take() });
      else put(cellOf(current.attributes, current.value, current.hasFormula, shared));
    },
  });
  return { rows: Array.from(rows, (cells) => cells ?? []), hiddenRows, hiddenColumns };
}

export function readXlsx(bytes: Uint8Array): Sheet[] {
  const zip = new XlsxPackage(bytes);
  const roots = zip.has('_rels/.rels') ? zip.relationsOf('') : [];
  const workbook = roots.find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
  if (!zip.has(workbook) || /^(word|ppt)\//.test(workbook))
    throw new InputError('This is not an xlsx workbook. Save it as xlsx or CSV first.');
  const relations = zip.relationsOf(workbook);
  const listed: Attributes[] = [];
  let epoch = EPOCH_1900;
  zip.visit(workbook, {
    open(tag, attributes) {
      if (tag === 'sheet') listed.push(attributes);
      if (tag === 'workbookPr' && isTrue(attributes.date1904)) epoch = EPOCH_1904;
    },
  });
  const partOf = (wanted: string): string | undefined =>
    relations.find(({ type, part }) => type === wanted && zip.has(part))?.part;
  const shared = {
    strings: readStrings(zip, partOf('sharedStrings')),
    formats: readFormats(zip, partOf('styles')),
    epoch,
    cellCount: 0,
  };
  return listed.flatMap(({ name = '', state = 'visible', ...rest }) => {
    const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
    const relation = relations.find((candidate) => candidate.id === id && candidate.type === 'worksheet');
    return relation
      ? [{ name, isHidden: state !== 'visible', ...readSheet(zip, relation.part, shared) }]
      : [];
  });
}
