import { applyChanges } from '../plan/change/apply';
import { checkedPlan } from '../plan/file/parse';
import { attempt, InputError } from '../plan/input-error';
import { orderChanges } from '../plan/orders';
import { hasOneStart } from '../plan/types';
import type { Constraint } from '../schedule/constraint';
import type { Model } from '../schedule/model';
import { operationId } from '../schedule/shop';
import { orderIds } from '../sequence/orders';
import type { Mend } from './mends';
import { solve } from './solve';

/** Of each kind. A long clash has many, and each takes a solve. */
const MOST_TRIED = 3;

type Proposal = Pick<Mend, 'constraint' | 'action' | 'changes'>;

/** Other orders of work, or modes, for a clash. These are offered only if solving shows fewer clashes. */
export function rearrangements(model: Model, members: readonly Constraint[]): Mend[] {
  const { plan } = model;
  const proposals = [...swaps(model, members), ...refit(model, members), ...ownStarts(model, members)];
  if (proposals.length === 0) return [];
  const clashes = solve(plan).trouble?.setAside.length ?? 0;
  const verified = (proposal: Proposal): Mend[] => {
    const outcome = attempt(() => solve(checkedPlan(applyChanges(plan, proposal.changes).plan)));
    if (outcome instanceof InputError || (outcome.trouble?.setAside.length ?? 0) >= clashes) return [];
    return [{ ...proposal, by: 0, value: 0 }];
  };
  const mends = proposals.flatMap(verified);
  const [constraint] = handOvers(model, members);
  if (mends.length > 0 || !constraint) return mends;
  const changes = orderChanges(
    plan,
    plan.machines.map(() => []),
  );
  return verified({ constraint, action: 'forget', changes });
}

const queueOf = ({ orders }: Model, operation: number): readonly number[] =>
  orders.queues[orders.machineOf[operation]];

const handOvers = (model: Model, members: readonly Constraint[]): Constraint[] =>
  members.filter(({ kind, index }) => kind === 'queue' && queueOf(model, index).indexOf(index) > 0);

function swaps(model: Model, members: readonly Constraint[]): Proposal[] {
  return handOvers(model, members)
    .slice(0, MOST_TRIED)
    .map((constraint) => {
      const ids = orderIds(model, model.orders);
      const queue = ids[model.orders.machineOf[constraint.index]];
      const at = queueOf(model, constraint.index).indexOf(constraint.index);
      queue.splice(at - 1, 2, queue[at], queue[at - 1]);
      return { constraint, action: 'swap', changes: orderChanges(model.plan, ids) };
    });
}

function refit(model: Model, members: readonly Constraint[]): Proposal[] {
  const queued = handOvers(model, members);
  const steps = members.filter(({ kind }) => kind === 'step');
  const [constraint] = [...queued, ...steps];
  if (!constraint) return [];
  const operations = [
    ...queued.flatMap(({ index }) => [
      index,
      queueOf(model, index)[queueOf(model, index).indexOf(index) - 1],
    ]),
    ...steps.flatMap(({ index }) => [index, index - 1]),
  ];
  const freed = new Set(operations.map((operation) => operationId(model, operation)));
  const kept = orderIds(model, model.orders).map((queue) => queue.filter((id) => !freed.has(id)));
  return [{ constraint, action: 'refit', changes: orderChanges(model.plan, kept) }];
}

function ownStarts({ plan, orders }: Model, members: readonly Constraint[]): Proposal[] {
  return members
    .filter(({ kind, index }) => kind === 'step' && hasOneStart(plan.machines[orders.machineOf[index]]))
    .slice(0, MOST_TRIED)
    .map((constraint) => {
      const { id, mode } = plan.machines[orders.machineOf[constraint.index]];
      const value = mode === 'sequential' ? 'queue' : 'unlimited';
      return {
        constraint,
        action: 'ownStarts',
        changes: [{ kind: 'set', path: ['machines', id, 'mode'], value }],
      };
    });
}
