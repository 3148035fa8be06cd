<script setup lang="ts">
import { computed } from 'vue';
import type { EffectOnAll } from '../../solver/window/answers';
import type { Solved } from '../state/schedule';
import EffectList from './EffectList.vue';

const props = defineProps<{ effects: EffectOnAll; solved: Solved }>();

const others = computed(() => {
  const { sooner, later } = props.effects;
  if (sooner + later === 0) return null;
  return `Of the orders that stay on time, ${sooner} finish sooner and ${later} later.`;
});
</script>

<template>
  <EffectList title="Who loses" :effects="effects.worse" :solved="solved" />
  <EffectList title="Who gains" :effects="effects.better" :solved="solved" />
  <p class="muted">
    <template v-if="effects.worse.length === 0">No order turns late, or later than it was.</template>
    {{ others }}
  </p>
</template>
