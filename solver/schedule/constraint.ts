import { joined } from '../algebra/records';
import type { Model } from './model';
import { operationId } from './shop';

/** What each kind of constraint belongs to. */
const OWNERS = {
  availableFrom: 'machine',
  startBy: 'machine',
  due: 'product',
  notBefore: 'product',
  release: 'product',
  minGap: 'rule',
  maxGap: 'rule',
  coordination: 'pair',
  needs: 'need',
  step: 'operation',
  maxWait: 'operation',
  queue: 'operation',
  pinned: 'operation',
  now: 'plan',
} as const;

export type ConstraintKind = keyof typeof OWNERS;

/** One demand of a plan. `index` is its owner's place; of two operations, the later one owns it. */
export interface Constraint {
  readonly kind: ConstraintKind;
  readonly index: number;
}

/** The same demand by id, as the command line prints it. */
export interface ConstraintId {
  readonly kind: ConstraintKind;
  readonly id: string;
  readonly product?: string;
  readonly machine?: string;
}

export const constraintKey = ({ kind, index }: Constraint): string => `${kind} ${index}`;

export function constraintId(model: Model, { kind, index }: Constraint): ConstraintId {
  const { machines, products, rules = [], coordinations = [] } = model.plan;
  switch (OWNERS[kind]) {
    case 'machine':
      return { kind, id: machines[index].id };
    case 'product':
      return { kind, id: products[index].id };
    case 'rule':
      return { kind, id: rules[index].id };
    case 'pair': {
      const { coordination, later } = model.pairs[index];
      return { kind, id: coordinations[coordination].id, product: products[later].id };
    }
    case 'need': {
      const { product, needed } = model.needs[index];
      return { kind, id: products[product].id, product: products[needed].id };
    }
    case 'operation': {
      const id = operationId(model, index);
      return kind === 'queue'
        ? { kind, id, machine: machines[model.orders.machineOf[index]].id }
        : { kind, id };
    }
    case 'plan':
      return { kind, id: 'now' };
  }
}

/** The time or gap that the constraint states, before any easing. */
export function valueOf(model: Model, { kind, index }: Constraint): number {
  switch (kind) {
    case 'minGap':
    case 'maxGap':
      return model.rules[index][kind];
    case 'coordination':
      return model.pairs[index].minGap;
    case 'step':
      return model.steps[index - 1]?.wait ?? 0;
    case 'maxWait':
      return model.steps[index - 1]?.maxWait ?? Infinity;
    case 'pinned':
      return model.steps[index]?.pinned ?? NaN;
    case 'queue':
      return model.changeover[index];
    case 'needs':
      return 0;
    case 'now':
      return model.now;
    default:
      return model[kind][index];
  }
}

const isUpperLimit = (kind: ConstraintKind): boolean =>
  kind === 'due' || kind === 'startBy' || kind === 'maxGap' || kind === 'maxWait';

/** The time or gap that the constraint would state once eased. */
export const easedValue = (model: Model, constraint: Constraint, by: number): number =>
  valueOf(model, constraint) + (isUpperLimit(constraint.kind) ? by : -by);

/** The model with one constraint eased, or dropped by ∞. A coordination has one gap for all its pairs. */
export function eased(model: Model, constraint: Constraint, by: number): Model {
  const { kind, index } = constraint;
  if (kind === 'due' || kind === 'notBefore' || kind === 'startBy' || kind === 'availableFrom')
    return joined(model, { [kind]: withEntry(model[kind], index, easedValue(model, constraint, by)) });
  const sharing = (pair: number): boolean =>
    model.pairs[pair].coordination === model.pairs[index].coordination;
  const indexes = kind === 'coordination' ? [...model.pairs.keys()].filter(sharing) : [index];
  const added = indexes.map((each) => [constraintKey({ kind, index: each }), by] as const);
  return joined(model, { eased: new Map([...model.eased, ...added]) });
}

export const withDue = (model: Model, product: number, due: number): Model =>
  joined(model, { due: withEntry(model.due, product, due) });

export const withoutDueDates = (model: Model): Model => joined(model, { due: model.due.map(() => Infinity) });

export function withPin(model: Model, operation: number, pinned: number | undefined): Model {
  const step = model.steps[operation];
  if (!step || step.pinned === pinned) return model;
  const steps = [...model.steps];
  steps[operation] = { ...step, pinned };
  return joined(model, { steps });
}

export function withEntry(values: Float64Array, index: number, value: number): Float64Array {
  const copy = values.slice();
  copy[index] = value;
  return copy;
}
