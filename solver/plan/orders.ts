import { isSameOrder, withEachOrder } from './stale-order';
import { runsOneAtATime, type Change, type Plan } from './types';

/** For each machine, by its place in the plan, the ids of its operations in order. */
export type OrderIds = readonly (readonly string[])[];

/** Less what would say nothing: a batch machine has no order, and only steps can choose it. */
function worthStoring({ machines, products }: Plan, orders: OrderIds): OrderIds {
  const choosers = new Set<string>();
  for (const { steps = [] } of products)
    for (const { id, group, alternatives } of steps)
      if (group !== undefined || alternatives?.length) choosers.add(id);
  return machines.map((machine, j) =>
    runsOneAtATime(machine) || orders[j].some((id) => choosers.has(id)) ? orders[j] : [],
  );
}

/** The changes that write an order of work down, with the machine chosen for each step. */
export function orderChanges(plan: Plan, orders: OrderIds): Change[] {
  return worthStoring(plan, orders).flatMap((ids, j): Change[] => {
    const { id, order } = plan.machines[j];
    const path = ['machines', id, 'order'];
    if (isSameOrder(order, ids)) return [];
    return [ids.length > 0 ? { kind: 'set', path, value: [...ids] } : { kind: 'remove', path }];
  });
}

/** The plan with that order of work written down, and nothing else changed; itself if it says so already. */
export function withOrders(plan: Plan, orders: OrderIds): Plan {
  const stored = worthStoring(plan, orders);
  return withEachOrder(plan, (_, j) => [...stored[j]]);
}
