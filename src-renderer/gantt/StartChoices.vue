<script setup lang="ts">
import { computed } from 'vue';
import { fromTicks, MINUTE, toTicks } from '../../solver/window/plan';
import { usePlan } from '../state/plan';

const USUAL_SLOTS = [1, 5, 10, 15, 30, 60, 120, 240, 480].map((minutes) => minutes * MINUTE);

const plan = usePlan();

const goal = computed({
  get: () => plan.viewed.goal ?? 'latest',
  set: (next) =>
    plan.edit('Change goal', (draft) => {
      draft.goal = next;
    }),
});
const slot = computed({
  get: () => toTicks(plan.viewed.slot ?? 0, plan.viewed.unit),
  set: (ticks) =>
    plan.edit('Change slot', (draft) => {
      if (ticks === 0) delete draft.slot;
      else draft.slot = fromTicks(ticks, draft.unit);
    }),
});
const slots = computed(() =>
  [...new Set([...USUAL_SLOTS, slot.value])].filter(Boolean).sort((a, b) => a - b),
);
</script>

<template>
  <select v-model="goal" class="field" aria-label="Goal">
    <option value="latest">Start as late as possible</option>
    <option value="earliest">Finish as early as possible</option>
  </select>
  <select
    v-model="slot"
    class="field"
    aria-label="Slot"
    title="Machines start only at whole multiples of this, in working time from the plan’s start"
  >
    <option :value="0">No slots</option>
    <option v-for="ticks in slots" :key="ticks" :value="ticks">{{ plan.time.span(ticks) }} slots</option>
  </select>
</template>

<style scoped>
select.field {
  flex: none;
  height: 24px;
  padding-left: 6px;
  border-color: transparent;
  color: var(--ink);
}
select.field:hover {
  border-color: var(--line-strong);
}
</style>
