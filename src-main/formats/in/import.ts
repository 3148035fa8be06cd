import { inUnit } from '../../../solver/plan/change/convert';
import { withNow, type Planned } from '../../../solver/plan/change/progress';
import { checkedPlan } from '../../../solver/plan/file/parse';
import { at, InputError } from '../../../solver/plan/input-error';
import type { Plan } from '../../../solver/plan/types';
import { someOf } from '../../../solver/text/lists';
import { INPUT_SHEET_NAMES, planInWorkbook } from '../input-sheets/round-trip';
import { companionsOf, layoutsBeside, readJoined } from './table/join';
import { faultInLayout } from './layout/faults';
import { mergeTable, type Missing } from './merge/merge';
import { Question, type ImportOptions } from './options';
import { placeOf, type Sheet } from './files/sheet';
import { BOUNDS, isClosed, type Table } from './table/table';
import { chooseLayout, type Workbook } from './workbook';
import { workedRow } from './table/worked-row';

export interface Imported {
  readonly plan: Plan;
  readonly notices: readonly string[];
  readonly workedRow?: string;
  /** Whether the sheet's work was read as steps. Absent if it gives none. */
  readonly isRouted?: boolean;
  /** What the plan that was updated has, and the sheet lacks. */
  readonly missing?: readonly Missing[];
  /** The sheet says what has been done. */
  readonly hasProgress?: boolean;
}

export function exportedPlanIn({ sheets }: Workbook, options: ImportOptions): Imported | undefined {
  const isWhole = options.sheet === undefined || INPUT_SHEET_NAMES.includes(options.sheet);
  return isWhole ? planInWorkbook(sheets, options) : undefined;
}

/** A new plan from a workbook or, given a `base`, that plan updated by name. `planned` is its schedule. */
export function importWorkbook(
  workbook: Workbook,
  options: ImportOptions,
  base?: Plan,
  planned: ReadonlyMap<string, Planned> = new Map(),
): Imported {
  const exported = exportedPlanIn(workbook, options);
  if (exported) return wholePlan(exported, options, base);

  const layout = chooseLayout(workbook, options, base);
  const fault = faultInLayout(layout, base !== undefined);
  if (fault) throw fault;
  const calendar = base?.calendar ?? options.calendar;
  const companions = companionsOf(layout, layoutsBeside(layout, workbook.sheets, options));
  const table = readJoined(layout, companions, { ...options, calendar }, base);
  if (!calendar) refuseDates(table, base);
  const target = { ...(base ?? emptyPlan(workbook.name, table)), ...(calendar && { calendar }) };
  const merged = mergeTable(atNow(target, options), table, options, planned);
  if (!base && merged.plan.products.length === 0)
    throw new InputError('Every row is done or cancelled, so there is nothing to plan.');

  const read = [layout.sheet, companions.orders?.layout.sheet, companions.machines?.sheet];
  const machines = table.machines.map(({ name }) => name);
  const notices = [
    sheetsNotice(
      workbook,
      read.filter((sheet) => sheet !== undefined),
    ),
    ...(workbook.notices ?? []),
    workbook.guessedEncoding && encodingNotice(workbook.guessedEncoding, table),
    // What the list does to the plan matters more than how its cells were read.
    ...merged.notices,
    ...table.notices,
    !base && !table.roles.has('due') && `No column holds due dates. The machines are ${someOf(machines, 8)}.`,
  ].filter((notice) => typeof notice === 'string');
  return {
    plan: checkedPlan(merged.plan),
    notices: [...new Set(notices)],
    workedRow: workedRow(table, target.unit),
    isRouted: table.givesWork ? layout.isRouted : undefined,
    missing: merged.missing,
    hasProgress: (['status', 'started', 'finished', 'quantityDone'] as const).some((role) =>
      table.roles.has(role),
    ),
  };
}

function wholePlan({ plan, notices }: Imported, options: ImportOptions, base: Plan | undefined): Imported {
  const replaced =
    'This workbook came from Tropiplan and holds a whole plan, which takes the place of this one.';
  return {
    plan: at('The input sheets', () => checkedPlan(atNow(base ? inUnit(plan, base.unit) : plan, options))),
    notices: base ? [replaced, ...notices] : notices,
  };
}

const emptyPlan = (name: string, { layout, unit = 'minute' }: Table): Plan => ({
  format: 'tropiplan',
  version: layout.isRouted ? 2 : 1,
  name,
  unit,
  ...(layout.isRouted && { goal: 'earliest' }),
  machines: [],
  products: [],
});

function atNow(plan: Plan, { now }: ImportOptions): Plan {
  if (now === undefined) return plan;
  if (typeof now === 'string' && !plan.calendar)
    throw new Question(
      'calendar',
      'Now is given as a date, so the plan needs a calendar. Say when the plan starts.',
    );
  return at('Now', () => withNow(plan, now));
}

/** A date means nothing without the plan's start, and today is not a safe guess for it. */
function refuseDates({ products, layout }: Table, base: Plan | undefined): void {
  const refuse = (row: number, field: string): never => {
    const column = layout.columns.find(({ role }) => role === field);
    const place = column
      ? `${placeOf(layout.sheet, row, column.index)}: this is a date`
      : 'The orders have dates';
    throw new Question('calendar', `${place}, so the plan needs a calendar. Say when the plan starts.`);
  };
  for (const field of BOUNDS) {
    const dated = products.find((product) => typeof product[field] === 'string');
    if (dated) refuse(dated.row, field);
  }
  const reported = products.flatMap(({ steps }) => steps).filter(({ report }) => base || !isClosed(report));
  for (const field of ['started', 'finished'] as const) {
    const dated = reported.find(({ report }) => typeof report?.[field] === 'string');
    if (dated) refuse(dated.row, field);
  }
}

function sheetsNotice({ sheets }: Workbook, read: readonly Sheet[]): string | undefined {
  const named = (some: readonly Sheet[]): string =>
    someOf(
      some.map(({ name = '' }) => name),
      8,
    );
  const others = sheets.filter((sheet) => !read.includes(sheet) && sheet.rows.length > 0);
  return others.length > 0 ? `Read sheet ${named(read)}, and left out ${named(others)}.` : undefined;
}

function encodingNotice(encoding: string, { machines, products }: Table): string {
  const names = [...machines, ...products].map(({ name }) => name).filter((name) => /[^ -~]/.test(name));
  const check = names.length > 0 ? ` Check that these look right: ${someOf(names)}.` : '';
  return `The file does not name its encoding, and was read as ${encoding}.${check}`;
}
