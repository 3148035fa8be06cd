import { lengthOf } from '../plan/routing';
import { Timeline } from '../plan/time/timeline';
import { toTicks } from '../plan/time/units';
import { nameOf, type Plan, type Product, type Step } from '../plan/types';
import { someOf } from './lists';

/** A step under way whose time is used up is taken to end now, though nobody has said that it does. */
export function overrunNotices(plan: Plan): string[] {
  if (plan.now === undefined) return [];
  const timeline = new Timeline(plan);
  const now = timeline.timeOf(plan.now, 'start');

  function isOverrun(step: Step, product: Product): boolean {
    if (step.started === undefined || (step.finished ?? step.remaining) !== undefined) return false;
    const machine = plan.machines.find(({ id }) => id === (step.ranOn ?? step.machine));
    const worked = timeline.hoursOf(machine).between(timeline.timeOf(step.started, 'start'), now);
    return worked > toTicks(lengthOf(step, product, machine?.id), plan.unit);
  }

  const names = plan.products.filter((each) => each.steps?.some((step) => isOverrun(step, each))).map(nameOf);
  if (names.length === 0) return [];
  return [
    `A step of ${someOf(names)} has been under way for longer than it takes, so it counts as ending now. Report its finish, or what is left.`,
  ];
}
