import { orderChanges } from '../plan/orders';
import { BOUND_EDGES } from '../plan/time/clock';
import { fromTicks } from '../plan/time/units';
import { hasOneStart, type Change } from '../plan/types';
import { constraintOf } from '../schedule/compile';
import {
  constraintId,
  constraintKey,
  eased,
  easedValue,
  valueOf,
  type Constraint,
} from '../schedule/constraint';
import { onlyLinks } from '../schedule/engine';
import type { Model } from '../schedule/model';
import { networkOf, type Network } from '../schedule/network';
import { operationId } from '../schedule/shop';
import { orderIds, ordersOf } from '../sequence/orders';
import { leastEasing, type Conflict } from './conflict';
import { rearrangements } from './rearrange';

/** A long chain has many members, and each easing takes a search. */
const MOST_EASINGS = 16;
const MOST_DROPPINGS = 3;

export interface Mend {
  readonly constraint: Constraint;
  /**
   * `ease` it as little as will do, or `drop` it. For a queue, `swap` its two jobs or `refit` the conflict's
   * jobs by the default rule; failing those, `forget` all stored orders. `ownStarts` gives each job on the
   * step's machine a start of its own.
   */
  readonly action: 'ease' | 'drop' | 'swap' | 'refit' | 'forget' | 'ownStarts';
  /** For `ease`: by how much, and the time or gap that the constraint then states. */
  readonly by: number;
  readonly value: number;
  readonly changes: readonly Change[];
}

/** Changes that each clear a conflict, and that a shop could really make. Each holds in the present order of work. */
export function mendsFor(model: Model, { members, missed }: Pick<Conflict, 'members' | 'missed'>): Mend[] {
  const mends = [...easings(model, members), ...droppings(model, members)];
  return missed.kind === 'due' ? mends : [...rearrangements(model, members), ...mends];
}

/** All the links that come from one field of the plan are eased together. */
function fieldOf(model: Model, constraint: Constraint): string {
  const { kind, id } = constraintId(model, constraint);
  return `${kind} ${id}`;
}

function easings(model: Model, members: readonly Constraint[]): Mend[] {
  const network = networkOf(model);
  const links = linksOf(network, members);
  const conflict = onlyLinks(network, links);
  const fields = links.map((link) => fieldOf(model, constraintOf(network, link)));
  const isFirst = (member: Constraint, at: number): boolean =>
    members.findIndex(
      (other) => other.kind === member.kind && fieldOf(model, other) === fieldOf(model, member),
    ) === at;
  const candidates = members.filter((member, at) => isReal(model, member, 1) && isFirst(member, at));

  return candidates.slice(0, MOST_EASINGS).flatMap((constraint): Mend[] => {
    const field = fieldOf(model, constraint);
    const by = leastEasing(
      conflict,
      [...fields.keys()].filter((at) => fields[at] === field),
    );
    if (by === Infinity || !isReal(model, constraint, by)) return [];
    const { due } = eased(model, constraint, by);
    const value = easedValue(model, constraint, by);
    const changes = [fieldChange(model, constraint, value), ...keptOrders(model, due)];
    return [{ constraint, action: 'ease', by, value, changes }];
  });
}

export function linksOf(network: Network, members: readonly Constraint[]): number[] {
  const keys = new Set(members.map(constraintKey));
  const kinds = new Set(members.map(({ kind }) => kind));
  return [...network.kinds.keys()].filter(
    (link) => kinds.has(network.kinds[link]) && keys.has(constraintKey(constraintOf(network, link))),
  );
}

/** False for an easing that would help only on paper: one into the past, or to a negative wait. */
function isReal(model: Model, constraint: Constraint, by: number): boolean {
  const value = easedValue(model, constraint, by);
  switch (constraint.kind) {
    case 'availableFrom':
    case 'release':
      return value >= Math.max(model.timeline.zero, model.now);
    case 'step':
    case 'minGap':
    case 'coordination':
      return value >= 0 || valueOf(model, constraint) < 0;
    case 'due':
    case 'startBy':
    case 'notBefore':
    case 'maxGap':
    case 'maxWait':
      return true;
    default:
      return false;
  }
}

function stepPath(model: Model, operation: number, field: string): string[] {
  return [
    'products',
    model.plan.products[model.productOf[operation]].id,
    'steps',
    operationId(model, operation),
    field,
  ];
}

function fieldChange(model: Model, constraint: Constraint, time: number): Change {
  const { kind, id } = constraintId(model, constraint);
  const gap = (...path: string[]): Change => ({ kind: 'set', path, value: fromTicks(time, model.plan.unit) });
  switch (kind) {
    case 'coordination':
      return gap('coordinations', id, 'minGap');
    case 'minGap':
    case 'maxGap':
      return gap('rules', id, kind);
    case 'step':
    case 'maxWait':
      return gap(...stepPath(model, constraint.index - 1, kind === 'step' ? 'wait' : kind));
    case 'availableFrom':
    case 'startBy':
      return { kind: 'set', path: ['machines', id, kind], value: model.timeline.boundAt(time, 'start') };
    default: {
      const edge = kind === 'release' ? BOUND_EDGES.release : BOUND_EDGES.due;
      return { kind: 'set', path: ['products', id, kind], value: model.timeline.boundAt(time, edge) };
    }
  }
}

function droppings(model: Model, members: readonly Constraint[]): Mend[] {
  const droppable = members.filter(({ kind }) => kind === 'pinned' || kind === 'needs');
  return droppable.slice(0, MOST_DROPPINGS).map((constraint) => {
    const { id, product } = constraintId(model, constraint);
    const needs = model.plan.products
      .find((each) => each.id === id)
      ?.needs?.filter((each) => each !== product);
    const change: Change =
      constraint.kind === 'pinned'
        ? { kind: 'remove', path: stepPath(model, constraint.index, 'pinned') }
        : { kind: 'set', path: ['products', id, 'needs'], value: needs };
    return {
      constraint,
      action: 'drop',
      by: 0,
      value: 0,
      changes: [change, ...keptOrders(model, model.due)],
    };
  });
}

/** Gives the plan these due dates, in the present order of work. */
export function dueDateChanges(model: Model, due: Float64Array): Change[] {
  const moved = [...due.keys()].filter((index) => due[index] !== model.due[index]);
  return [
    ...moved.map((index) => fieldChange(model, { kind: 'due', index }, due[index])),
    ...keptOrders(model, due),
  ];
}

/**
 * What was worked out holds only for the present order of work, and the default rule would think again
 * after a change. So a routed plan has its orders written down, and a matrix plan those that would change.
 */
function keptOrders(model: Model, due: Float64Array): Change[] {
  const { plan, orders, machines } = model;
  const present = orderChanges(plan, orderIds(model, orders));
  if (!machines.every(hasOneStart) || model.steps.length > 0) return present;
  const { queues } = ordersOf({ ...model, due });
  const wouldChange = plan.machines.filter((_, j) =>
    queues[j].some((each, at) => each !== orders.queues[j][at]),
  );
  return present.filter((change) => wouldChange.some(({ id }) => 'path' in change && change.path[1] === id));
}
