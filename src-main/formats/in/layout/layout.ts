import { group } from 'd3-array';
import { nameKey } from '../../../../solver/plan/ids';
import { shapeOf } from '../../../../solver/plan/new-plan';
import { nameOf, type Plan, type Unit } from '../../../../solver/plan/types';
import { draftColumns, type Draft } from './drafts';
import { RUN_ROLES, WORK_ROLES, type Role } from '../words/headings';
import { ListColumns } from './list-columns';
import { matrixColumns, matrixDoubt } from './matrix-columns';
import { columnsBeside } from '../mapping';
import type { ImportOptions } from '../options';
import { textOf, type Row, type Sheet } from '../files/sheet';

export interface Column {
  readonly index: number;
  readonly name: string;
  readonly role: Role;
  readonly unit?: Unit;
  /** The column that gives each row's unit. */
  readonly unitColumn?: number;
  /** How many pieces a time is for, where the heading says. */
  readonly pieces?: number;
}

export interface Grid {
  readonly sheet: Sheet;
  readonly headerRow: number;
  readonly columns: readonly Column[];
}

/** Where a sheet's table is, and what its columns hold. */
export interface Layout extends Grid {
  readonly firstRow: number;
  /** Its work is read as steps, one after another. */
  readonly isRouted: boolean;
  readonly doubt?: string;
}

export const columnFor = ({ columns }: Pick<Grid, 'columns'>, role: Role): Column | undefined =>
  columns.find((column) => column.role === role);

export const hasAnyOf = (layout: Layout, ...roles: readonly Role[]): boolean =>
  layout.columns.some(({ role }) => roles.includes(role));

/** What a mapping knows a sheet by. */
export const headingsOf = ({ sheet, headerRow }: Omit<Grid, 'columns'>): string[] =>
  Array.from(sheet.rows[headerRow] ?? [], textOf);

/** A product without steps has no use for these. */
const ONLY_WITH_STEPS: readonly Role[] = [
  ...(['step', 'stepName', 'group', 'alternatives', 'otherTime', 'wait', 'detail'] as const),
  ...(['release', 'priority', 'rank', 'family', 'needs'] as const),
  ...(['started', 'finished', 'quantityDone', 'remaining'] as const),
];

/** `base` is the plan to update. */
export function findLayout(sheet: Sheet, options: ImportOptions, base?: Plan): Layout {
  const { headerRow, firstRow, drafts } = draftColumns(sheet, options);
  const place = { sheet, headerRow, firstRow };
  const body = sheet.rows.slice(firstRow);
  const isBaseRouted = base !== undefined && shapeOf(base) === 'steps';
  const hasOrders = isBaseRouted && base.products.length > 0;
  const asksForSteps = drafts.some(
    ({ chosen }) => chosen && chosen !== 'detail' && ONLY_WITH_STEPS.includes(chosen),
  );

  if (!isList(drafts) && !(hasOrders && !namesMachines(drafts, base))) {
    const columns = matrixColumns(drafts, body);
    const isRouted =
      options.steps ?? (hasOrders || asksForSteps || columnFor({ columns }, 'step') !== undefined);
    return {
      ...place,
      isRouted,
      doubt: matrixDoubt(drafts, columns),
      columns: withoutUnused(columns, isRouted),
    };
  }
  const list = new ListColumns(drafts, body);
  const columns = list.columns();
  const hasStepNumbers = drafts.some(
    ({ content }, at) => columns[at].role === 'step' && content !== 'nothing',
  );
  const isRouted = options.steps ?? (hasStepNumbers || isBaseRouted || asksForSteps);
  const isOpen = drafts.every(({ chosen }) => chosen !== 'product' && chosen !== 'part');
  const named = isOpen && goesByPart({ columns }, drafts, body, isRouted, base) ? byPart(columns) : columns;
  return { ...place, isRouted, doubt: list.doubt, columns: withoutUnused(named, isRouted) };
}

/** A sheet that stands beside the routings, such as one of orders or of machines. It is always a list. */
export function layoutBeside(sheet: Sheet, options: ImportOptions): Layout {
  const found = draftColumns(sheet, {});
  const said = columnsBeside(options, headingsOf({ sheet, headerRow: found.headerRow }));
  const { headerRow, firstRow, drafts } = said ? draftColumns(sheet, { columns: said }) : found;
  const columns = new ListColumns(drafts, sheet.rows.slice(firstRow)).columns();
  return { sheet, headerRow, firstRow, isRouted: true, columns };
}

