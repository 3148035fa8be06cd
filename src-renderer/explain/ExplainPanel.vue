<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { counted } from '../../solver/window/text';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import ConflictList from './ConflictList.vue';
import LateList from './LateList.vue';
import LateOrder from './LateOrder.vue';
import WhyThisTime from './WhyThisTime.vue';

const schedule = useSchedule();
const selection = useSelection();
const chosen = ref<'why' | 'trouble'>('trouble');
/** The id of the late order that is being looked into. */
const opened = ref<string>();

const trouble = computed(() => {
  const { solved } = schedule;
  if (!solved?.trouble) return null;
  const { setAsideCount, conflicts } = solved.trouble;
  if (setAsideCount > 0)
    return {
      solved,
      late: [],
      conflicts,
      title: counted(setAsideCount, 'conflict'),
    };
  const late = solved.timetable?.late ?? [];
  return { solved, late, conflicts: [], title: counted(late.length, `late ${solved.words.thing}`) };
});
const showsTrouble = computed(() => trouble.value !== null && chosen.value === 'trouble');

/** A single late order needs no list. */
const lateOrder = computed(() => {
  const { late = [], solved } = trouble.value ?? {};
  if (late.length === 1) return late[0];
  const place = solved?.words.placeOf('products', opened.value ?? '');
  return late.find((product) => product === place);
});

function open(product: string): void {
  opened.value = product;
  chosen.value = 'trouble';
  if (selection.product !== product) selection.select({ product });
}

watch(
  () => [selection.machine, selection.product, selection.step],
  ([machine, product, step], before) => {
    const isSame = machine === before[0] && product === before[1] && step === before[2];
    const isOpened = machine === undefined && step === undefined && product === opened.value;
    const hasConflicts = Boolean(trouble.value?.conflicts.length);
    if (!isSame && !isOpened && !hasConflicts && (machine ?? product) !== undefined) chosen.value = 'why';
  },
);
// New trouble comes forward. Trouble that the planner lives with does not.
watch(
  () => (schedule.trouble ? Math.min(schedule.trouble.setAsideCount, 1) : -1),
  () => {
    chosen.value = 'trouble';
    opened.value = undefined;
  },
);
</script>

<template>
  <section class="pane" :aria-label="showsTrouble ? 'Why it does not fit' : 'Why this time'">
    <div class="toolbar" :class="{ tabs: trouble }">
      <ChoiceGroup
        v-if="trouble"
        v-model="chosen"
        label="What to explain"
        :choices="{ trouble: trouble.title, why: 'Why this time' }"
      />
      <h2 v-else>Why this time</h2>
    </div>
    <WhyThisTime v-if="!trouble || !showsTrouble" @rescue="open" />
    <ConflictList v-else-if="trouble.conflicts.length > 0" :conflicts="trouble.conflicts" />
    <LateOrder
      v-else-if="lateOrder !== undefined"
      :key="trouble.solved.plan.products[lateOrder].id"
      :solved="trouble.solved"
      :product="lateOrder"
      @back="opened = undefined"
    />
    <LateList v-else :solved="trouble.solved" @open="open" />
  </section>
</template>

<style scoped>
.tabs {
  padding-left: 6px;
}
.tabs :deep(.choice:first-child) {
  color: var(--danger);
}
</style>
