import { nameKey } from '../../../../solver/plan/ids';
import { nameOf, type Plan } from '../../../../solver/plan/types';
import { WORK_ROLES } from '../words/headings';
import { columnFor, type Layout } from '../layout/layout';
import { readList } from './list-table';
import { readMatrix } from './matrix-table';
import type { ImportOptions } from '../options';
import { withoutPlaceholders } from './placeholders';
import { RowReader } from './row-reader';
import { dataRows } from './rows';
import type { Table } from './table';
import { ValueReader } from './values';

/** `base` is the plan to update, and `quantityHeading` that of another sheet's quantities. */
export function readTable(
  given: Layout,
  options: ImportOptions,
  base?: Plan,
  quantityHeading?: string,
): Table {
  const { layout, notices: blanked } = withoutPlaceholders(given);
  const { rows, notices } = dataRows(layout);
  const values = new ValueReader(layout, rows, options, base?.unit);
  const reader = new RowReader(layout, values, columnFor(layout, 'quantity')?.name ?? quantityHeading);
  const inPlan = new Set(base?.machines.map((machine) => nameKey(nameOf(machine))));
  const isList = reader.named.machine ?? reader.named.step;
  const { machines, products } = isList ? readList(reader, rows, inPlan) : readMatrix(reader, rows);
  const givesWork = [...WORK_ROLES, 'times' as const].some((role) => reader.named[role]);
  return {
    layout,
    givesWork,
    roles: new Set(layout.columns.map(({ role }) => role)),
    machines: givesWork ? machines : [],
    products,
    unit: values.unit,
    notices: [...notices, ...blanked, ...values.notices],
  };
}
