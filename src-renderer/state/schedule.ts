import { promiseTimeout } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, nextTick, ref, shallowRef, watch } from 'vue';
import { Timetable, withDelta } from '../../solver/window/answers';
import type { Plan } from '../../solver/window/plan';
import type { Wording } from '../../solver/window/text';
import type { Answer } from '../../src-main/app/bridge';
import type { Remarks } from '../../src-main/app/solving/questions/schedule';
import { useHost } from './host';
import { usePlan } from './plan';

/** An answer together with the very plan that it answers, since it refers to things by their place. */
export interface Solved extends Omit<Answer, 'timetable' | 'remarks'> {
  readonly timetable: Timetable | null;

  readonly plan: Plan;
  readonly scenario: string | null;
  readonly words: Wording;
}

/** The draft is drawn before the rest is asked for, so that the two do not share the cores. */
const DRAFT_PAUSE = 100;
const NO_REMARKS: Remarks = { notices: [], blame: [] };

export const useSchedule = defineStore('schedule', () => {
  const host = useHost();
  const plan = usePlan();
  const solved = shallowRef<Solved | null>(null);
  /** Why there is no answer: the solver refused, or the user cancelled. */
  const failure = ref<string | null>(null);
  const isCurrent = ref(false);
  const remarks = shallowRef(NO_REMARKS);
  let latest = 0;
  /** The ticket of the answer in `solved`. */
  let held: number | null = null;

  async function ask(takesDraft: boolean): Promise<void> {
    const ticket = ++latest;
    const { viewed, words } = plan;
    const { id: scenarioId = null, name: scenario = null } = plan.scenario ?? {};
    const before = solved.value;
    const table = before?.timetable?.data ?? null;
    const coming = host.ask({ kind: 'solve', scenario, ticket, held: table && held, takesDraft });
    // The edit is rendered while the solver works, and one frame then shows both.
    await nextTick();
    const prompt = takesDraft ? window.tropiplan.promptReply(ticket) : null;
    const reply = prompt ?? (await coming);
    if (ticket !== latest) return;
    if (reply.status !== 'answered') {
      solved.value = null;
      remarks.value = NO_REMARKS;
      failure.value = reply.status === 'refused' ? reply.message : 'Scheduling was cancelled.';
      isCurrent.value = true;
      return;
    }
    const answer = reply.value;
    const data = withDelta(table, answer.timetable);
    const timetable = data && new Timetable(viewed, data);

    held = ticket;
    if (answer.remarks && JSON.stringify(answer.remarks) !== JSON.stringify(remarks.value))
      remarks.value = answer.remarks;
    // The rest of a draft often changes nothing in the table, and then no view need be drawn again.
    const isSame = !takesDraft && data === table;
    if (!isSame) solved.value = { ...answer, timetable, plan: viewed, scenario, words };
    failure.value = null;
    plan.noteShown(scenarioId, timetable, answer.trouble?.lateBy !== null);
    isCurrent.value = true;
    if (answer.remarks !== null) return;
    await promiseTimeout(DRAFT_PAUSE);
    if (ticket === latest) await ask(false);
  }

  async function solve(): Promise<void> {
    if (plan.document === null) return;
    isCurrent.value = false;
    await ask(true);
  }

  watch(
    () => plan.document,
    () => {
      solved.value = null;
      remarks.value = NO_REMARKS;
      failure.value = null;
    },
    { flush: 'sync' },
  );
  watch(() => [plan.base, plan.scenario], solve, { flush: 'sync', immediate: true });

  const trouble = computed(() => solved.value?.trouble ?? null);
  const notices = computed(() => remarks.value.notices);
  const blame = computed(() => remarks.value.blame);
  return { solved, notices, blame, failure, isCurrent, trouble, solve };
});
