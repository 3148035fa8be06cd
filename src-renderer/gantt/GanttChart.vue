<script setup lang="ts">
import { useFocus } from '@vueuse/core';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { MenuItem } from '../controls/menu-item';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { useBoard } from './board';
import ContextMenu from '../controls/ContextMenu.vue';
import ChartSketches from './ChartSketches.vue';
import ChartTooltip from './ChartTooltip.vue';
import { selectTarget } from './choosing';
import { jobName } from './jobs';
import { handleKey } from './keys';
import { menuFor } from './menu';

import type { ItemRow } from './rows';
import { targetAt } from './targets';
import { jobFacts } from './tooltip';
import { useChart, type ChartProps } from './use-chart';
import { usePainting } from './use-painting';
import { usePointer } from './use-pointer';
import { AXIS_HEIGHT, boxOf } from './view';

const props = defineProps<ChartProps>();

const board = useBoard();
const schedule = useSchedule();
const selection = useSelection();
const scroller = useTemplateRef('scroller');
const canvas = useTemplateRef('canvas');

const { focused: isFocused } = useFocus(scroller);
const chart = useChart(props, scroller);
const { grip, feedback, previews } = usePointer(canvas, chart);
const { view } = chart;

/** Every late order begins at some machine's “free from”, which is no fault of that machine. */
function isBlamed({ id }: ItemRow): boolean {
  if (board.isRouted && !schedule.trouble?.setAsideCount) return false;
  return props.grouping === 'machines'
    ? selection.isBlamed(id, 'availableFrom', 'startBy', 'ruled machine')
    : selection.isBlamed(id, 'due', 'notBefore', 'paired', 'ruled product');
}

usePainting(canvas, chart, { labels: () => chart.labels.value, isBlamed });

// Plain values, so that scrolling and editing leave the template alone.
const width = computed(() => view.value?.width ?? 0);
const height = computed(() => Math.floor(view.value?.height ?? 0));
const fullHeight = computed(() => Math.max(height.value, (view.value?.layout.height ?? 0) + AXIS_HEIGHT));
const left = computed(() => view.value?.scale.left ?? 0);
const isEmpty = computed(() => view.value?.layout.rows.length === 0);
const cursor = computed(() => feedback.value?.cursor);

const menu = shallowRef<readonly MenuItem[]>([]);

function fillMenu(event: MouseEvent): void {
  const frame = chart.frame.value;
  if (!frame) return;
  const isClick = event.target === canvas.value;
  const target = isClick ? targetAt(frame, { x: event.offsetX, y: event.offsetY }) : undefined;
  const isMarked = target?.kind === 'bar' && board.marked.has(target.bar.work.id);
  if (isClick && !isMarked) selectTarget(frame.view, target);
  menu.value = menuFor(view.value ?? frame.view, target);
}

/** From the keyboard, the menu opens at the selected job. */
function openMenu(): void {
  if (!view.value || !canvas.value) return;
  const { selected, scale } = view.value;
  const box = selected.job && boxOf(view.value, selected.job);
  const corner = canvas.value.getBoundingClientRect();
  const clientX = corner.left + Math.min(scale.right, Math.max(scale.left, box?.left ?? 0));
  const clientY = corner.top + Math.min(height.value, Math.max(AXIS_HEIGHT, box?.bottom ?? 0));
  scroller.value?.dispatchEvent(
    new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }),
  );
}

function onKey(event: KeyboardEvent): void {
  const asksForMenu = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
  if (asksForMenu) openMenu();
  if (asksForMenu || handleKey(event, chart)) event.preventDefault();
}

/** What a screen reader says of the selected job. */
const spoken = computed(() => {
  const job = view.value?.selected.job;
  if (!view.value || !job || !isFocused.value) return '';
  const { words } = props.solved;
  const facts = jobFacts(view.value, job).map((fact) => fact.join(' '));
  return [`${jobName(words, job)} on ${words.machine(job.machine)}`, ...facts].join('. ');
});
</script>

<template>
  <div class="chart pane">
    <ContextMenu :items="menu" @close="scroller?.focus()">
      <div
        ref="scroller"
        class="scroll"
        tabindex="0"
        role="application"
        data-pane-focus
        :data-previews="previews"
        aria-label="Gantt chart. Arrows select a row or a job, and with Alt they move it. P pins it, and Shift+F10 opens its menu. The schedule table has the same times."
        @keydown="onKey"
        @contextmenu="fillMenu"
      >
        <div :style="{ height: `${fullHeight}px` }">
          <canvas
            ref="canvas"
            :style="{
              width: `${width}px`,
              height: `${height}px`,
              cursor,
            }"
          />
        </div>
      </div>
    </ContextMenu>
    <p v-if="isEmpty" class="nothing muted">
      {{ sieve.isFiltering ? 'Nothing matches the search.' : 'Every order is finished.' }}
    </p>
    <ChartSketches v-if="feedback?.sketches" :sketches="feedback.sketches" :left="left" :width="width" />
    <ChartTooltip
      v-if="feedback?.tooltip && grip && canvas"
      :tooltip="feedback.tooltip"
      :anchor="canvas"
      :x="grip.x"
      :y="grip.y"
    />
    <p class="unseen" aria-live="polite">{{ spoken }}</p>
  </div>
</template>

<style scoped>
.chart {
  position: relative;
}
.scroll {
  overflow: hidden scroll;
  outline: none;
}
.chart:has(:focus-visible)::after {
  position: absolute;
  inset: 0;
  border: 2px solid var(--accent);
  content: '';
  pointer-events: none;
}
canvas {
  position: sticky;
  top: 0;
  display: block;
}
.nothing {
  position: absolute;
  inset: 50% 0 auto;
  text-align: center;
}
</style>
