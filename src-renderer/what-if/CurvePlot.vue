<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { extent, least } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { computed, useTemplateRef } from 'vue';
import type { CurvePoint } from '../../solver/window/answers';

const MARGIN = { left: 8, right: 8, top: 36, bottom: 22 };
/** The line under the title that names the present due date, so that no other text can meet it. */
const MARKER_ROW = 16;

const props = defineProps<{
  title: string;
  points: readonly CurvePoint[];
  measure: 'latestStart' | 'totalSlack';
  /** The due date that the plan has. */
  present: number;
  dueText: (due: number) => string;
  text: (value: number) => string;
}>();
const emit = defineEmits<{ adopt: [point: CurvePoint] }>();
const pointed = defineModel<CurvePoint | undefined>();

const { width, height } = useElementSize(useTemplateRef('box'));
const finite = computed(() => props.points.filter((point) => Number.isFinite(point[props.measure])));
const range = computed(() =>
  extent(finite.value, (point) => point[props.measure]).map((value) => value ?? 0),
);
const floor = computed(() => height.value - MARGIN.bottom);

const x = computed(() => {
  const first = props.points[0].due;
  const last = props.points[props.points.length - 1].due;
  const from = Math.min(first - (last - first) / 4, props.present - (last - first) / 20);
  return scaleLinear([from, last], [MARGIN.left, width.value - MARGIN.right]);
});
const y = computed(() => scaleLinear(range.value, [floor.value - 8, MARGIN.top + 20]));
const line = computed(() =>
  finite.value.map((point) => `${x.value(point.due)},${y.value(point[props.measure])}`).join(' '),
);

function point({ offsetX }: MouseEvent): void {
  pointed.value = least(props.points, ({ due }) => Math.abs(x.value(due) - offsetX));
}

function adopt(): void {
  if (pointed.value) emit('adopt', pointed.value);
}

function step(by: number): void {
  const at = props.points.findIndex(({ due }) => due >= (pointed.value?.due ?? props.present));
  pointed.value = props.points[Math.max(0, Math.min(props.points.length - 1, at + by))];
}
</script>

<template>
  <div
    ref="box"
    class="plot"
    tabindex="0"
    role="application"
    :aria-label="`${title}. Left and right choose a due date, and Enter adopts it.`"
    @mousemove="point"
    @mouseleave="pointed = undefined"
    @click="adopt"
    @keydown.left.prevent="step(-1)"
    @keydown.right.prevent="step(1)"
    @keydown.enter="adopt"
  >
    <svg v-if="floor > MARGIN.top" :width="width" :height="height" aria-hidden="true">
      <text class="title" :x="MARGIN.left" y="13">{{ title }}</text>
      <rect
        class="impossible"
        :x="MARGIN.left"
        :y="MARGIN.top"
        :width="x(points[0].due) - MARGIN.left"
        :height="floor - MARGIN.top"
      />
      <path class="rule" :d="`M${MARGIN.left} ${floor}H${width - MARGIN.right}`" />
      <template v-if="Number.isFinite(present)">
        <path class="rule present" :d="`M${x(present)} ${MARGIN.top - MARKER_ROW}V${floor}`" />
        <text
          :x="x(present) + (x(present) < width / 2 ? 4 : -4)"
          :y="MARGIN.top - 5"
          :text-anchor="x(present) < width / 2 ? 'start' : 'end'"
        >
          present due date, {{ dueText(present) }}
        </text>
      </template>
      <template v-if="finite.length > 0">
        <polyline :points="line" />
        <text :x="width - MARGIN.right" :y="y(range[1]) - 6" text-anchor="end">{{ text(range[1]) }}</text>
        <text v-if="range[0] < range[1]" :x="x(points[0].due) + 30" :y="floor - 5">{{ text(range[0]) }}</text>
      </template>
      <text v-else :x="width - MARGIN.right" :y="floor / 2" text-anchor="end">
        No due date bounds this start
      </text>
      <text class="danger" :x="MARGIN.left + 4" :y="MARGIN.top + 14">Impossible</text>
      <circle
        v-if="pointed && Number.isFinite(pointed[measure])"
        :cx="x(pointed.due)"
        :cy="y(pointed[measure])"
        r="4"
      />
      <text :x="x(points[0].due)" :y="floor + 15" text-anchor="middle">
        {{ dueText(points[0].due) }}
      </text>
      <text :x="width - MARGIN.right" :y="floor + 15" text-anchor="end">
        if due {{ dueText(points[points.length - 1].due) }}
      </text>
    </svg>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  flex: 1;
  cursor: pointer;
}
svg {
  position: absolute;
  pointer-events: none;
}
/* The outline hides the line of the present due date where the two cross. */
text {
  color: var(--muted);
  fill: currentColor;
  stroke: var(--surface);
  stroke-width: 5;
  stroke-linejoin: round;
  paint-order: stroke;
  font-size: 11px;
}
text.danger {
  color: var(--danger);
  stroke: var(--danger-soft);
}
.title {
  color: var(--ink);
  font-size: 12px;
  font-weight: 600;
}
.impossible {
  fill: var(--danger-soft);
}
.rule {
  stroke: var(--line-strong);
}
.present {
  stroke: var(--ink);
  stroke-dasharray: 3 3;
}
polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}
circle {
  fill: var(--accent);
}
</style>
