import { isFinished } from '../plan/routing';
import { toTicks } from '../plan/time/units';
import { indexById } from '../plan/places';
import type { Machine, Plan } from '../plan/types';
import { OperationReader, type Operations } from './operation-reader';
import { lengthOn, NONE, type Shop, type ShopMachine } from './shop';
import { tiesOf } from './ties';
import { TimeReader } from './time-reader';

/**
 * The one place where a plan becomes operations. The durations of products that it shares with the plan
 * of an `earlier` shop are not read again, so those must not have been changed in place.
 */
export function shopOf(plan: Plan, earlier?: Shop): Shop {
  const times = new TimeReader(plan);
  const { timeline } = times;
  const now = times.at(plan.now, 'now', []) ?? -Infinity;
  const hours = plan.machines.map((machine) => timeline.hoursOf(machine));
  const operations = new OperationReader(plan, times, hours, earlier).read();
  const families = familiesOf(plan);
  const listed = listedOperations(plan, operations);
  const due = times.ofAll('products', 'due', Infinity);
  const priority = new Float64Array(due.length);
  const family = new Int32Array(due.length);
  plan.products.forEach((product, i) => {
    if (isFinished(product)) due[i] = Infinity;
    priority[i] = product.priority ?? 1;
    family[i] = product.family === undefined ? NONE : (families.get(product.family) ?? NONE);
  });
  return {
    plan,
    timeline,
    ...operations,
    ...tiesOf(plan, operations.firstOperation, earlier),
    machines: plan.machines.map((machine, j): ShopMachine => ({
      mode: machine.mode ?? 'parallel',
      hours: hours[j],
      isUnbroken: machine.unbroken === true,
      changeover: toTicks(machine.changeover ?? 0, plan.unit),
      changeovers: changeoversOf(machine, families, plan),
      listed: listed[j],
    })),
    availableFrom: times.ofAll('machines', 'availableFrom', timeline.zero),
    startBy: times.ofAll('machines', 'startBy', Infinity),
    release: times.ofAll('products', 'release', -Infinity),
    notBefore: times.ofAll('products', 'notBefore', -Infinity),
    due,
    priority,
    family,
    familyCount: families.size,
    now,
    slot: plan.slot === undefined ? 1 : toTicks(plan.slot, plan.unit),
  };
}

/** Stands for an entry of `durations` among the steps. Its id is the one that no plan may use. */
const NO_STEP = { id: '__proto__' };

function listedOperations({ machines, products }: Plan, operations: Operations): number[][] {
  if (!machines.some(({ order }) => order?.length)) return machines.map(() => []);
  const { firstOperation, options, steps } = operations;
  const productPlaces = indexById(products);
  const stepPlaces = indexById(Array.from(steps, (step) => step?.source ?? NO_STEP));

  const entryOn = (id: string, machine: number): number | undefined => {
    const product = productPlaces.get(id) ?? NONE;
    for (let operation = firstOperation[product]; operation < firstOperation[product + 1]; operation++)
      if (!steps[operation] && options.column[options.rowStart[operation]] === machine) return operation;
    return undefined;
  };
  const isListed = new Uint8Array(options.rowCount);
  return machines.map(({ order = [] }, machine) => {
    const listed: number[] = [];
    for (const id of order) {
      const operation = stepPlaces.get(id) ?? entryOn(id, machine);
      if (operation === undefined || isListed[operation] || steps[operation]?.fact?.isFinished) continue;
      if (lengthOn(operations, operation, machine) === Infinity) continue;
      isListed[operation] = 1;
      listed.push(operation);
    }
    return listed;
  });
}

function familiesOf({ products }: Plan): Map<string, number> {
  const families = new Map<string, number>();
  for (const { family } of products)
    if (family !== undefined && !families.has(family)) families.set(family, families.size);
  return families;
}

function changeoversOf(
  { changeovers = {} }: Machine,
  families: ReadonlyMap<string, number>,
  { unit }: Plan,
): Map<number, number> {
  const table = new Map<number, number>();
  for (const [fromName, row] of Object.entries(changeovers)) {
    for (const [toName, time] of Object.entries(row)) {
      const from = families.get(fromName);
      const to = families.get(toName);
      if (from !== undefined && to !== undefined) table.set(from * families.size + to, toTicks(time, unit));
    }
  }
  return table;
}
