import { pairsOf } from '../plan/pairing';
import { hasMachine } from '../plan/routing';
import { toTicks } from '../plan/time/units';
import { indexById } from '../plan/places';
import { eventParts, nameOf, type EventKind, type Plan, type PlanEvent } from '../plan/types';

/** `index` is the place of a machine, a product or an operation; -1 for a step that is left out. */
export interface ModelEvent {
  readonly kind: EventKind;
  readonly index: number;
}

export interface ModelRule {
  readonly first: ModelEvent;
  readonly then: ModelEvent;
  readonly minGap: number;
  readonly maxGap: number;
  /** Its gaps count wall-clock time, and not the plant's working time. */
  readonly isElapsed: boolean;
}

export interface Pair {
  readonly coordination: number;
  readonly earlier: number;
  readonly later: number;
  readonly minGap: number;
}

export interface Need {
  readonly product: number;
  readonly needed: number;
}

/** What waits for what, in ticks and by place in the plan's lists. */
export interface Ties {
  readonly rules: readonly ModelRule[];
  readonly pairs: readonly Pair[];
  readonly needs: readonly Need[];
}

export const tiesOf = (plan: Plan, firstOperation: Int32Array, earlier?: Ties & { plan: Plan }): Ties => ({
  rules: rulesOf(plan, firstOperation),
  pairs: earlier && pairsAlike(earlier.plan, plan) ? earlier.pairs : coordinatedPairs(plan),
  needs: needsOf(plan),
});

function pairsAlike(before: Plan, { coordinations, unit, products }: Plan): boolean {
  if (coordinations !== before.coordinations || unit !== before.unit) return false;
  if (products.length !== before.products.length) return false;
  return products.every((product, at) => {
    const was = before.products[at];
    return product === was || (product.line === was.line && nameOf(product) === nameOf(was));
  });
}

const coordinatedPairs = ({ coordinations = [], products, unit }: Plan): Pair[] =>
  coordinations.flatMap((lines, coordination) => {
    const minGap = toTicks(lines.minGap ?? 0, unit);
    return pairsOf(products, lines).map(([earlier, later]) => ({ coordination, earlier, later, minGap }));
  });

function needsOf({ products }: Plan): Need[] {
  if (!products.some(({ needs }) => needs?.length)) return [];
  const places = indexById(products);
  return products.flatMap(({ needs }, product) =>
    [...new Set(needs)].map((id) => ({ product, needed: places.get(id) ?? -1 })),
  );
}

function rulesOf({ rules = [], machines, products, unit }: Plan, firstOperation: Int32Array): ModelRule[] {
  if (rules.length === 0) return [];
  const operations = new Map<string, number>();
  products.forEach(({ steps }, i) =>
    steps?.filter(hasMachine).forEach(({ id }, k) => operations.set(id, firstOperation[i] + k)),
  );
  const machinePlaces = indexById(machines);
  const places = {
    start: machinePlaces,
    finish: machinePlaces,
    done: indexById(products),
    stepStart: operations,
    stepEnd: operations,
  };
  const resolve = (event: PlanEvent): ModelEvent => {
    const { kind, id } = eventParts(event);
    return { kind, index: places[kind].get(id) ?? -1 };
  };
  return rules.map(({ first, then, minGap = 0, maxGap, elapsed = false }) => ({
    first: resolve(first),
    then: resolve(then),
    minGap: minGap === null ? -Infinity : toTicks(minGap, unit),
    maxGap: maxGap === undefined ? Infinity : toTicks(maxGap, unit),
    isElapsed: elapsed,
  }));
}
