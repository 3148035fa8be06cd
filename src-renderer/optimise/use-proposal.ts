import { computed, type ComputedRef } from 'vue';
import type { EffectOnAll } from '../../solver/window/answers';
import { differences, followedBy, quoted, withOrderKept } from '../../solver/window/plan';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import type { Solved } from '../state/schedule';
import { useExplanation } from '../state/use-explanation';
import { addScenario } from '../what-if/scenarios';
import { useOptimise } from './optimise-store';

interface Proposal {
  /** What the order found does to the plan as it is now, which may have been edited since. */
  readonly preview: ComputedRef<{ effects: EffectOnAll; solved: Solved } | null>;
  /** Why it cannot be applied. */
  readonly obstacle: ComputedRef<string | null>;
  readonly isReady: ComputedRef<boolean>;
  apply(): void;
  keepAsScenario(): void;
}

/** The result of a search, from its preview to its becoming an edit. */
export function useProposal(): Proposal {
  const plan = usePlan();
  const optimise = useOptimise();
  const messages = useMessages();
  const changes = computed(() => optimise.proposed && differences(plan.viewed, optimise.proposed));
  const { result, failure, isOutdated } = useExplanation(
    ({ scenario }) => changes.value && { kind: 'effects', scenario, changes: changes.value },
  );
  const preview = computed(() =>
    result.value?.value ? { effects: result.value.value, solved: result.value.solved } : null,
  );

  const obstacle = computed(() => {
    if (result.value && !preview.value)
      return 'This order of work clashes with what you have changed since. Search again.';
    if (optimise.proposed && optimise.wouldOverwrite)
      return 'You have moved work since the search began, and applying this would undo that. Search again, or keep it as a scenario.';
    return failure.value;
  });

  function apply(): void {
    const { proposed } = optimise;
    if (!proposed) return;
    plan.keepOrders('Optimise', (draft) => {
      draft.machines = proposed.machines;
    });
    optimise.finish();
    messages.tell('The new order of work is in the plan.', 'Undo brings the old one back.');
  }

  function keepAsScenario(): void {
    const { proposed } = optimise;
    const present = preview.value?.solved.timetable;
    if (!proposed || !changes.value) return;
    // Adding it writes the base's order down, even on a machine that the scenario leaves idle.
    const fromKept = present ? differences(withOrderKept(present, plan.viewed), proposed) : [];
    addScenario('Optimised', followedBy(changes.value, fromKept));
    optimise.finish();
    messages.tell(`Kept as the scenario ${quoted(plan.scenario?.name ?? '')}.`);
  }

  const isReady = computed(() => preview.value !== null && !isOutdated.value);
  return { preview, obstacle, isReady, apply, keepAsScenario };
}
