import { greatest, sum } from 'd3-array';
import type { Unit } from '../../../../solver/plan/types';
import { isBlank, unitNamed } from '../../../../solver/text/read-duration';
import { contentsOf, filledCellsIn, looksLikeValue, type Content } from './contents';
import { claimOf, endsInTime, type Claim } from '../words/heading-words';
import { readHeading, VALUE_ROLES, type Heading, type Role } from '../words/headings';
import type { ImportOptions } from '../options';
import { columnLetters, filledCells, textOf, type Row, type Sheet } from '../files/sheet';
import { statusNamed } from '../words/status';

const SEARCHED_ROWS = 50;
const OTHER_UNIT = /^[([]?(pcs|pieces|ea|stk|no|date|text|kg|mm|%|-)\.?[)\]]?$/i;

/** A column whose role is still to be decided. */
export interface Draft {
  readonly index: number;
  /** The heading as it is written. */
  readonly text: string;
  /** The heading as it is known whole, which is all that counts in a matrix. */
  readonly heading: Heading;
  readonly unit: Unit | undefined;
  readonly content: Content;
  /** What it would be in a list. */
  readonly claim: Claim | undefined;
  /** What the user says it is. */
  readonly chosen: Role | undefined;
}

/** A heading merged over two rows stands in the upper one only. */
const ownCells = (row: Row = []): Row => row.map((cell) => (cell?.isMergedFromAbove ? undefined : cell));

function headerScore(row: Row): number {
  const cells = filledCells(row);
  if (cells.length < 2 && !(cells.length === 1 && !row[0])) return 0;
  const words = cells.filter((cell) => !looksLikeValue(cell) && !isBlank(cell.text)).length;
  if (cells.length < 2) return 0.5 * words;
  const texts = cells.slice(0, 100).map(textOf);
  const roles = new Set(texts.map((text) => readHeading(text).role));
  roles.delete(undefined);
  const namesProducts =
    roles.has('product') || texts.some((text) => claimOf(text, 'words')?.role === 'product');
  return (namesProducts ? 1000 : 0) + 3 * roles.size + words - (cells.length - words) / 2;
}

function findHeaderRow({ rows }: Sheet): number {
  const candidates = [...rows.keys()]
    .filter((row) => filledCells(rows[row]).length > 0)
    .slice(0, SEARCHED_ROWS);
  const scores = candidates.map((row) => headerScore(ownCells(rows[row])));
  return candidates[scores.indexOf(Math.max(...scores))] ?? 0;
}

/** The units in a row that holds nothing else, as some tables have under their headings. */
function unitsIn(row: Row): (Unit | undefined)[] | undefined {
  const units = Array.from(row, (cell) => unitNamed(textOf(cell).replace(/[()[\]]/g, '')));
  const count = units.filter(Boolean).length;
  const others = filledCells(row).filter(({ text }) => !OTHER_UNIT.test(text.trim())).length - count;
  return count > 0 && others <= 1 && !row.some(looksLikeValue) ? units : undefined;
}

/** Names under a heading that spans several columns, as machines under “Hours”. */
function isSecondTier(header: Row, below: Row): boolean {
  const first = header.findIndex((cell) => textOf(cell) !== '');
  const namesBlankColumn = below.some(
    (cell, index) => index > first && textOf(cell) && !textOf(header[index]),
  );
  return (
    namesBlankColumn && !textOf(below[first]) && filledCells(below).length > 1 && !below.some(looksLikeValue)
  );
}

/**
 * What most cells hold, unless the heading asks for values and a third of the cells are such. The rest are
 * then mistakes, to be refused by their place, and no reason to take the column for something else.
 */
function contentUnder(heading: string, counts: ReadonlyMap<Content, number>): Content {
  const [usual] = greatest(counts, ([, count]) => count) ?? ['nothing' as const];
  if (usual === 'nothing' || usual === 'numbers' || usual === 'dates') return usual;
  const meant = (['dates', 'numbers'] as const).find((content) => {
    const role = claimOf(heading, content)?.role ?? 'ignore';
    const isBorneOut = 3 * (counts.get(content) ?? 0) >= sum(counts.values());
    // A lone “Set-up” may head the names of fixtures, where “Set-up time” cannot.
    const isBeyondDoubt =
      content === 'numbers' && role === 'setup' && usual === 'words' && endsInTime(heading);
    return VALUE_ROLES.includes(role) && (isBorneOut || isBeyondDoubt);
  });
  return meant ?? usual;
}

/** Finds the headings, which may take two rows, and what stands under each. */
export function draftColumns(
  sheet: Sheet,
  options: ImportOptions,
): { headerRow: number; firstRow: number; drafts: Draft[] } {
  const headerRow = options.headerRow === undefined ? findHeaderRow(sheet) : options.headerRow - 1;
  const header = sheet.rows[headerRow] ?? [];
  const below = ownCells(sheet.rows[headerRow + 1]);
  const units = unitsIn(below);
  const hasTwoTiers = !units && isSecondTier(header, below);
  const firstRow = headerRow + (units || hasTwoTiers ? 2 : 1);
  const body = sheet.rows.slice(firstRow);
  const width = body.reduce((most, row) => Math.max(most, row.length), header.length);

  const drafts = Array.from({ length: width }, (_, index): Draft => {
    const lower = hasTwoTiers ? textOf(below[index]) : '';
    const text = lower || textOf(header[index]);
    const heading = readHeading(text);
    const above = lower ? readHeading(textOf(filledCells(header.slice(0, index + 1)).at(-1))) : undefined;
    const content = contentUnder(text, contentsOf(body, index));
    const claim = claimOf(text, content);
    // A customer's “State” may be Ohio.
    const isFalseStatus =
      claim?.role === 'status' &&
      content !== 'nothing' &&
      !filledCellsIn(body, index).some((cell) => statusNamed(textOf(cell), text));
    return {
      index,
      text,
      heading,
      unit: heading.unit ?? above?.unit ?? units?.[index],
      content,
      claim: isFalseStatus ? undefined : claim,
      chosen: options.columns?.[columnLetters(index)],
    };
  });
  return {
    headerRow,
    firstRow,
    drafts: drafts.filter(({ text, chosen, content }) => text || chosen || content !== 'nothing'),
  };
}
