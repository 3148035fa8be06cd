import { nameKey } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import type { Plan } from '../../../../solver/plan/types';
import { isTotalLabel, WORK_ROLES, type Role } from '../words/headings';
import { columnFor, hasAnyOf, layoutBeside, withoutUnused, type Column, type Layout } from '../layout/layout';
import { isLotSize } from '../layout/list-columns';
import type { ImportOptions } from '../options';
import { PART } from '../../details';
import { readTable } from './read-table';
import { noticeOf } from './rows';
import { isFilled, textOf, type Sheet } from '../files/sheet';
import type { Table, TableMachine, TableProduct } from './table';

/** The sheets that go with a list of routings. */
export interface Companions {
  /** `key` is the role of its column that names each order's routing. */
  readonly orders?: { readonly layout: Layout; readonly key: 'product' | 'part' };
  readonly machines?: Layout;
}

function keysUnder(layout: Layout, role: Role): Set<string> {
  const column = columnFor(layout, role);
  const rows = column ? layout.sheet.rows.slice(layout.firstRow) : [];
  return new Set(rows.map((row) => nameKey(textOf(column && row[column.index]))).filter(Boolean));
}

/** The sheets that may go with the routings. */
export const layoutsBeside = (routings: Layout, sheets: readonly Sheet[], options: ImportOptions): Layout[] =>
  sheets
    .filter((sheet) => sheet !== routings.sheet && !sheet.isHidden && isFilled(sheet))
    .map((sheet) => layoutBeside(sheet, options));

export function companionsOf(routings: Layout, beside: readonly Layout[]): Companions {
  if (!hasAnyOf(routings, 'machine')) return {};
  const others = beside.filter((layout) => !hasAnyOf(layout, 'step', 'times'));
  const routed = keysUnder(routings, 'product');
  const candidates = others
    .filter((layout) => hasAnyOf(layout, 'quantity', 'due') && !hasAnyOf(layout, 'machine', ...WORK_ROLES))
    .flatMap((layout) => (['product', 'part'] as const).map((key) => ({ layout, key })))
    .map((each) => ({
      ...each,
      shared: [...keysUnder(each.layout, each.key)].filter((key) => routed.has(key)).length,
    }))
    .filter(({ shared }) => shared > 0);
  // A sheet of stock also has parts and quantities, so one with due dates or order names goes first.
  const orders =
    candidates.find(({ layout }) => hasAnyOf(layout, 'due')) ?? candidates.find(({ key }) => key === 'part');
  const machines = others.find(
    (layout) => hasAnyOf(layout, 'machine') && hasAnyOf(layout, 'group') && !hasAnyOf(layout, 'product'),
  );
  return { orders, machines: routings.isRouted ? machines : undefined };
}

/** The table in a sheet, with its orders and its machines' groups from the sheets beside it. */
export function readJoined(
  layout: Layout,
  companions: Companions,
  options: ImportOptions,
  base?: Plan,
): Table {
  const table = companions.orders
    ? joinOrders(layout, companions.orders, options, base)
    : readTable(layout, options, base);
  return companions.machines
    ? { ...table, machines: withGroups(table.machines, companions.machines) }
    : table;
}

function joinOrders(
  layout: Layout,
  { layout: orderLayout, key }: NonNullable<Companions['orders']>,
  options: ImportOptions,
  base: Plan | undefined,
): Table {
  const quantity = columnFor(orderLayout, 'quantity');
  // The orders say how many. A quantity on a routing is at most the lot that its times are for.
  const besideOrders = (column: Column): Column => {
    if (column.role !== 'quantity' || !quantity) return column;
    return { ...column, role: isLotSize({ text: column.name }) ? 'baseQuantity' : 'ignore' };
  };
  const routings = readTable(
    { ...layout, columns: layout.columns.map(besideOrders) },
    options,
    base,
    quantity?.name,
  );
  const orders = readTable(
    { ...orderLayout, columns: withoutUnused(orderLayout.columns, layout.isRouted) },
    options,
    base,
  );

  const routingOf = new Map(routings.products.map((routing) => [nameKey(routing.name), routing]));
  const unused = new Set(routings.products);
  const unrouted: string[] = [];
  const products = orders.products.flatMap((order): TableProduct[] => {
    const name = key === 'part' ? (order.details.get(PART) ?? '') : order.name;
    const routing = routingOf.get(nameKey(name));
    if (!routing) {
      unrouted.push(key === 'part' ? `${quoted(order.name)} (${quoted(name)})` : quoted(name));
      return [order];
    }
    unused.delete(routing);
    const given = Object.fromEntries(Object.entries(order).filter(([, value]) => value !== undefined));
    return [
      {
        ...routing,
        ...given,
        steps: routing.steps,
        details: new Map([...routing.details, ...order.details]),
      },
    ];
  });

  const sheetName = ({ sheet }: Layout): string => quoted(sheet.name ?? '');
  const notices = [
    `The orders are read from sheet ${sheetName(orderLayout)}, and their work from sheet ${sheetName(layout)}.`,
    ...noticeOf(
      unrouted,
      (list) => `Without any work, since sheet ${sheetName(layout)} has none for them: ${list}.`,
    ),
    ...noticeOf(
      [...unused].map(({ name }) => quoted(name)),
      (list) => `Left out, since no order is for them: ${list}.`,
    ),
    ...routings.notices,
    ...orders.notices.map((notice) => `Sheet ${sheetName(orderLayout)}: ${notice}`),
  ];
  return { ...routings, roles: new Set([...routings.roles, ...orders.roles]), products, notices };
}

/** A routing may name a group, which then is no machine itself. */
function withGroups(named: readonly TableMachine[], layout: Layout): TableMachine[] {
  const textsUnder = (role: Role): string[] =>
    layout.sheet.rows
      .slice(layout.firstRow)
      .map((row) => textOf(row[columnFor(layout, role)?.index ?? -1]).normalize('NFC'));
  const groups = textsUnder('group');
  const listed = textsUnder('machine')
    .map((name, at) => ({ name, group: groups[at] || undefined }))
    .filter(({ name }) => /[\p{L}\p{N}]/u.test(name) && !isTotalLabel(name));
  const taken = new Set(listed.flatMap(({ name, group = name }) => [nameKey(name), nameKey(group)]));
  return [...listed, ...named.filter(({ name }) => !taken.has(nameKey(name)))];
}
