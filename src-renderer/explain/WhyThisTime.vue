<script setup lang="ts">
import { computed } from 'vue';
import { shapeOf } from '../../solver/window/plan';
import ProseText from '../controls/ProseText.vue';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { useExplanation } from '../state/use-explanation';
import SumTable from './SumTable.vue';

const emit = defineEmits<{ rescue: [product: string] }>();
const plan = usePlan();
const schedule = useSchedule();
const selection = useSelection();
const { result, failure, isOutdated } = useExplanation(({ scenario }) => {
  const { machine, product, step } = selection;
  return (machine ?? product) === undefined ? null : { kind: 'why', scenario, machine, product, step };
});
const told = computed(() => result.value?.value);

const lateness = computed(() => {
  const { solved } = schedule;
  const { product: id } = selection;
  if (id === undefined || !solved?.timetable || solved.trouble?.setAsideCount !== 0) return null;
  const product = solved.words.placeOf('products', id);
  if (product === undefined) return null;
  const { lateBy } = solved.timetable.product(product);
  const text = `${solved.words.product(product)} is ${solved.words.time.span(lateBy)} late.`;
  return lateBy > 0 ? { id, text } : null;
});

const nothingToTell = computed(() => {
  if (failure.value) return failure.value;
  if (result.value && !result.value.solved.timetable)
    return 'There are no times until the conflicts are mended.';
  if (result.value)
    return selection.product
      ? 'It has no time on any machine yet.'
      : 'This machine has no work left to start.';
  const things =
    shapeOf(plan.viewed) === 'steps' ? 'a step, an order or a machine' : 'a machine or a product';
  return isOutdated.value
    ? 'Working it out…'
    : `Select ${things} to see what fixes its time, and how far it can move.`;
});
</script>

<template>
  <div v-if="told" class="scroll padded stack" :class="{ outdated: isOutdated }" tabindex="0">
    <p v-if="lateness" class="callout danger inline">
      {{ lateness.text }}
      <button class="link push" @click="emit('rescue', lateness.id)">Rescue it</button>
    </p>
    <p class="selectable">
      <strong><ProseText :text="told.headline" /></strong> <ProseText :text="told.cause" />
    </p>
    <p class="selectable"><ProseText :text="told.range" /> <ProseText :text="told.growth" /></p>
    <div v-for="chain in told.chains" :key="chain.title">
      <h3>{{ chain.title }}</h3>
      <SumTable :lines="chain.lines" />
    </div>
  </div>
  <p v-else class="empty">{{ nothingToTell }}</p>
</template>

<style scoped>
.stack {
  gap: 7px;
}
h3 {
  margin-bottom: 2px;
  color: var(--muted);
  font-size: 12px;
}
.callout {
  padding-block: 4px;
}
.link {
  flex: none;
  color: inherit;
  font-weight: 600;
}
</style>
