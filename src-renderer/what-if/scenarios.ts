import {
  applyChanges,
  attempt,
  freshId,
  InputError,
  quoted,
  type Change,
  type Scenario,
} from '../../solver/window/plan';
import { unusedName } from '../../solver/window/text';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';

const isTaken = (name: string): boolean =>
  usePlan().base.scenarios?.some((scenario) => scenario.name === name) ?? false;

/** Adds a scenario on top of the one in view, if any, and shows it. */
export function addScenario(wanted: string, changes: readonly Change[]): void {
  const plan = usePlan();
  const stem = plan.scenario && changes.length > 0 ? `${plan.scenario.name} + ${wanted}` : wanted;
  const name = unusedName(stem, isTaken);
  const scenario = { id: freshId('s'), name, changes: [...(plan.scenario?.changes ?? []), ...changes] };
  plan.replaceBase('Add scenario', { ...plan.base, scenarios: [...(plan.base.scenarios ?? []), scenario] });
  plan.view(scenario.id);
}

export function editScenario(label: string, { id }: Scenario, recipe: (draft: Scenario) => void): void {
  usePlan().editBase(label, ({ scenarios = [] }) =>
    scenarios.filter((each) => each.id === id).forEach(recipe),
  );
}

export function renameScenario(scenario: Scenario, name: string): void {
  if (!name) throw new InputError('A scenario needs a name.');
  if (name !== scenario.name && isTaken(name))
    throw new InputError(`There is already a scenario ${quoted(name)}.`);
  editScenario('Rename scenario', scenario, (draft) => {
    draft.name = name;
  });
}

export function deleteScenario({ id }: Scenario): void {
  const plan = usePlan();
  plan.replaceBase('Delete scenario', {
    ...plan.base,
    scenarios: plan.base.scenarios?.filter((each) => each.id !== id),
  });
}

/** The other scenarios stay, and now differ from the new base. */
export function adoptScenario(scenario: Scenario): void {
  const plan = usePlan();
  const messages = useMessages();
  const changed = attempt(() => applyChanges(plan.base, scenario.changes));
  if (changed instanceof InputError) return messages.tell(changed.message);
  plan.replaceBase('Adopt scenario', {
    ...changed.plan,
    scenarios: plan.base.scenarios?.filter((each) => each !== scenario),
  });
  messages.tell(`${quoted(scenario.name)} is now the base plan.`);
}
