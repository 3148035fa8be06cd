import { computed, type ComputedRef } from 'vue';
import type { Plan } from '../../solver/window/plan';
import { withScenariosFollowing } from '../machines/groups';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import type { Edit, Sheet } from './sheet';

/** Takes over an edit of steps, which may have added machines, and keeps the order of all other work. */
function refit(draft: Plan, { machines, products }: Plan, refitted: ReadonlySet<string>): void {
  for (const machine of draft.machines)
    if (machine.order?.some((id) => refitted.has(id)))
      machine.order = machine.order.filter((id) => !refitted.has(id));
  draft.machines.push(...machines.slice(draft.machines.length));
  draft.products = products;
}

/** Makes the edit as one undo step, once the user has agreed to what it asks. */
async function carryOut(label: string, edit: Edit): Promise<void> {
  const plan = usePlan();
  const messages = useMessages();
  const before = plan.viewed;
  const isAgreed = !edit.question || (await messages.prompt(edit.question));
  if (!isAgreed || plan.viewed !== before) return;
  const { refitted, renamedGroups } = edit;
  const next = renamedGroups && !plan.scenario ? withScenariosFollowing(edit.plan, renamedGroups) : edit.plan;
  if (refitted?.size) plan.keepOrders(label, (draft) => refit(draft, next, refitted));
  else if (next !== before) plan.replace(label, next);
  if (edit.notes?.length) messages.tell(...edit.notes);
}

export function useSheet(): ComputedRef<Sheet> {
  const plan = usePlan();
  const selection = useSelection();
  return computed(() => ({
    plan: plan.viewed,
    base: plan.scenario ? plan.base : undefined,
    time: plan.time,
    entry: plan.entry,
    isBlamed: (id, ...reasons) => selection.isBlamed(id, ...reasons),
    carryOut,
  }));
}
