<script setup lang="ts">
import { Sparkles } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { isDialogOpen } from '../controls/focus';
import { onCommand } from '../state/commands';
import { useMessages } from '../state/messages';
import { useSchedule } from '../state/schedule';
import { useOptimise } from './optimise-store';
import OptimisePanel from './OptimisePanel.vue';

const optimise = useOptimise();
const schedule = useSchedule();
const messages = useMessages();
const button = useTemplateRef('button');

/** The default order of work must not pass for the best one. */
const isOffered = computed(() => schedule.trouble !== null && !optimise.isSettled);

const label = computed(() => {
  if (optimise.isRunning) return 'Optimising';
  return optimise.search && !optimise.isOpen ? 'See result' : 'Optimise';
});
const share = computed(() =>
  optimise.isRunning ? (optimise.progress?.seconds ?? 0) / (optimise.search?.choices.seconds ?? 1) : 0,
);

function close(): void {
  optimise.isOpen = false;
  button.value?.focus();
}

onCommand((name) => {
  if (name !== 'optimise' || isDialogOpen()) return;
  if (optimise.isPossible) optimise.isOpen = true;
  else messages.tell('There is no order of work to choose.', 'No machine runs one job at a time.');
});
</script>

<template>
  <button
    v-if="optimise.isPossible"
    ref="button"
    class="button optimise"
    :class="{ offered: isOffered || optimise.search }"
    :style="{ '--share': share }"
    :title="isOffered ? 'Another order of work may do better' : 'Look for a better order of work'"
    :aria-expanded="optimise.isOpen"
    @click="optimise.isOpen = !optimise.isOpen"
  >
    <Sparkles />{{ label }}
  </button>
  <OptimisePanel v-if="optimise.isOpen" @close="close" />
</template>

<style scoped>
.optimise.offered {
  border-color: var(--accent);
  background: linear-gradient(var(--accent) 0 0) no-repeat bottom left / calc(100% * var(--share)) 3px
    var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
