import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { Calendar } from '../../solver/plan/types';
import { usePlan } from './plan';

export interface RushDraft {
  name: string;
  goesFirst: boolean;
  steps: { machine: string; typed: string }[];
}

const blankRush = (): RushDraft => ({ name: 'Rush order', goesFirst: false, steps: [] });

/** What was entered and is not part of the plan, kept while the user looks at another view. */
export const useDrafts = defineStore('drafts', () => {
  const plan = usePlan();
  const rush = ref(blankRush());
  /** The calendar that the plan had before it went over to plain numbers. */
  const calendar = shallowRef<Calendar>();
  watch(
    () => plan.document,
    () => ([rush.value, calendar.value] = [blankRush(), undefined]),
  );
  return { rush, calendar };
});
