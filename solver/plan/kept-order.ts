import { withOrders, type OrderIds } from './orders';
import { groupsOf, hasBegun, machinesFor } from './routing';
import { byId, isSameOrder, withEachOrder, withoutStaleOrder } from './stale-order';
import { indexById } from './places';
import { runsOneAtATime, type Machine, type Plan, type Step } from './types';

/** The order of work of a schedule, with the version of the plan that it was worked out for. */
export interface PlannedOrder {
  readonly plan: Plan;
  orders(): OrderIds;
}

/** Whether the default rule has choices to make, which an edit could make it take differently. */
export const hasOrderToKeep = ({ machines, products }: Plan): boolean =>
  machines.some(({ mode }) => mode === 'queue') || products.some(({ steps }) => steps?.length);

/** The steps that have begun on one of several machines, where only an `order` says on which. */
function placedByOrder({ machines, products }: Plan): Step[] {
  const groups = groupsOf(machines);
  return products.flatMap(({ steps = [] }) =>
    steps.filter((step) => hasBegun(step) && machinesFor(step, groups).length > 1),
  );
}

const idsOf = (items: readonly { id: string }[]): Set<string> => new Set(items.map(({ id }) => id));

/** Finished work is in no order of work, but must not lose its machine by that. */
function writtenDown(planned: PlannedOrder): Plan {
  const { plan } = planned;
  const { machines } = withOrders(plan, planned.orders());
  const finished = idsOf(placedByOrder(plan).filter((step) => step.finished !== undefined));
  return withEachOrder(plan, ({ order = [] }, at) => [
    ...order.filter((id) => finished.has(id)),
    ...(machines[at].order ?? []),
  ]);
}

/**
 * A later version of the plan with the planned order of work written into it. A machine whose order or
 * mode has been edited since stays as edited, and work that is new or rerouted is left to be fitted in.
 */
export function withOrderKept(planned: PlannedOrder, plan: Plan): Plan {
  const old = byId(planned.plan.machines);
  const products = idsOf(planned.plan.products);
  const isEdited = ({ id, mode, order }: Machine): boolean =>
    !old.has(id) || mode !== old.get(id)?.mode || !isSameOrder(order, old.get(id)?.order);
  // A product's id may stand on many machines, and a step's on one.
  const listed = plan.machines.filter(isEdited).flatMap(({ order = [] }) => order);
  const placed = new Set(listed.filter((id) => !products.has(id)));
  const written = withEachOrder(writtenDown(planned), ({ id, mode, order = [] }) => {
    // A run of matrix work goes on following the due dates, as in a plan without steps.
    const isMatrixRun = mode === 'sequential' && order.every((each) => products.has(each));
    return isMatrixRun ? old.get(id)?.order : order.filter((each) => !placed.has(each));
  });
  const kept = byId(written.machines);
  return withoutStaleOrder(
    written,
    withEachOrder(plan, (machine) => (isEdited(machine) ? machine.order : kept.get(machine.id)?.order)),
  );
}

/** A later version of the plan with this order of work in place of its own. All other edits stay. */
export function withOrderReplaced(planned: PlannedOrder, plan: Plan): Plan {
  const written = writtenDown(planned);
  const proposed = byId(written.machines);
  return withoutStaleOrder(
    written,
    withEachOrder(plan, (machine) => (proposed.get(machine.id) ?? machine).order),
  );
}

/** Whether a later version of the plan stores some of the planned work in another order or place. */
export function departsFrom(planned: PlannedOrder, plan: Plan): boolean {
  const orders = planned.orders();
  const known = new Set(orders.flat());
  const machines = indexById(planned.plan.machines);
  return plan.machines.some((machine) => {
    const places = new Map(orders[machines.get(machine.id) ?? -1]?.map((id, at) => [id, at]));
    const stored = (machine.order ?? []).filter((id) => known.has(id)).map((id) => places.get(id) ?? -1);
    return stored.some((place, at) => place < 0 || (runsOneAtATime(machine) && place < stored[at - 1]));
  });
}

/** Leaves all order to the default rule. Work that has begun stays listed where only that says it runs. */
export function withOrderForgotten(plan: Plan): Plan {
  const facts = idsOf(placedByOrder(plan));
  return withEachOrder(plan, ({ order }) => order?.filter((id) => facts.has(id)));
}
