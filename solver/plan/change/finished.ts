import { pairsOf } from '../pairing';
import { finishedAt, hasMachine, isFinished } from '../routing';
import type { Timeline } from '../time/timeline';
import { toTicks } from '../time/units';
import { eventParts, type Bound, type Plan, type PlanEvent, type Product, type Rule } from '../types';
import { filtered } from './copies';
import { withoutLooseEnds } from './loose-ends';
import { momentsOf } from './progress';

export interface Cleared {
  readonly plan: Plan;
  readonly removed: readonly Product[];
  /** Finished orders without which other work would move. */
  readonly kept: readonly { readonly product: Product; readonly reason: KeptFor }[];
}

export type KeptFor = 'unfinished step' | 'needed' | 'rule';

/** The plan without its finished orders. All other work keeps its times. */
export function withoutFinished(plan: Plan): Cleared {
  const finished = plan.products.filter(isFinished);
  const moments = momentsOf(plan);
  const now = plan.now === undefined ? -Infinity : moments.timeOf(plan.now, 'start');
  const binding = new Set([...boundByRules(plan, moments, now), ...boundByLines(plan, moments, now)]);
  const needed = new Set(
    plan.products.flatMap((product) => (isFinished(product) ? [] : (product.needs ?? []))),
  );
  const reasonFor = (product: Product): KeptFor | undefined => {
    if (product.steps?.some((step) => hasMachine(step) && step.finished === undefined))
      return 'unfinished step';
    if (needed.has(product.id) && moments.timeOf(finishedAt(product) ?? 0, 'finish') > now) return 'needed';
    return binding.has(product) ? 'rule' : undefined;
  };
  const kept = finished.flatMap((product) => {
    const reason = reasonFor(product);
    return reason ? [{ product, reason }] : [];
  });
  const removed = finished.filter((product) => !reasonFor(product));
  const gone = new Set(removed);
  const products = filtered(plan.products, (product) => !gone.has(product));
  return { plan: withoutLooseEnds({ ...plan, products }).plan, removed, kept };
}

interface Happened {
  readonly product: Product;
  readonly moment: number;
}

/** The orders with an event that has happened and that still bounds one that has not. */
function boundByRules(plan: Plan, moments: Timeline, now: number): Product[] {
  if (!plan.rules?.length) return [];
  const facts = new Map<string, Happened>();
  const note = (key: string, product: Product, bound: Bound | undefined): void => {
    if (bound !== undefined) facts.set(key, { product, moment: moments.timeOf(bound, 'finish') });
  };
  for (const product of plan.products) {
    note(`done ${product.id}`, product, finishedAt(product));
    for (const { id, started, finished } of product.steps ?? []) {
      note(`stepStart ${id}`, product, started ?? finished);
      note(`stepEnd ${id}`, product, finished);
    }
  }
  const factOf = (event: PlanEvent): Happened | undefined => {
    const { kind, id } = eventParts(event);
    return facts.get(`${kind} ${id}`);
  };
  const reachesPastNow = ({ moment }: Happened, gap: number, { elapsed }: Rule): boolean => {
    const ticks = toTicks(gap, plan.unit);
    return (elapsed ? moment + ticks : moments.hoursOf().before(moment, -ticks)) > now;
  };
  return plan.rules.flatMap((rule) => {
    const { minGap = 0, maxGap } = rule;
    const first = factOf(rule.first);
    const then = factOf(rule.then);
    if (first && !then)
      return maxGap !== undefined || (minGap !== null && reachesPastNow(first, minGap, rule))
        ? [first.product]
        : [];
    if (then && !first)
      return minGap !== null || (maxGap !== undefined && reachesPastNow(then, -maxGap, rule))
        ? [then.product]
        : [];
    return [];
  });
}

/** Likewise for coordinations, where a namesake would also take the place of an order that is gone. */
function boundByLines(
  { products, coordinations = [], unit }: Plan,
  moments: Timeline,
  now: number,
): Product[] {
  return coordinations.flatMap((lines) => {
    const rest = products.filter((product) => !isFinished(product));
    const pairedAnew = new Set(pairsOf(rest, lines).map(([, later]) => rest[later]));
    return pairsOf(products, lines).flatMap(([earlier, later]) => {
      const end = finishedAt(products[earlier]);
      if (end === undefined || isFinished(products[later])) return [];
      const soonest = moments
        .hoursOf()
        .before(moments.timeOf(end, 'finish'), -toTicks(lines.minGap ?? 0, unit));
      return soonest > now || pairedAnew.has(products[later]) ? [products[earlier]] : [];
    });
  });
}
