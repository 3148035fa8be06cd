import { EVENT_SUBJECTS, eventOf, eventParts, nameOf } from '../types';
import type { PlanEvent, Product, Rule, Step } from '../types';

/** One end of a rule, on one order. */
interface End {
  readonly product: Product;
  readonly step: Step;
  readonly event: PlanEvent;
}

/** The same edge of each step on a machine; undefined for an event that is not a machine's. */
function endsOf(event: PlanEvent, products: readonly Product[]): End[] | undefined {
  const { kind, id } = eventParts(event);
  if (EVENT_SUBJECTS[kind] !== 'machine') return undefined;
  const edge = kind === 'start' ? 'stepStart' : 'stepEnd';
  return products.flatMap((product) => {
    const step = product.steps?.find(({ machine }) => machine === id);
    return step ? [{ product, step, event: eventOf(edge, step.id) }] : [];
  });
}

/** An order cannot wait for one of its own later steps. */
function goesForward(first: End, then: End): boolean {
  const { steps = [] } = first.product;
  return first.product !== then.product || steps.indexOf(first.step) < steps.indexOf(then.step);
}

/**
 * A rule between two machines, for each order that visits both; or, as in a coordination, for an order and its
 * namesake. A rule between a machine and anything else holds for each other order's step on that machine.
 */
export function rulesOnSteps(
  rule: Rule,
  products: readonly Product[],
  idFor: (step: string) => string,
): Rule[] {
  const firsts = endsOf(rule.first, products);
  const thens = endsOf(rule.then, products);
  if (!firsts || !thens) {
    const side = firsts ? 'first' : 'then';
    const other = eventParts(firsts ? rule.then : rule.first).id;
    // A greatest gap was for one batch. Jobs that take turns could not all keep it.
    const ends = rule.maxGap === undefined ? (firsts ?? thens ?? []) : [];
    return ends
      .filter(({ product }) => product.id !== other)
      .map(({ step, event }) => ({ ...rule, id: idFor(step.id), [side]: event }));
  }
  const byProduct = new Map(firsts.map((end) => [end.product, end]));
  const byName = new Map(firsts.map((end) => [nameOf(end.product), end] as const).reverse());
  return thens.flatMap((then) => {
    const first = byProduct.get(then.product) ?? byName.get(nameOf(then.product));
    if (!first || !goesForward(first, then)) return [];
    return [{ ...rule, id: idFor(then.step.id), first: first.event, then: then.event }];
  });
}
