import { nameKey } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import type { Column } from '../layout/layout';
import { ListMachines } from './list-machines';
import { namesStep, ordersInList, type OrderRows } from './list-orders';
import { OrderFieldReader } from './order-fields';
import type { RowReader } from './row-reader';
import { stepKey } from '../words/step-numbers';
import { hasWork, type Report, type Table, type TableProduct, type TableStep } from './table';

/** A table with a row for each operation. `inPlan` has the keys of the names of the plan's machines. */
export function readList(
  reader: RowReader,
  rows: readonly number[],
  inPlan: ReadonlySet<string>,
): Pick<Table, 'machines' | 'products'> {
  if (reader.named.times)
    reader.notices.add('Each row is a step, and may run on any machine that has a time in it.');
  const orders = ordersInList(reader, rows);
  const kept = orders.flatMap((order) => order.rows).sort((one, other) => one - other);
  const machines = new ListMachines(reader, kept, inPlan);
  const details = reader.columnsFor('detail');
  const ofOrders = details.filter((column) => orders.every((order) => holdsForOrder(reader, order, column)));
  const ofSteps = details.filter((column) => !ofOrders.includes(column));
  const fields = new OrderFieldReader(reader, kept, ofOrders);
  // Where only an order's first row names it, a status on just those rows is the order's.
  const isStatusOfOrders =
    kept.some((row) => !reader.text(row, 'product')) &&
    kept.every((row) => !reader.text(row, 'product') === !reader.text(row, 'status'));

  const stepOn = (row: number): TableStep | undefined => {
    const options = machines.optionsOn(row);
    const work = options.at(0) ?? reader.work(row);
    if (reader.named.machine && options.length === 0 && (work.fixed || work.each))
      throw reader.values.fault(row, reader.named.machine, 'this row has a duration but no machine.');
    if (!namesStep(reader, row)) return undefined;
    const report = reader.report(row);
    return {
      row,
      number: reader.label(row, 'step'),
      name: reader.label(row, 'stepName'),
      options: options.length > 0 ? options : [work],
      quantity: reader.amount(row, 'quantity'),
      wait: reader.wait(row),
      details: reader.details(row, ofSteps),
      report: isStatusOfOrders ? { ...report, status: undefined } : report,
    };
  };
  const reportOn = ({ rows: own }: OrderRows): Report | undefined => {
    const heading = own.find((row) => !namesStep(reader, row));
    if (heading !== undefined) return reader.report(heading);
    const named = own.find((row) => reader.text(row, 'product'));
    return isStatusOfOrders && named !== undefined ? { status: reader.report(named)?.status } : undefined;
  };
  const products = orders.map((order): TableProduct => {
    const { name, line } = order;
    const steps = order.rows.flatMap((row) => stepOn(row) ?? []);
    return {
      row: order.rows[0],
      name,
      line,
      ...fields.read(name, order.rows),
      steps: withAlternativesJoined(reader, name, steps),
      report: reportOn(order),
    };
  });
  return { machines: machines.all(), products };
}

/** It is the same on all the order's rows, or stands only on the first. */
function holdsForOrder(reader: RowReader, { rows }: OrderRows, column: Column): boolean {
  const [first, ...rest] = [...rows]
    .sort((one, other) => one - other)
    .map((row) => reader.detail(row, column));
  return rest.every((text) => text === first) || rest.every((text) => text === '');
}

/** Rows with one number are one step on a choice of machines, unless they name different work. */
function withAlternativesJoined(reader: RowReader, order: string, steps: readonly TableStep[]): TableStep[] {
  const joined: TableStep[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    const isRepeat = last?.number && step.number && stepKey(last.number) === stepKey(step.number);
    const isOtherWork = isRepeat && last.name && step.name && nameKey(last.name) !== nameKey(step.name);
    if (isOtherWork)
      reader.notices.add('Steps with one number and different names follow the order of their rows.');
    if (!isRepeat || isOtherWork) {
      joined.push(step);
      continue;
    }
    const places = new Set(last.options.map(({ place = '' }) => nameKey(place)));
    if (step.options.some(({ place = '' }) => places.has(nameKey(place)))) {
      throw reader.values.fault(
        step.row,
        reader.named.step,
        `row ${last.row + 1} has step ${step.number} of ${quoted(order)} already. If these are two orders, choose the column that names the order.`,
      );
    }
    reader.notices.add('Rows that repeat a step’s number are other machines that can run it.');
    const { fixed, each } = last.options[0];
    const others = step.options.map((option) => (hasWork(option) ? option : { ...option, fixed, each }));
    joined[joined.length - 1] = { ...last, options: [...last.options, ...others] };
  }
  return joined;
}
