import { rowOf } from '../algebra/sparse';
import { allSteps } from '../plan/places';
import { nameOf, type Plan, type Step } from '../plan/types';
import { shopOf } from '../schedule/operations';
import type { Shop } from '../schedule/shop';
import { someOf } from './lists';

const runsUnreported = ({ started, finished, remaining }: Step): boolean =>
  started !== undefined && finished === undefined && remaining === undefined;

/** A step under way whose time is used up is taken to end now, though nobody has said that it does. */
export function overrunNotices(plan: Plan, shop?: Shop): string[] {
  if (plan.now === undefined || !allSteps(plan.products).some(runsUnreported)) return [];
  const { steps, options, machines, productOf, now } = shop ?? shopOf(plan);
  const overrun = new Set<number>();
  steps.forEach((step, operation) => {
    if (!step?.fact || !runsUnreported(step.source)) return;
    // Work that has begun has just one option.
    const { column, value } = rowOf(options, operation);
    const worked = machines[column[0]].hours.between(step.fact.start, now);
    if (worked > value[0]) overrun.add(productOf[operation]);
  });
  if (overrun.size === 0) return [];
  const names = [...overrun].map((product) => nameOf(plan.products[product]));
  return [
    `A step of ${someOf(names)} has been under way for longer than it takes, so it counts as ending now. Report its finish, or what is left.`,
  ];
}
