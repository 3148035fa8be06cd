import { useLocalStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { shapeOf } from '../../solver/window/plan';
import type { PeriodKind } from '../calendar/periods';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import type { Colouring } from './colours';
import type { Grouping } from './rows';
import { Sieve } from './search';

const NOTHING: ReadonlySet<string> = new Set();

/** How the board is set up. Habits are remembered from one launch to the next, and the rest is per plan. */
export const useBoard = defineStore('board', () => {
  const plan = usePlan();
  const schedule = useSchedule();
  const selection = useSelection();

  const colourings = useLocalStorage<Record<'steps' | 'matrix', Colouring>>(
    'colourings',
    { steps: 'order', matrix: 'lateness' },
    { mergeDefaults: true },
  );
  const foldsClosedTime = useLocalStorage('foldsClosedTime', true);
  const showsFinished = useLocalStorage('showsFinished', false);

  const mode = ref<Grouping | 'load'>('machines');
  const search = ref('');
  const showsOnlyFound = ref(false);
  /** What dragging on the chart draws. */
  const tool = ref<PeriodKind | null>(null);
  /** The ids of the steps that are selected together. */
  const marked = shallowRef(NOTHING);

  const shape = computed(() => shapeOf(plan.viewed));
  const colouring = computed({
    get: () => colourings.value[shape.value],
    set: (next) => {
      colourings.value[shape.value] = next;
    },
  });
  const sieve = computed(() => {
    const timetable = schedule.solved?.timetable;
    return timetable && new Sieve(timetable, search.value, showsOnlyFound.value, showsFinished.value);
  });

  watch(
    () => plan.document,
    () => {
      mode.value = 'machines';
      search.value = '';
      showsOnlyFound.value = false;
      tool.value = null;
    },
  );
  watch(
    () => [selection.machine, selection.product, selection.step].join(),
    () => {
      marked.value = NOTHING;
    },
    { flush: 'sync' },
  );

  return {
    mode,
    colouring,
    foldsClosedTime,
    showsFinished,
    search,
    showsOnlyFound,
    sieve,
    tool,
    marked,
    isRouted: computed(() => shape.value === 'steps'),
    /** What the plan's products are called in the window. */
    noun: computed(() => (shape.value === 'steps' ? 'order' : 'product')),
  };
});
