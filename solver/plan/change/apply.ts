import { checkShape, isRecord } from '../file/faults';
import { coordinationSchema, machineSchema, planSchema, productSchema, ruleSchema } from '../file/schema';
import { at, InputError, quoted } from '../input-error';
import { BOUND_EDGES, boundToTicks, ticksToBound } from '../time/clock';
import { fromTicks, toTicks } from '../time/units';
import { indexById, LISTS, type Bound, type Change, type ListName, type Plan } from '../types';
import { withoutLooseEnds } from './loose-ends';

export interface Changed {
  readonly plan: Plan;
  /** A sentence for each change that refers to something the plan no longer has. */
  readonly skipped: string[];
}

/** The plan-wide fields that a change may set. The unit is not one: all numbers are in the base's. */
export const SETTINGS = ['name', 'goal', 'slot', 'calendar'] as const;

const ITEM_SCHEMAS = {
  machines: machineSchema,
  products: productSchema,
  rules: ruleSchema,
  coordinations: coordinationSchema,
};

type Item = { id: string };

/** A copy of `target` with the value at a path replaced, or removed if undefined. */
function withValue(
  target: unknown,
  [key, ...rest]: readonly string[],
  value: unknown,
): Record<string, unknown> {
  const copy = isRecord(target) ? { ...target } : {};
  const inner = rest.length > 0 ? withValue(copy[key], rest, value) : value;
  if (inner === undefined) delete copy[key];
  else copy[key] = inner;
  return copy;
}

/** Applies changes in order and leaves the given plan untouched. */
export function applyChanges(base: Plan, changes: readonly Change[]): Changed {
  const draft = new Draft(base);
  changes.forEach((change, index) => at(`changes[${index}]`, () => draft.apply(change)));
  const { plan, dropped } = withoutLooseEnds(draft.result());
  return { plan, skipped: [...new Set([...draft.skipped, ...dropped])] };
}

/** Holds each list by id, in order, so that a change finds its item at once. */
class Draft {
  readonly skipped: string[] = [];
  private plan: Plan;
  private readonly lists = new Map<ListName, Map<string, Item>>();

  constructor(base: Plan) {
    this.plan = base;
  }

  result(): Plan {
    for (const [list, items] of this.lists) this.plan = { ...this.plan, [list]: [...items.values()] };
    this.lists.clear();
    return this.plan;
  }

  apply(change: Change): void {
    if (change.kind === 'set' || change.kind === 'remove') {
      this.set(change.path, change.kind === 'set' ? change.value : undefined);
    } else {
      this.plan = this.applyToAll(this.result(), change);
    }
  }

  private set(path: readonly string[], value: unknown): void {
    const [head, id, ...field] = path;
    const setting = SETTINGS.find((name) => name === head);
    const list = LISTS.find((name) => name === head);
    if (setting) {
      const { [setting]: changed } = withValue(this.plan, path, value);
      checkShape(planSchema.pick({ name: true, goal: true, slot: true, calendar: true }), {
        [setting]: changed,
      });
      this.plan = { ...this.plan, [setting]: changed };
      return;
    }
    if (!list || id === undefined)
      throw new InputError(`${quoted(path.join('.'))} is nothing that can be changed.`);

    const items =
      this.lists.get(list) ?? new Map<string, Item>(this.plan[list]?.map((item) => [item.id, item]));
    this.lists.set(list, items);
    if (field.length > 0 && !items.has(id)) return this.skip(list, id);
    const item = field.length > 0 ? withValue(items.get(id), field, value) : value;
    if (item === undefined) return void items.delete(id);
    checkShape<Item>(ITEM_SCHEMAS[list], item);
    items.set(id, item);
  }

  private applyToAll(plan: Plan, change: Exclude<Change, { path: string[] }>): Plan {
    if (change.kind === 'reorder') {
      const places = indexById(change.ids.map((id) => ({ id })));
      const placeOf = ({ id }: Item): number => places.get(id) ?? places.size;
      return {
        ...plan,
        [change.list]: [...(plan[change.list] ?? [])].sort((a, b) => placeOf(a) - placeOf(b)),
      };
    }
    const moved = (bound: Bound, field: keyof typeof BOUND_EDGES, by: number): Bound => {
      const ticks = boundToTicks(bound, plan) + toTicks(by, plan.unit);
      return typeof bound === 'number'
        ? fromTicks(ticks, plan.unit)
        : ticksToBound(ticks, BOUND_EDGES[field], plan);
    };
    if (change.kind === 'pullIn') {
      const products = plan.products.map((product) =>
        product.due === undefined ? product : { ...product, due: moved(product.due, 'due', -change.by) },
      );
      return { ...plan, products };
    }
    const id = change.machine;
    if (!plan.machines.some((machine) => machine.id === id)) this.skip('machines', id);
    if (change.kind === 'delay') {
      const machines = plan.machines.map((machine) =>
        machine.id === id
          ? { ...machine, availableFrom: moved(machine.availableFrom ?? 0, 'availableFrom', change.by) }
          : machine,
      );
      return { ...plan, machines };
    }
    const products = plan.products.map((product) => {
      if (!Object.hasOwn(product.durations, id)) return product;
      const ticks = toTicks(product.durations[id] * (1 + change.percent / 100), plan.unit);
      return { ...product, durations: { ...product.durations, [id]: fromTicks(ticks, plan.unit) } };
    });
    return { ...plan, products };
  }

  private skip(list: ListName, id: string): void {
    this.skipped.push(
      `A change to a ${list.slice(0, -1)} that the base no longer has (id ${quoted(id)}) is skipped.`,
    );
  }
}
