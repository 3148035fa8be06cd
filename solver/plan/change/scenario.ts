import { checkedPlan } from '../file/parse';
import { at, InputError, quoted } from '../input-error';
import type { Plan } from '../types';
import { applyChanges, type Changed } from './apply';

/** The plan that a scenario describes, checked as a file would be; the base itself for no name. */
export function withScenario(base: Plan, name: string | null | undefined): Changed {
  if (name === null || name === undefined) return { plan: base, skipped: [] };
  const { scenarios = [], ...plain } = base;
  const scenario = scenarios.find((candidate) => candidate.name === name);
  if (!scenario) {
    const known = scenarios.map((other) => quoted(other.name)).join(', ') || 'none';
    throw new InputError(`The plan has no scenario ${quoted(name)}. It has ${known}.`);
  }
  return at(`Scenario ${quoted(name)}`, () => {
    const { plan, skipped } = applyChanges(plain, scenario.changes);
    return { plan: checkedPlan(plan), skipped };
  });
}
