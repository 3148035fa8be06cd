import { refDebounced } from '@vueuse/core';
import { range } from 'd3-array';
import { computed, type ComputedRef, type Ref } from 'vue';

/** Rows come and go this many at a time, so that most steps of a scroll draw nothing anew. */
const ROWS_AT_A_TIME = 4;
/** Longer than a key takes to show its effect, and shorter than the time to the next key. */
const PAUSE = 80;

interface InView {
  readonly startIndex: number;
  readonly endIndex: number;
}

/** The rows in view and a few beyond. More spare rows are made in a pause, so that no key waits for them. */
export function useRenderedRows(
  inView: () => InView | null,
  count: Readonly<Ref<number>>,
): ComputedRef<number[]> {
  const first = computed(() => inView()?.startIndex ?? 0);
  const last = computed(() => inView()?.endIndex ?? -1);
  const wantedFrom = computed(
    () => ROWS_AT_A_TIME * Math.floor(Math.max(0, first.value - 1) / ROWS_AT_A_TIME),
  );
  const wantedTo = computed(() => ROWS_AT_A_TIME * Math.ceil((last.value + 2) / ROWS_AT_A_TIME));
  const settled = refDebounced(
    computed(() => ({ from: wantedFrom.value, to: wantedTo.value })),
    PAUSE,
  );
  const isEnough = computed(() => settled.value.from <= first.value && last.value < settled.value.to);
  const from = computed(() => (isEnough.value ? settled.value.from : wantedFrom.value));
  const to = computed(() => Math.min(count.value, isEnough.value ? settled.value.to : wantedTo.value));
  return computed(() => range(from.value, to.value));
}
