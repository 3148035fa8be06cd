<script setup lang="ts">
import type { Sketch } from './gesture';
import { AXIS_HEIGHT } from './view';

const props = defineProps<{ sketches: readonly Sketch[]; left: number; width: number }>();

const styleOf = ({ left, right, top, bottom }: Sketch): Record<string, string> => ({
  left: `${left - props.left}px`,
  top: `${top - AXIS_HEIGHT}px`,
  width: `${Math.max(0, right - left)}px`,
  height: `${bottom - top}px`,
});
</script>

<template>
  <div class="sketches" :style="{ top: `${AXIS_HEIGHT}px`, left: `${left}px`, width: `${width - left}px` }">
    <div v-for="(sketch, at) in sketches" :key="at" :class="sketch.kind" :style="styleOf(sketch)" />
  </div>
</template>

<style scoped>
.sketches {
  position: absolute;
  bottom: 0;
  overflow: hidden;
  pointer-events: none;
}
.sketches > div {
  position: absolute;
}
.barred {
  background: color-mix(in srgb, var(--surface) 45%, transparent);
}
.reach,
.marquee,
.overtime {
  border: 1px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 12%, transparent);
}
.downtime {
  border: 1px solid var(--caution);
  background: color-mix(in srgb, var(--caution) 25%, transparent);
}
.carried,
.landing,
.worse {
  min-width: 3px;
  border-radius: 3px;
}
.carried {
  border: 1px dashed var(--ink);
  background: color-mix(in srgb, var(--ink) 12%, transparent);
}
.landing {
  border: 2px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 55%, transparent);
}
.worse {
  border: 1.5px solid var(--danger);
  background: repeating-linear-gradient(
    135deg,
    transparent 0 3px,
    color-mix(in srgb, var(--danger) 40%, transparent) 3px 5px
  );
}
</style>
