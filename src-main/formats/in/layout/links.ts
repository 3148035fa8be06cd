import { group } from 'd3-array';
import { nameKey } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import { counted } from '../../../../solver/text/lists';
import { isBlank } from '../../../../solver/text/read-duration';
import { WORK_ROLES, type Role } from '../words/headings';
import { stepKey } from '../words/step-numbers';
import { columnFor, hasAnyOf, layoutBeside, type Column, type Layout } from './layout';
import { Question, type ImportOptions } from '../options';
import { filledCells, placeOf, textOf, type Cell, type Row, type Sheet } from '../files/sheet';

const KEY_ROLES: readonly Role[] = ['product', 'part', 'step', 'stepName'];

/** A sheet with any of these reports on orders, and does not say where steps can run. */
const REPORT_ROLES: readonly Role[] = ['due', 'status', 'started', 'finished', 'quantityDone', 'remaining'];

/** A sheet of routings, and one with a row for each machine that can run one of its steps. */
interface Link {
  readonly routings: Layout;
  readonly machines: Layout;
  /** The columns that name a step, in each of the two. */
  readonly keys: Record<'routings' | 'machines', readonly Column[]>;
}

const bodyOf = ({ sheet, firstRow }: Layout): Row[] =>
  sheet.rows.slice(firstRow).filter((row) => filledCells(row).length > 0);

const keyIn = (row: Row, columns: readonly Column[]): string =>
  columns.map(({ index, role }) => (role === 'step' ? stepKey : nameKey)(textOf(row[index]))).join('\n');

/** The sheets with a link sheet, if there is one, worked into its routings. */
export function withLinksFollowed(
  sheets: readonly Sheet[],
  options: ImportOptions,
): { sheets: readonly Sheet[]; link?: Layout; notices: string[] } {
  const shown = sheets.filter((sheet) => !sheet.isHidden && sheet.rows.length > 1);
  const layouts = shown.length > 1 ? shown.map((sheet) => layoutBeside(sheet, options)) : [];
  const link = layouts
    .filter((routings) => hasAnyOf(routings, ...WORK_ROLES))
    .flatMap((routings) => layouts.flatMap((machines) => linkBetween(routings, machines) ?? []))
    .find(({ machines }) => machines.sheet.name !== options.sheet);
  if (!link) return { sheets, notices: [] };

  const { sheet, unknown } = followed(link, options);
  const [from, to] = [link.machines, link.routings].map((layout) => quoted(layout.sheet.name ?? ''));
  return {
    sheets: sheets
      .filter((each) => each !== link.machines.sheet)
      .map((each) => (each === link.routings.sheet ? sheet : each)),
    link: link.machines,
    notices: [
      `The machines that can run each step of sheet ${to} are read from sheet ${from}.`,
      ...(unknown > 0
        ? [`Left out, as sheet ${to} has no such step: ${counted(unknown, 'row')} of sheet ${from}.`]
        : []),
    ],
  };
}

const machineColumn = (layout: Layout): Column | undefined =>
  columnFor(layout, 'machine') ?? columnFor(layout, 'alternatives');

function linkBetween(routings: Layout, machines: Layout): Link | undefined {
  const machine = machineColumn(machines);
  if (routings === machines || !machine || hasAnyOf(machines, ...REPORT_ROLES)) return undefined;
  // Beside routings that name their machines, another such sheet must say that it gives alternatives.
  if (
    hasAnyOf(routings, 'machine') &&
    !/\balt|ausweich|eligib/i.test(`${machines.sheet.name} ${machine.name}`)
  )
    return undefined;
  const times = machines.columns.filter(({ role }) => WORK_ROLES.includes(role));
  if (!times.every((time) => sameTime(routings, time))) return undefined;

  const named = machines.columns.filter(({ role }) => KEY_ROLES.includes(role));
  const pairs = named.flatMap((column) => {
    const own =
      routings.columns.find(({ name }) => nameKey(name) === nameKey(column.name)) ??
      holderOf(routings, machines, column);
    return own ? { own, column } : [];
  });
  const keys = { routings: pairs.map(({ own }) => own), machines: pairs.map(({ column }) => column) };
  const steps = bodyOf(routings).map((row) => keyIn(row, keys.routings));
  return pairs.length > 0 && new Set(steps).size === steps.length ? { routings, machines, keys } : undefined;
}

const sameTime = ({ columns }: Layout, time: Column): Column | undefined =>
  columns.find(
    ({ role, unit, pieces }) => role === time.role && unit === time.unit && pieces === time.pieces,
  );

/** A column under another heading that holds every name of this one. */
function holderOf(routings: Layout, machines: Layout, column: Column): Column | undefined {
  const wanted = bodyOf(machines).map((row) => keyIn(row, [column]));
  if (wanted.every((key) => /^[\d.,]*$/.test(key)))
    return routings.columns.find(({ role }) => role === column.role);
  return routings.columns.find((own) => {
    const held = new Set(bodyOf(routings).map((row) => keyIn(row, [own])));
    return wanted.every((key) => held.has(key));
  });
}

/** Each cell knows where it stood, so that a fault is named there once it has been moved to the routings. */
function withOrigins(layout: Layout): Layout {
  const { sheet } = layout;
  const rows = sheet.rows.map((cells, row) =>
    cells.map((cell, column) => cell && { ...cell, origin: placeOf(sheet, row, column) }),
  );
  return { ...layout, sheet: { ...sheet, rows } };
}

/** A step's first machine goes in its own row. Each other one repeats that row, which reads as an alternative. */
function followed(
  { routings, machines, keys }: Link,
  options: ImportOptions,
): { sheet: Sheet; unknown: number } {
  const named = columnFor(routings, 'machine');
  const target = named?.index ?? Math.max(...routings.columns.map(({ index }) => index)) + 1;
  const source = machineColumn(machines)?.index ?? -1;
  const byStep = group(bodyOf(withOrigins(machines)), (row) => keyIn(row, keys.machines));
  const times = machines.columns.filter(({ role }) => WORK_ROLES.includes(role));
  const onMachine = (row: Row, link: Row): Row => {
    const cells: (Cell | undefined)[] = [...row];
    cells[target] = link[source];
    for (const time of times.filter(({ index }) => !isBlank(textOf(link[index]))))
      cells[sameTime(routings, time)?.index ?? -1] = link[time.index];
    return cells;
  };

  const repeats: Row[] = [];
  const rows = routings.sheet.rows.map((row, at): Row => {
    if (at === routings.headerRow && !named)
      return Object.assign([...row], { [target]: { text: 'Machine' } });
    if (at < routings.firstRow) return row;
    const key = keyIn(row, keys.routings);
    const usual = nameKey(textOf(row[target]));
    const links = (byStep.get(key) ?? []).filter((link) => nameKey(textOf(link[source])) !== usual);
    byStep.delete(key);
    const own = usual ? undefined : links.shift();
    repeats.push(...links.map((link) => onMachine(row, link)));
    return own ? onMachine(row, own) : row;
  });
  if (repeats.length > 0 && (!hasAnyOf(routings, 'step') || options.steps === false)) {
    throw new Question(
      'sheet',
      `Sheet ${quoted(machines.sheet.name ?? '')} gives several machines for one step, which needs a column of step numbers in sheet ${quoted(routings.sheet.name ?? '')}.`,
    );
  }
  return {
    sheet: { ...routings.sheet, rows: [...rows, ...repeats] },
    unknown: [...byStep.values()].flat().length,
  };
}