export const withoutUnused = (columns: readonly Column[], isRouted: boolean): Column[] =>
  columns.map((column) =>
    !isRouted && ONLY_WITH_STEPS.includes(column.role) ? { ...column, role: 'ignore' } : column,
  );

/** A list has a row for each operation, where a matrix has a column for each machine. */
function isList(drafts: readonly Draft[]): boolean {
  const claiming = (...roles: Role[]): Draft[] =>
    drafts.filter(({ chosen, claim }) => roles.includes(chosen ?? claim?.role ?? 'ignore'));
  const isCertain = ({ chosen, heading }: Draft, role: Role): boolean => (chosen ?? heading.role) === role;
  if (drafts.some(({ chosen }) => chosen === 'machine' || (chosen && WORK_ROLES.includes(chosen))))
    return true;
  if (claiming('times').length > 0) return false;
  if (drafts.some((draft) => isCertain(draft, 'duration'))) return true;

  const machines = claiming('machine', 'group').filter(({ content }) => content !== 'nothing');
  const names = machines.filter(({ content }) => content !== 'numbers');
  const unknown = drafts.filter(({ heading, content }) => !heading.role && content === 'numbers');
  const hasTimes = claiming(...WORK_ROLES).length > 0;
  if (names.some((draft) => isCertain(draft, 'machine'))) return true;
  if (names.length > 0 && (hasTimes || unknown.length <= 1)) return true;
  const isStepped = claiming('step').length > 0;
  if (isStepped && hasTimes && claiming('machine', 'setup', 'each', 'rate').length > 0) return true;
  if (machines.length === 1 && claiming(...RUN_ROLES).length > 0) return true;
  // The machines may stand under a heading that we do not know, which is then asked for.
  const hasSpareWords = drafts.some(
    ({ claim, heading, content }) => !claim && !heading.role && content === 'words',
  );
  return hasSpareWords && (claiming('each', 'rate').length === 1 || (hasTimes && isStepped));
}

function namesMachines(drafts: readonly Draft[], { machines }: Plan): boolean {
  const names = new Set(machines.map((machine) => nameKey(nameOf(machine))));
  return drafts.some(({ heading, chosen }) => chosen === 'times' || names.has(nameKey(heading.name)));
}

/**
 * Whether the part names the product, though there is a column of orders. An update follows the plan.
 * Without steps, the part does so where the headings are the usual ones and no part is on two orders.
 */
function goesByPart(
  list: Pick<Grid, 'columns'>,
  drafts: readonly Draft[],
  body: readonly Row[],
  isRouted: boolean,
  base: Plan | undefined,
): boolean {
  const order = columnFor(list, 'product');
  const part = columnFor(list, 'part');
  if (!order || !part) return false;
  const keyIn = (row: Row, { index }: Column): string => nameKey(textOf(row[index]));
  const known = new Set(base?.products.map((product) => nameKey(nameOf(product))));
  const knownIn = (column: Column): number => body.filter((row) => known.has(keyIn(row, column))).length;
  if (knownIn(order) + knownIn(part) > 0) return knownIn(part) > knownIn(order);

  const isUsual = drafts.some(({ heading }) => heading.role === 'duration');
  const rankOf = ({ index }: Column): number =>
    drafts.find((draft) => draft.index === index)?.heading.rank ?? 0;
  const filled = body.filter((row) => keyIn(row, order) && keyIn(row, part));
  const ordersOfParts = group(
    filled,
    (row) => keyIn(row, part),
    (row) => keyIn(row, order),
  );
  return (
    !isRouted &&
    isUsual &&
    rankOf(part) < rankOf(order) &&
    [...ordersOfParts.values()].every(({ size }) => size === 1)
  );
}

const byPart = (columns: readonly Column[]): Column[] =>
  columns.map((column) => {
    if (column.role === 'product') return { ...column, role: 'detail' };
    return column.role === 'part' ? { ...column, role: 'product' } : column;
  });
