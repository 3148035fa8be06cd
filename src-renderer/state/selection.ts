import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Blame } from '../../src-main/app/solving/questions/schedule';
import { usePlan } from './plan';
import { useSchedule } from './schedule';

/** A machine, a product, the operation where the two meet, or one of the product's steps; by id. */
export interface Selected {
  readonly machine?: string;
  readonly product?: string;
  readonly step?: string;
}

export const VIEWS = ['products', 'machines', 'rules', 'calendar', 'what-if', 'model'] as const;
export type View = (typeof VIEWS)[number];

/** What the user is looking at, shared by grid, chart and table. */
export const useSelection = defineStore('selection', () => {
  const plan = usePlan();
  const schedule = useSchedule();
  const view = ref<View>('products');
  const chosen = shallowRef<Selected>({});
  /** The scenario drawn as ghost bars, by id; null for the base. Absent for none. */
  const ghost = ref<string | null | undefined>();

  // A search costs less than an index that every edit would have to make anew.
  const existing = <Item extends { id: string }>(
    items: readonly Item[] = [],
    id?: string,
  ): Item | undefined => (id === undefined ? undefined : items.find((item) => item.id === id));
  const source = computed(() => existing(plan.viewed.products, chosen.value.product));
  const machine = computed(() => existing(plan.viewed.machines, chosen.value.machine)?.id);
  const product = computed(() => source.value?.id);
  const step = computed(() => existing(source.value?.steps, chosen.value.step)?.id);

  const blamed = computed(() => new Set(schedule.blame));
  // A value and not an action, which Pinia would wrap at a cost on every call.
  const isBlamed = computed(() => {
    const parts = blamed.value;
    return (id: string, ...reasons: Blame[]): boolean =>
      parts.size > 0 && reasons.some((reason) => parts.has(`${reason} ${id}`));
  });

  watch(
    () => plan.document,
    () => {
      view.value = 'products';
      chosen.value = {};
      ghost.value = undefined;
    },
  );
  watch(
    () => plan.scenario?.id,
    (id) => {
      ghost.value = id === undefined ? undefined : null;
    },
  );

  return {
    view,
    machine,
    product,
    step,
    ghost,
    isBlamed,
    select: (next: Selected) => {
      chosen.value = next;
    },
  };
});
