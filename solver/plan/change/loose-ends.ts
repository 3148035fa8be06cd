import { quoted } from '../input-error';
import { eventParts, nameOf, type Machine, type Plan, type Product, type Rule } from '../types';

/** The rules that mention one of these machines or products. */
export function rulesOn(
  { rules = [] }: Plan,
  list: 'machines' | 'products',
  ids: ReadonlySet<string>,
): Rule[] {
  return rules.filter(({ first, then }) =>
    [first, then]
      .map(eventParts)
      .some(({ kind, id }) => (kind === 'done') === (list === 'products') && ids.has(id)),
  );
}

const keeping = <Value>(
  record: Record<string, Value>,
  keep: (key: string) => boolean,
): Record<string, Value> => Object.fromEntries(Object.entries(record).filter(([key]) => keep(key)));

/** The plan without the durations, places in queues and rules that refer to something it lacks. */
export function withoutLooseEnds(plan: Plan): { plan: Plan; dropped: string[] } {
  const [machineIds, productIds] = [plan.machines, plan.products].map(
    (list) => new Set(list.map(({ id }) => id)),
  );
  const dropped: string[] = [];
  const isKnownCell = (cell: string): boolean =>
    !cell.startsWith('durations.') || machineIds.has(cell.slice(10));

  const products = plan.products.map((product): Product => {
    const { durations, unread } = product;
    if (
      Object.keys(durations).every((id) => machineIds.has(id)) &&
      Object.keys(unread ?? {}).every(isKnownCell)
    ) {
      return product;
    }
    dropped.push(`Work for ${quoted(nameOf(product))} on a machine that is gone is left out.`);
    return {
      ...product,
      durations: keeping(durations, (id) => machineIds.has(id)),
      ...(unread && { unread: keeping(unread, isKnownCell) }),
    };
  });
  const machines = plan.machines.map((machine): Machine => {
    const order = machine.order?.filter((id) => productIds.has(id));
    return order?.length === machine.order?.length ? machine : { ...machine, order };
  });
  const rules = plan.rules?.filter(({ first, then }) =>
    [first, then]
      .map(eventParts)
      .every(({ kind, id }) => (kind === 'done' ? productIds : machineIds).has(id)),
  );
  if (rules?.length !== plan.rules?.length)
    dropped.push('A rule about a machine or product that is gone is left out.');
  return { plan: { ...plan, machines, products, ...(rules && { rules }) }, dropped };
}
