<script setup lang="ts">
import { computed } from 'vue';
import type { Tooltip } from './tooltip';

const props = defineProps<{ tooltip: Tooltip; anchor: HTMLElement; x: number; y: number }>();

/** Above the pointer, since the chart lies at the bottom of the window. */
const style = computed(() => {
  const { left, top } = props.anchor.getBoundingClientRect();
  return {
    left: `${Math.min(left + props.x + 12, innerWidth - 300)}px`,
    bottom: `${innerHeight - top - props.y + 14}px`,
  };
});
</script>

<template>
  <div class="tooltip floating" role="tooltip" :style="style">
    <h3>{{ tooltip.title }}</h3>
    <dl v-if="tooltip.facts.length > 0">
      <template v-for="[name, value] in tooltip.facts" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <p v-if="tooltip.hint" class="muted">{{ tooltip.hint }}</p>
  </div>
</template>

<style scoped>
.tooltip {
  position: fixed;
  display: grid;
  gap: 4px;
  max-width: 290px;
  padding: 8px 10px;
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  column-gap: 12px;
}
</style>
