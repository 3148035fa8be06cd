import type { Bound, Machine, Plan, Product, Step } from './types';

/** The ids of the machines in each group, in the plan's order. */
export function groupsOf(machines: readonly Machine[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { id, group } of machines) {
    if (group === undefined) continue;
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push(id);
  }
  return groups;
}

export const hasMachine = ({ machine, group }: Step): boolean => machine !== undefined || group !== undefined;

export const hasBegun = ({ started, finished }: Step): boolean =>
  started !== undefined || finished !== undefined;

export const finishedAt = ({ steps }: Product): Bound | undefined => steps?.findLast(hasMachine)?.finished;

export const isFinished = (product: Product): boolean => finishedAt(product) !== undefined;

/** The ids of the machines that may run a step. */
export function machinesFor(step: Step, groups: ReadonlyMap<string, readonly string[]>): readonly string[] {
  if (!hasMachine(step)) return [];
  if (step.ranOn !== undefined && hasBegun(step)) return [step.ranOn];
  const usual = step.machine === undefined ? (groups.get(step.group ?? '') ?? []) : [step.machine];
  if (!step.alternatives?.length) return usual;
  return [...new Set([...usual, ...step.alternatives.map(({ machine }) => machine)])];
}

/** Set-up plus time per piece on one machine, in the plan's unit. */
export function lengthOf(step: Step, { quantity = 1 }: Product, machine?: string): number {
  const alternative = step.alternatives?.findLast((each) => each.machine === machine);
  return (alternative?.duration ?? step.duration ?? 0) + (alternative?.each ?? step.each ?? 0) * quantity;
}

/** A step by its places in the plan's products and in that product's steps. */
export interface StepPlace {
  readonly product: number;
  readonly step: number;
}

export function stepPlaces({ products }: Pick<Plan, 'products'>): Map<string, StepPlace> {
  const places = new Map<string, StepPlace>();
  products.forEach(({ steps }, product) =>
    steps?.forEach(({ id }, step) => places.set(id, { product, step })),
  );
  return places;
}

/**
 * The products' places, each after all that it needs; or a `loop` of products that each need the next.
 * Ids that the plan lacks are passed over.
 */
export function inOrderOfNeeds(products: readonly Product[]): { order: number[]; loop?: number[] } {
  if (!products.some(({ needs }) => needs?.length)) return { order: [...products.keys()] };
  const places = new Map(products.map(({ id }, place) => [id, place]));
  const needed = products.map(({ needs = [] }) => needs.flatMap((id) => places.get(id) ?? []));
  const order: number[] = [];
  const isListed = new Uint8Array(products.length);
  const isOnPath = new Uint8Array(products.length);
  for (let root = 0; root < products.length; root++) {
    const path = isListed[root] ? [] : [root];
    while (path.length > 0) {
      const product = path[path.length - 1];
      const next = needed[product].pop();
      isOnPath[product] = 1;
      if (next === undefined) {
        path.pop();
        order.push(product);
        isListed[product] = 1;
      } else if (!isListed[next]) {
        if (isOnPath[next]) return { order, loop: path.slice(path.indexOf(next)) };
        path.push(next);
      }
    }
  }
  return { order };
}
