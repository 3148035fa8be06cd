import { rowOf } from '../algebra/sparse';
import { inOrderOfNeeds } from '../plan/routing';
import { hasOneStart } from '../plan/types';
import { lengthOn, NONE, operationId, type Orders, type Shop } from '../schedule/shop';
import { dispatch } from './dispatch/dispatch';
import { withoutAvoidableClashes } from './repair';

/** The plan's own orders, with all other work fitted in by the default rule. */
export function ordersOf(shop: Shop): Orders {
  const machineOf = settledMachines(shop);
  const queues = shop.machines.map((): number[] => []);
  fillSequentialQueues(shop, machineOf, queues);
  const isQueue = shop.machines.map(({ mode }) => mode === 'queue');
  let unlisted = 0;
  if (isQueue.includes(true) || shop.steps.length > 0) {
    machineOf.forEach((machine, operation) => {
      const fact = shop.steps[operation]?.fact;
      if (fact?.isFinished === false && isQueue[machine]) queues[machine].push(operation);
      if (!fact && (machine === NONE || isQueue[machine])) unlisted++;
    });
  }
  const listed = shop.machines.map(({ listed }, machine) =>
    isQueue[machine] ? listed.filter((operation) => !shop.steps[operation]?.fact) : [],
  );
  unlisted -= listed.reduce((sum, { length }) => sum + length, 0);
  if (unlisted === 0) return { machineOf, queues: queues.map((first, j) => first.concat(listed[j])) };

  const { orders, mayClash } = dispatch(shop, { machineOf, queues }, listed);
  return mayClash ? withoutAvoidableClashes(shop, orders) : orders;
}

/** For each machine the ids of its unfinished work, in order where it has one. */
export function orderIds(shop: Shop, { machineOf, queues }: Orders): string[][] {
  const ids = queues.map((queue) => queue.map((operation) => operationId(shop, operation)));
  const { plan, steps, productOf } = shop;
  for (let operation = 0; operation < machineOf.length; operation++) {
    const machine = machineOf[operation];
    const step = operation < steps.length ? steps[operation] : undefined;
    if (queues[machine].length > 0 || step?.fact?.isFinished) continue;
    ids[machine].push(step ? step.source.id : plan.products[productOf[operation]].id);
  }
  return ids;
}

/** The machine of each operation that is listed or has no choice; `NONE` where the dispatcher chooses. */
function settledMachines(shop: Shop): Int32Array {
  const { rowCount, rowStart, column } = shop.options;
  if (column.length === rowCount) return column;
  const machineOf = new Int32Array(rowCount).map((_, operation) =>
    rowStart[operation + 1] - rowStart[operation] === 1 ? column[rowStart[operation]] : NONE,
  );
  shop.machines.forEach(({ listed }, machine) => {
    for (const operation of listed) machineOf[operation] = machine;
  });
  if (shop.machines.some(hasOneStart)) shareOutBatches(shop, machineOf);
  return machineOf;
}

/** Work that can only join a machine's one start goes where there is least, and not twice for one product. */
function shareOutBatches(shop: Shop, machineOf: Int32Array): void {
  const { options, machines, productOf, firstOperation } = shop;
  const load = new Float64Array(machines.length);
  machineOf.forEach((machine, operation) => {
    if (machine !== NONE) load[machine] += lengthOn(shop, operation, machine);
  });
  machineOf.forEach((settled, operation) => {
    if (settled !== NONE) return;
    const choices = rowOf(options, operation).column;
    if (!choices.every((machine) => hasOneStart(machines[machine]))) return;
    const product = productOf[operation];
    const visited = machineOf.subarray(firstOperation[product], firstOperation[product + 1]);
    const costOf = (machine: number): number =>
      visited.includes(machine) ? Infinity : load[machine] + lengthOn(shop, operation, machine);
    const best = choices.reduce((least, machine) => (costOf(machine) < costOf(least) ? machine : least));
    machineOf[operation] = best;
    load[best] += lengthOn(shop, operation, best);
  });
}

/** Started work, then listed work, then the rest by due date, and ties in file order. */
function fillSequentialQueues(shop: Shop, machineOf: Int32Array, queues: number[][]): void {
  const { machines, steps, productOf } = shop;
  if (!machines.some(({ mode }) => mode === 'sequential')) return;
  machineOf.forEach((machine, operation) => {
    if (machines[machine]?.mode === 'sequential' && !steps[operation]?.fact?.isFinished)
      queues[machine].push(operation);
  });
  const { due, rank } = dueThroughNeeds(shop);
  machines.forEach(({ listed }, machine) => {
    const places = new Map(listed.map((operation, place) => [operation, place]));
    const placeOf = (operation: number): number =>
      steps[operation]?.fact ? -1 : (places.get(operation) ?? places.size);
    // Two absent due dates differ by NaN, which falls through.
    queues[machine].sort(
      (a, b) =>
        placeOf(a) - placeOf(b) ||
        due[productOf[a]] - due[productOf[b]] ||
        rank[productOf[a]] - rank[productOf[b]] ||
        a - b,
    );
  });
}

/** A product is due no later than those that need it, and ranks before them. */
function dueThroughNeeds({ plan, due: stated, needs }: Shop): { due: Float64Array; rank: Int32Array } {
  const rank = new Int32Array(stated.length);
  inOrderOfNeeds(plan.products).order.forEach((product, place) => {
    rank[product] = place;
  });
  const due = stated.slice();
  for (const { product, needed } of [...needs].sort((a, b) => rank[b.product] - rank[a.product]))
    due[needed] = Math.min(due[needed], due[product]);
  return { due, rank };
}
