import { quoted } from '../../../../solver/plan/input-error';
import { ROLE_NAMES, RUN_ROLES, SHARED_ROLES, WORK_ROLES, type Role } from '../words/headings';
import { columnFor, hasAnyOf, type Layout } from './layout';
import { Question } from '../options';
import { columnLetters, placeOf } from '../files/sheet';

/** These alone say nothing that an update could take. */
const NAMING_ROLES: readonly Role[] = ['product', 'line', 'step', 'machine', 'ignore'];

/** What keeps a table from being a plan or, if `isUpdate`, from updating one. */
export function faultInLayout(layout: Layout, isUpdate: boolean): Question | undefined {
  const cause = causeOfFault(layout, isUpdate);
  if (!cause) return undefined;
  const headings = layout.columns
    .filter(({ name }) => name)
    .slice(0, 12)
    .map(({ name }) => quoted(name));
  return new Question(
    'columns',
    `${placeOf(layout.sheet, layout.headerRow)}: ${cause} The headings are ${headings.join(', ') || 'blank'}.`,
  );
}

function causeOfFault(layout: Layout, isUpdate: boolean): string | undefined {
  const { columns, isRouted, doubt } = layout;
  const has = (role: Role): boolean => hasAnyOf(layout, role);
  const twice = columns.find(
    (column) => !SHARED_ROLES.includes(column.role) && columnFor(layout, column.role) !== column,
  );
  const runs = columns.filter(({ role }) => RUN_ROLES.includes(role));
  const hasWork = WORK_ROLES.some(has);
  const updatesOrders = isUpdate && isRouted;

  if (twice) return `two columns are both “${ROLE_NAMES[twice.role]}”.`;
  if (runs.length > 1)
    return `columns ${runs.map(({ index }) => columnLetters(index)).join(' and ')} both say how long the pieces take.`;
  if (!has('product'))
    return 'no column names the products. Products go down the sheet, under a heading such as “Product” or “Order”.';
  if (has('times') && has('machine'))
    return 'a table has either a column for each machine or a column of machine names, not both.';
  if (hasWork && !has('machine') && !(updatesOrders && has('step')))
    return 'there are durations, but no column names the machine.';
  if (has('machine') && !hasWork && !updatesOrders)
    return 'machines are named, but no column gives the duration.';
  if (has('rate') && !has('quantity') && !isRouted)
    return 'there is a rate, but no column gives the quantity.';
  if (has('times') || has('machine') || (updatesOrders && has('step'))) return doubt;
  if (updatesOrders && columns.some(({ role }) => !NAMING_ROLES.includes(role))) return doubt;
  if (isUpdate && (has('due') || has('notBefore') || has('status'))) return undefined;
  const hint = has('due') ? ' Due dates alone can update a plan that has the times.' : '';
  return `no column gives the machines’ times.${hint}`;
}
