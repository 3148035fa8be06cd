import { group } from 'd3-array';
import { nameKey } from '../../../solver/plan/ids';
import { quoted } from '../../../solver/plan/input-error';
import { groupsOf } from '../../../solver/plan/routing';
import { nameOf, type Machine, type Plan, type Product, type Step } from '../../../solver/plan/types';
import { workIds } from '../in/merge/plan-ids';
import type { ImportOptions } from '../in/options';
import type { Sheet } from '../in/files/sheet';
import { compareSteps } from '../in/words/step-numbers';
import {
  boundField,
  claimer,
  detailCells,
  detailNames,
  ID,
  lengthField,
  readDetails,
  textField,
  type Field,
} from './fields';
import { asShown, ReturnedSheet, type Headed, type InputSheet } from './input-sheet';
import { ORDERS_SHEET, ordersIn } from './orders-sheet';

export const STEPS_SHEET = 'Step inputs';

const ORDER: Headed = { heading: 'Order', role: 'product' };
const NUMBER: Headed = { heading: 'Step', role: 'step' };
const PLACE: Headed = { heading: 'Machine or group', role: 'machine' };

const fieldsOf = ({ unit }: Plan): Field<Step>[] => [
  textField('Name', 'name'),
  lengthField('Set-up', 'duration', unit),
  lengthField('Per piece', 'each', unit),
  lengthField('Least wait', 'wait', unit),
  lengthField('Most wait', 'maxWait', unit),
  boundField('Pinned to', 'pinned', 'release'),
  boundField('Started', 'started', 'started'),
  boundField('Finished', 'finished', 'finished'),
  lengthField('Remaining', 'remaining', unit),
];
const headedIn = (plan: Plan): Headed[] => [ORDER, NUMBER, PLACE, ...fieldsOf(plan), ID];

/** A step with what its row says of its order, its number and its machine. */
interface Listed {
  readonly id: string;
  readonly step: Step;
  readonly order: Product;
  readonly number: string;
  readonly place: string;
}

function listedSteps(plan: Plan): Listed[] {
  const names = new Map(plan.machines.map((machine) => [machine.id, nameOf(machine)]));
  return ordersIn(plan).flatMap((order) => {
    const { steps = [] } = order;
    // Rows get sorted and filtered, so the numbers must tell the order of the steps.
    const own = steps.map(({ number }) => asShown(number));
    const areRising = own.every(
      (number, at) => number && (at === 0 || compareSteps(own[at - 1], number) < 0),
    );
    return steps.map((step, at) => ({
      id: step.id,
      step,
      order,
      number: areRising ? own[at] : String(10 * (at + 1)),
      place: step.group ?? names.get(step.machine ?? '') ?? '',
    }));
  });
}

export function stepsSheet(plan: Plan): InputSheet {
  const listed = listedSteps(plan);
  const fields = fieldsOf(plan);
  const details = detailNames(listed.map(({ step }) => step));
  const rows = listed.map(({ step, order, number, place }) => [
    nameOf(order),
    /^[1-9]\d{0,8}$/.test(number) ? Number(number) : number,
    place || null,
    ...fields.map((field) => field.write(step, plan)),
    step.id,
    ...detailCells(step, details),
  ]);
  return { name: STEPS_SHEET, headings: [...headedIn(plan).map(({ heading }) => heading), ...details], rows };
}

/** What the other input sheets hold. */
interface Around extends Pick<Plan, 'machines' | 'products'> {
  readonly orders: readonly Product[];
}

/** The orders, each with its steps. */
export function readStepsSheet(
  source: Sheet,
  stored: Plan,
  around: Around,
  options: ImportOptions,
): Product[] {
  const sheet = new ReturnedSheet(source, headedIn(stored), 'detail', stored, options);
  const listed = listedSteps(stored);
  const claim = claimer(listed);
  const fields = fieldsOf(stored);
  const details = detailNames(listed.map(({ step }) => step));
  const ids = workIds([...stored.products, ...around.products, ...around.orders]);
  const orderOn = orderFinder(sheet, around.orders);
  const placeOn = placeFinder(sheet, around.machines);

  const rows = sheet.rows.map((row) => {
    const claimed = claim(sheet.text(row, ID));
    const isUnmoved = claimed && asShown(nameOf(claimed.order)) === sheet.text(row, ORDER);
    const order = isUnmoved ? claimed.order.id : orderOn(row);
    const number = sheet.text(row, NUMBER);
    if (!number) throw sheet.fault(row, sheet.column(NUMBER), 'the step needs a number, to place it.');
    const step: Step = { ...(claimed?.step ?? { id: ids.next(`${order} ${number}`) }) };
    if (number !== claimed?.number) step.number = number;
    if (sheet.text(row, PLACE) !== asShown(claimed?.place)) {
      delete step.machine;
      delete step.group;
      Object.assign(step, placeOn(row));
    }
    for (const field of fields) field.read(step, sheet, row);
    readDetails(step, details, sheet, row);
    return { order, number, step };
  });
  const rowsOf = group(rows, ({ order }) => order);
  return around.orders.map((order) => {
    const own = rowsOf.get(order.id) ?? [];
    own.sort((one, other) => compareSteps(one.number, other.number));
    return { ...order, steps: own.map(({ step }) => step) };
  });
}

/** The id of the order that a row names, as it is called now or was when exported. */
function orderFinder(sheet: ReturnedSheet, orders: readonly Product[]): (row: number) => string {
  const [now, before] = [orders, ordersIn(sheet.stored)].map((list) =>
    group(list, (order) => nameKey(nameOf(order))),
  );
  return (row) => {
    const name = sheet.text(row, ORDER);
    const found = now.get(nameKey(name)) ?? before.get(nameKey(name)) ?? [];
    if (found.length === 1) return found[0].id;
    const count = found.length === 0 ? 'no order' : 'more than one order';
    const cause = `the sheet ${quoted(ORDERS_SHEET)} has ${count} named ${quoted(name)}.`;
    throw sheet.fault(row, sheet.column(ORDER), cause);
  };
}

function placeFinder(
  sheet: ReturnedSheet,
  machines: readonly Machine[],
): (row: number) => Pick<Step, 'machine' | 'group'> {
  const places = new Map<string, Pick<Step, 'machine' | 'group'>>();
  for (const name of groupsOf(machines).keys()) places.set(nameKey(name), { group: name });
  for (const machine of machines) places.set(nameKey(nameOf(machine)), { machine: machine.id });
  return (row) => {
    const name = sheet.text(row, PLACE);
    const place = name ? places.get(nameKey(name)) : {};
    if (place) return place;
    const cause = `the plan has no machine or group ${quoted(name)}. Add machines in Tropiplan.`;
    throw sheet.fault(row, sheet.column(PLACE), cause);
  };
}
