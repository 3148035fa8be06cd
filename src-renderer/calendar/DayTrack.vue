<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core';
import { computed, shallowRef, useTemplateRef } from 'vue';
import { DAY, HOUR, MINUTE, wallText } from '../../solver/window/plan';
import { listed } from '../../solver/window/text';
import type { Day, Stretch, StretchKind } from './week';

const SNAP = 30 * MINUTE;
/** A shorter stretch has no room for its words. */
const SHORTEST_LABELLED = 4.5 * HOUR;
const KIND_NAMES: Readonly<Record<StretchKind, string>> = {
  shift: 'Works',
  overtime: 'Overtime',
  holiday: 'Closed',
  downtime: 'Down',
};

const props = defineProps<{ name: string; lanes: readonly { names: readonly string[]; day: Day }[] }>();
const emit = defineEmits<{ draw: [from: number, to: number, wasOpen: boolean] }>();
const track = useTemplateRef('track');
const drag = shallowRef<{ anchor: number; end: number } | null>(null);

type Span = Pick<Stretch, 'from' | 'to'>;

const clockText = (time: number): string => (time === DAY ? '24:00' : wallText(time).slice(11, 16));
const spanText = ({ from, to }: Span): string => `${clockText(from)}–${clockText(to)}`;
const textOf = (stretch: Stretch): string =>
  `${KIND_NAMES[stretch.kind]} ${spanText(stretch)}${stretch.name ? ` (${stretch.name})` : ''}`;
const place = ({ from, to }: Span): Record<string, string> => ({
  left: `${(100 * from) / DAY}%`,
  width: `${(100 * Math.max(0, to - from)) / DAY}%`,
});

function labelOf(stretch: Stretch): string {
  const length = stretch.to - stretch.from;
  if (props.lanes.length > 1 || length < SHORTEST_LABELLED) return '';
  if (stretch.kind !== 'shift') return stretch.name || KIND_NAMES[stretch.kind];
  return length < 1.5 * SHORTEST_LABELLED ? '' : spanText(stretch);
}

const who = (names: readonly string[]): string => (props.lanes.length > 1 ? `${listed(names, 3)}: ` : '');
const description = computed(() =>
  props.lanes
    .map(({ names, day }) => who(names) + (day.stretches.map(textOf).join(', ') || 'Closed'))
    .join('; '),
);

const drawn = computed((): Span | undefined => {
  if (!drag.value) return undefined;
  const [from, to] = [drag.value.anchor, drag.value.end].map((time) => Math.round(time / SNAP) * SNAP);
  return from === to ? undefined : { from: Math.min(from, to), to: Math.max(from, to) };
});

/** What is drawn mostly over working time is downtime, and anything else is overtime. */
const isOverOpen = computed(() => {
  const { from = 0, to = 0 } = drawn.value ?? {};
  const open = props.lanes[0].day.stretches
    .filter(({ kind }) => kind === 'shift' || kind === 'overtime')
    .reduce((sum, each) => sum + Math.max(0, Math.min(to, each.to) - Math.max(from, each.from)), 0);
  return 2 * open > to - from;
});

function timeAt({ clientX }: PointerEvent): number {
  const { left = 0, width = 1 } = track.value?.getBoundingClientRect() ?? {};
  return Math.min(1, Math.max(0, (clientX - left) / width)) * DAY;
}

function press(event: PointerEvent): void {
  track.value?.setPointerCapture(event.pointerId);
  drag.value = { anchor: timeAt(event), end: timeAt(event) };
}

function move(event: PointerEvent): void {
  if (drag.value) drag.value = { ...drag.value, end: timeAt(event) };
}

function release(): void {
  if (drawn.value) emit('draw', drawn.value.from, drawn.value.to, isOverOpen.value);
  drag.value = null;
}

onKeyStroke('Escape', () => {
  drag.value = null;
});
</script>

<template>
  <div
    ref="track"
    class="track"
    role="img"
    :aria-label="`${name}: ${description}`"
    @pointerdown.left="press"
    @pointermove="move"
    @pointerup="release"
    @pointercancel="drag = null"
  >
    <div v-for="({ names, day }, lane) in lanes" :key="lane" class="lane">
      <span
        v-for="(stretch, at) in day.stretches"
        :key="at"
        class="stretch"
        :class="stretch.kind"
        :style="place(stretch)"
        :title="who(names) + textOf(stretch)"
      >
        <span class="clip">{{ labelOf(stretch) }}</span>
      </span>
    </div>
    <span
      v-if="drawn"
      class="stretch drawn"
      :class="isOverOpen ? 'downtime' : 'overtime'"
      :style="place(drawn)"
    >
      <span class="tag floating">{{ spanText(drawn) }}</span>
    </span>
  </div>
</template>

<style scoped>
.track {
  position: relative;
  display: grid;
  gap: 1px;
  border-radius: 4px;
  background:
    linear-gradient(to left, var(--line) 1px, transparent 1px) 0 0 / 25% 100%,
    var(--sunken);
  cursor: crosshair;
  touch-action: none;
}
.lane {
  position: relative;
}
.stretch {
  position: absolute;
  inset-block: 0;
  display: flex;
  align-items: center;
  justify-content: center;
  border-radius: 4px;
  font-size: 11px;
}
.stretch .clip {
  margin: 0 2px;
}
.shift {
  background: var(--work);
}
.overtime {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
  color: var(--accent);
}
.downtime {
  background: var(--caution-soft);
  box-shadow: inset 0 0 0 1px var(--caution);
  color: var(--caution);
}
.holiday {
  background: repeating-linear-gradient(135deg, var(--line) 0 2px, var(--sunken) 2px 6px);
}
.drawn {
  z-index: 1;
}
.tag {
  position: absolute;
  bottom: calc(100% + 2px);
  padding: 1px 6px;
  color: var(--ink);
  white-space: nowrap;
}
</style>
