import { orderChanges } from '../../plan/orders';
import type { Change } from '../../plan/types';
import { constraintOf } from '../../schedule/compile';
import { constraintKey, withDue, withEntry, type Constraint } from '../../schedule/constraint';
import { irreducible } from '../../schedule/engine';
import type { Model } from '../../schedule/model';
import { isSwept, networkOf } from '../../schedule/network';
import { orderIds } from '../../sequence/orders';
import type { Conflict } from '../conflict';
import { conflictOfLate } from '../diagnose';
import { effectOnOthers, isWorkable, latenessOf, solvedWith, type Effect, type Workable } from '../effect';
import { dueDateChanges, linksOf, mendsFor, type Mend } from '../mends';
import { shownModel, solve, type Solution } from '../solve';
import { reorderingsFor, type Move } from './moves';
import { overtimes, type Overtime } from './overtime';

export type Remedy =
  | { readonly kind: 'move'; readonly moves: readonly Move[] }
  | ({ readonly kind: 'overtime' } & Overtime)
  | { readonly kind: 'mend'; readonly mend: Mend }
  /** On the plan's timeline. */
  | { readonly kind: 'date'; readonly due: number };

export interface Rescue {
  readonly remedy: Remedy;
  readonly changes: readonly Change[];
  /** When the product is then done, as a moment. */
  readonly done: number;
  /** Its lateness before and after, on the timeline of the changed plan. */
  readonly was: number;
  readonly lateBy: number;
  readonly effect: Effect;
  readonly wholePlanFits: boolean;
}

const MOST_OFFERED = { move: 2, overtime: 2, mend: 3 };

/** Each trial is a solve, so a plan with more operations than this gets fewer. */
const LARGE = 2000;

/** A change must win back this share of the delay to be worth making. */
const LEAST_GAIN = 0.05;

/**
 * The few changes that do most for a late product, the best first. Then comes a later due date, and after it
 * at most one that costs the others more than it wins. What each claims is read from the changed plan, solved
 * afresh.
 */
export function rescuesFor(solution: Solution, product: number): Rescue[] {
  if (!isWorkable(solution)) return [];
  const { model } = solution;
  const attainable = shownModel(solution);
  const conflict = conflictOfLate(model, attainable, product);
  if (!conflict) return [];
  const breadth = model.length.length > LARGE ? 1 : 3;

  const moves = reorderingsFor(attainable, product, model.due[product], conflict, breadth).flatMap((each) =>
    checked(solution, product, { kind: 'move', moves: each.moves }, orderOfWork(each.model)),
  );
  const mends = mendsOf(withDue(attainable, product, model.due[product]), product, conflict)
    .slice(0, 2 * breadth)
    .flatMap((mend) => checked(solution, product, { kind: 'mend', mend }, mend.changes));
  const due = attainable.due[product];
  const redating = dueDateChanges(model, withEntry(model.due, product, due));

  const share = (rescue: Rescue): number => shareLeft(model, product, rescue);
  const best = (rescues: readonly Rescue[]): Rescue[] => [...rescues].sort((a, b) => share(a) - share(b));
  const reorderings = unbeaten(best(moves));
  const costly = reorderings.filter((rescue) => share(rescue) >= 1).sort((a, b) => a.lateBy - b.lateBy);
  return [
    ...best([
      ...reorderings.filter((rescue) => share(rescue) < 1).slice(0, MOST_OFFERED.move),
      ...best(withOvertime(solution, product, breadth)).slice(0, MOST_OFFERED.overtime),
      ...best(mends).slice(0, MOST_OFFERED.mend),
    ]),
    ...checked(solution, product, { kind: 'date', due }, redating),
    ...costly.slice(0, 1),
  ];
}

const orderOfWork = (model: Model): Change[] => orderChanges(model.plan, orderIds(model, model.orders));

/** An order cannot do without its parts, and a rescue does not move anyone else's date. */
function mendsOf(model: Model, product: number, conflict: Conflict): Mend[] {
  return mendsFor(model, { ...conflict, members: leastMembers(model, conflict) }).filter(
    ({ constraint: { kind, index } }) =>
      kind !== 'needs' && kind !== 'due' && (kind !== 'step' || model.productOf[index] === product),
  );
}

/** The conflict explains the whole delay. Fewer of its members may be enough to miss the due date itself. */
function leastMembers(model: Model, { members }: Conflict): readonly Constraint[] {
  const network = networkOf(model);
  // Easing a swept conflict copes with that by itself.
  if (isSwept(network)) return members;
  const links = irreducible(network, linksOf(network, members));
  const least = new Set(links.map((link) => constraintKey(constraintOf(network, link))));
  return members.filter((member) => least.has(constraintKey(member)));
}

function withOvertime(solution: Workable, product: number, breadth: number): Rescue[] {
  const { plan } = solution.model;
  if (!plan.calendar) return [];
  // A machine's own hours take a version 1 plan on to the wall clock.
  const before = plan.version === 1 ? solve({ ...plan, version: 2 }) : solution;
  if (!isWorkable(before)) return [];
  const kept = orderOfWork(before.model);
  return overtimes(before.model, product, breadth).flatMap((overtime) =>
    checked(before, product, { kind: 'overtime', ...overtime }, [...overtime.periods, ...kept]),
  );
}

/** The rescue, if it helps. */
function checked(before: Workable, product: number, remedy: Remedy, changes: readonly Change[]): Rescue[] {
  const after = solvedWith(before, changes);
  if (!after) return [];
  const was = latenessOf(before, product);
  const lateBy = latenessOf(after, product);
  if (lateBy > was * (1 - LEAST_GAIN)) return [];
  const effect = effectOnOthers(before, after, product);
  const done = after.model.timeline.momentOf(after.schedule.done[product], 'finish');
  return [{ remedy, changes, done, was, lateBy, effect, wholePlanFits: !after.trouble }];
}

const harmOf = ({ effect }: Rescue): number =>
  effect.worse.reduce((sum, { was, lateBy }) => sum + lateBy - was, 0);

/** The delay that is left and that passed on to others, by priority, and any overtime; as a share of the delay today. */
function shareLeft({ priority }: Model, product: number, { remedy, was, lateBy, effect }: Rescue): number {
  const passedOn = effect.worse.reduce(
    (sum, knock) => sum + priority[knock.product] * (knock.lateBy - knock.was),
    0,
  );
  const overtime = remedy.kind === 'overtime' ? remedy.total : 0;
  // An order of priority 0 is still worth rescuing once the planner asks.
  return (lateBy + (passedOn + overtime) / (priority[product] || 1)) / was;
}

/** Leaves out each that an earlier one matches, both for the product and for the others. */
function unbeaten(rescues: readonly Rescue[]): Rescue[] {
  return rescues.filter(
    (rescue, at) =>
      !rescues.slice(0, at).some((other) => other.lateBy <= rescue.lateBy && harmOf(other) <= harmOf(rescue)),
  );
}
