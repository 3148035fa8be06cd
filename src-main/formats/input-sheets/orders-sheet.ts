import { nameOf, type Plan, type Product } from '../../../solver/plan/types';
import { workIds } from '../in/merge/plan-ids';
import type { ImportOptions } from '../in/options';
import type { Sheet } from '../in/files/sheet';
import {
  amountField,
  boundField,
  claimer,
  detailCells,
  detailNames,
  ID,
  nameField,
  readDetails,
  textField,
  type Field,
} from './fields';
import { ReturnedSheet, type InputSheet } from './input-sheet';

export const ORDERS_SHEET = 'Order inputs';

const NAME = nameField('Order');
const FIELDS: Field<Product>[] = [
  amountField('Quantity', 'quantity'),
  boundField('Due', 'due', 'due'),
  amountField('Priority', 'priority'),
  textField('Family', 'family'),
  boundField('Material from', 'release', 'release'),
  boundField('Done no sooner than', 'notBefore', 'notBefore'),
  textField('Line', 'line'),
];
const HEADED = [NAME, ...FIELDS, ID];

export const ordersIn = ({ products }: Plan): Product[] => products.filter(({ steps }) => steps);

export function ordersSheet(plan: Plan): InputSheet {
  const orders = ordersIn(plan);
  const details = detailNames(orders);
  const rows = orders.map((order) => [
    nameOf(order),
    ...FIELDS.map((field) => field.write(order, plan)),
    order.id,
    ...detailCells(order, details),
  ]);
  return { name: ORDERS_SHEET, headings: [...HEADED.map(({ heading }) => heading), ...details], rows };
}

/** The orders, still without their steps. New ones get ids that `others` do not have either. */
export function readOrdersSheet(
  source: Sheet,
  stored: Plan,
  others: readonly Product[],
  options: ImportOptions,
): Product[] {
  const sheet = new ReturnedSheet(source, HEADED, 'detail', stored, options);
  const claim = claimer(ordersIn(stored));
  const details = detailNames(ordersIn(stored));
  const ids = workIds([...stored.products, ...others]);
  return sheet.rows.map((row) => {
    const name = sheet.text(row, NAME);
    const known = claim(sheet.text(row, ID));
    if (!known && !name) throw sheet.fault(row, sheet.column(NAME), 'this row has no order name.');
    const order: Product = { ...(known ?? { id: ids.next(name) }), steps: [] };
    for (const field of [NAME, ...FIELDS]) field.read(order, sheet, row);
    readDetails(order, details, sheet, row);
    return order;
  });
}
