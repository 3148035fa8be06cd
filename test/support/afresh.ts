import fc from 'fast-check';
import { solve } from '../../solver/explain/solve';
import { applyChanges } from '../../solver/plan/change/apply';
import { parsePlan } from '../../solver/plan/file/parse';
import { formatPlan } from '../../solver/plan/file/text';
import { attempt, InputError } from '../../solver/plan/input-error';
import { routedPlan } from './shops';

/** The plan's solution if it has a schedule, late or not. */
export function workable(plan) {
  const solution = attempt(() => solve(parsePlan(JSON.stringify(plan))));
  const isSound =
    !(solution instanceof InputError) && solution.timetable && !solution.trouble?.setAside.length;
  return isSound ? solution : null;
}

/** What a planner sees who makes the changes, saves the plan and opens it again. */
export const afresh = (plan, changes) => solve(parsePlan(formatPlan(applyChanges(plan, changes).plan)));

export const latenesses = ({ timetable }) =>
  timetable.plan.products.map((_, product) => timetable.product(product).lateBy);

/** The other products that are late or later, as an effect lists them. */
export function sufferers(before, after, subject) {
  const now = latenesses(after);
  return latenesses(before)
    .map((was, product) => ({ product, was, lateBy: now[product] }))
    .filter(({ product, was, lateBy }) => product !== subject && lateBy > was);
}

export const byProduct = (knocks) => [...knocks].sort((a, b) => a.product - b.product);

/** A small shop in which the first order may be under way. */
export const runningShop = (options) =>
  fc
    .tuple(routedPlan(options), fc.constantFrom({}, { started: 0 }, { finished: 0 }))
    .map(([plan, report]) => {
      const copy = structuredClone(plan);
      Object.assign(copy.products[0].steps[0], report);
      return copy;
    });
