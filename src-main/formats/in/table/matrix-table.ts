import { nameKey, repeated } from '../../../../solver/plan/ids';
import { quoted } from '../../../../solver/plan/input-error';
import { someOf } from '../../../../solver/text/lists';
import type { Column } from '../layout/layout';
import { OrderFieldReader } from './order-fields';
import type { RowReader } from './row-reader';
import {
  productKey,
  ticksFor,
  type Table,
  type TableOption,
  type TableProduct,
  type TableStep,
} from './table';

const NO_DETAILS = new Map<string, string>();

/** A table with a row for each product, and a column for each machine if it gives any work. */
export function readMatrix(reader: RowReader, rows: readonly number[]): Pick<Table, 'machines' | 'products'> {
  const { notices, values } = reader;
  const columns = machineColumns(reader);
  const fields = new OrderFieldReader(reader, rows, reader.columnsFor('detail'));
  const stepsOn = (row: number): TableStep[] =>
    timesAcross(reader, row, columns).map((option) => ({ row, options: [option], details: NO_DETAILS }));
  const products = rows.map((row): TableProduct => {
    const name = reader.text(row, 'product');
    const line = reader.label(row, 'line');
    return { row, name, line, ...fields.read(name, [row]), steps: stepsOn(row), report: reader.report(row) };
  });

  if (isSumOfTheRest(products)) {
    notices.add(
      `Skipped as totals: row ${rows[rows.length - 1] + 1}, which has no name and sums the rows above.`,
    );
    products.pop();
  }
  const nameless = products.find(({ name }) => !name);
  if (nameless)
    throw values.fault(nameless.row, reader.named.product, 'this row has values but no product name.');
  const namesakes = repeated(products, productKey).map(({ name }) => name);
  if (namesakes.length > 0)
    notices.add(`On more than one row, and kept as separate products: ${someOf(namesakes)}.`);
  if (reader.layout.isRouted && columns.length > 1)
    notices.add('Each order’s steps follow the columns, from left to right.');
  return { machines: columns.map(({ name }) => ({ name })), products };
}

/** The work in a row's cells, for each machine that has any. */
export function timesAcross(
  reader: RowReader,
  row: number,
  columns = reader.columnsFor('times'),
): TableOption[] {
  return columns.flatMap((column) => {
    const work = reader.runTime(row, column);
    const ticks = work.fixed ?? work.each;
    if (ticks === 0) reader.notices.add('A 0 in the matrix means that the machine is not needed.');
    return ticks ? { place: column.name, ...work } : [];
  });
}

function machineColumns(reader: RowReader): Column[] {
  const { layout, values } = reader;
  const columns = reader.columnsFor('times');
  const unitless = columns.filter(({ unit }) => !unit).map(({ name }) => name);
  if (unitless.length > 0 && unitless.length < columns.length)
    reader.notices.add(`Taken to be machines too, though they name no unit of time: ${someOf(unitless, 8)}.`);
  const [twice] = repeated(columns, ({ name }) => nameKey(name));
  for (const column of columns) {
    if (!column.name) throw values.fault(layout.headerRow, column, 'this machine has no name.');
    if (column === twice)
      throw values.fault(layout.headerRow, column, `the machine ${quoted(column.name)} has two columns.`);
  }
  return columns;
}

function isSumOfTheRest(products: readonly TableProduct[]): boolean {
  const last = products[products.length - 1];
  if (last.name || last.steps.length === 0) return false;
  const balances = new Map<string | undefined, number>();
  for (const product of products) {
    for (const [option] of product.steps.map(({ options }) => options)) {
      const ticks = ticksFor(option, product.quantity);
      balances.set(option.place, (balances.get(option.place) ?? 0) + (product === last ? -ticks : ticks));
    }
  }
  return last.steps.every(({ options }) => Math.abs(balances.get(options[0].place) ?? 0) < products.length);
}
