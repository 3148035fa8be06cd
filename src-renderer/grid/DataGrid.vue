<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useEventListener } from '@vueuse/core';
import {
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuPortal,
  ContextMenuRoot,
  ContextMenuTrigger,
} from 'reka-ui';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { MenuItem } from '../controls/menu-item';
import { useHost } from '../state/host';
import type { Cursor } from './cursor';
import { HEADER, type GridModel, type Position } from './grid-model';
import GridCellView from './GridCellView.vue';
import { cleared, clipboardRows, copied, pasted } from './ranges';
import { useEditor } from './use-editor';

const ROW_HEIGHT = 27;

const props = defineProps<{
  label: string;
  model: GridModel;
  cursor: Cursor;
  menu: readonly MenuItem[];
  /** Gets first refusal of a pasted block, and returns true to take it. */
  takePaste?: (text: string, rows: string[][]) => boolean;
}>();

const host = useHost();
const scroller = useTemplateRef('scroller');
const input = useTemplateRef('input');
const editor = useEditor(
  () => props.model,
  props.cursor,
  () => Math.floor((scroller.value?.clientHeight ?? 0) / ROW_HEIGHT) - 2,
);
const { typed, mode } = editor;

const getScrollElement = (): HTMLElement | null => scroller.value;
const rows = useVirtualizer(
  computed(() => ({
    getScrollElement,
    count: props.model.rowCount,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 3,
  })),
);
const columns = useVirtualizer(
  computed(() => {
    const all = props.model.columns;
    // A new key function is what makes the virtualizer measure the widths again.
    return {
      getScrollElement,
      horizontal: true,
      count: all.length,
      estimateSize: (at: number) => all[at].width,
      getItemKey: (at: number) => at,
      scrollPaddingStart: all[0].width,
      overscan: 1,
    };
  }),
);
const shownRows = computed(() => [{ index: HEADER, start: 0 }, ...rows.value.getVirtualItems()]);
const shownColumns = computed(() => [
  { index: 0, start: 0 },
  ...columns.value.getVirtualItems().filter(({ index }) => index > 0),
]);

const active = computed(() => {
  const { row, column } = props.cursor.active.value;
  const { model } = props;
  const cell = model.cell({ row, column });
  const heading = model.cell({ row: HEADER, column });
  const left = model.columns.slice(0, column).reduce((sum, { width }) => sum + width, 0);
  // The headings and the first column stay put while the rest scrolls, and so must the field on them.
  const [x, y] = [
    column === 0 ? (columns.value.scrollOffset ?? 0) : left,
    row === HEADER ? (rows.value.scrollOffset ?? 0) : (row + 1) * ROW_HEIGHT,
  ];
  return {
    fault: cell.fault,
    label: [
      model.cell({ row, column: 0 }).text,
      heading.text || heading.placeholder,
      cell.text || 'blank',
      cell.fault,
    ]
      .filter(Boolean)
      .join(', '),
    style: {
      left: `${x}px`,
      top: `${y}px`,
      width: `${model.columns[column].width}px`,
      height: `${ROW_HEIGHT}px`,
      zIndex: row === HEADER ? 5 : column === 0 ? 3 : 1,
    },
  };
});

function isSelected(row: number, column: number): boolean {
  const { top, bottom, left, right } = props.cursor.range.value;
  return row >= top && row <= bottom && column >= left && column <= right;
}

watch(
  () => `${props.cursor.reach.value.row} ${props.cursor.reach.value.column}`,
  () => {
    const { row, column } = props.cursor.reach.value;
    if (row !== HEADER) rows.value.scrollToIndex(row);
    if (column > 0) columns.value.scrollToIndex(column);
    else if (document.activeElement === input.value) columns.value.scrollToOffset(0);
  },
  { flush: 'post' },
);

const focus = (): void => input.value?.focus({ preventScroll: true });
let isDragging = false;
useEventListener(window, 'mouseup', () => (isDragging = false));

function onPress(event: MouseEvent, position: Position): void {
  event.preventDefault();
  editor.commit();
  focus();
  if (event.button !== 0 && isSelected(position.row, position.column)) return;
  isDragging = event.button === 0;
  if (event.shiftKey) return props.cursor.extendTo(position);
  props.cursor.moveTo(position);
  if (isDragging && event.detail === 1) editor.toggle();
  else if (isDragging && !props.model.columns[position.column].toggle) editor.amend();
}

function onCopy(event: ClipboardEvent): void {
  if (mode.value !== 'idle') return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', copied(props.model, props.cursor.range.value));
  if (event.type === 'cut') props.model.write('Cut', cleared(props.model, props.cursor.range.value));
}

function onPaste(event: ClipboardEvent): void {
  if (mode.value !== 'idle') return;
  event.preventDefault();
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const block = clipboardRows(text);
  if (!text || props.takePaste?.(text, block)) return;
  const writes = pasted(block, props.cursor.range.value);
  props.model.write('Paste', writes);
  void nextTick(() => props.cursor.moveTo(writes[0], writes[writes.length - 1]));
}

defineExpose({ focus, amend: editor.amend });
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as="div" class="pane">
      <div ref="scroller" class="scroll">
        <div
          role="grid"
          class="grid"
          aria-multiselectable="true"
          :aria-label="label"
          :aria-rowcount="model.rowCount + 1"
          :aria-colcount="model.columns.length"
          :style="{ width: `${columns.getTotalSize()}px`, height: `${rows.getTotalSize()}px` }"
        >
          <div
            v-for="{ index: row, start: top } in shownRows"
            :key="row"
            role="row"
            class="row"
            :aria-rowindex="row + 2"
            :style="{ top: `${top}px`, height: `${ROW_HEIGHT}px` }"
          >
            <GridCellView
              v-for="{ index: column, start: left } in shownColumns"
              :key="column"
              v-bind="model.cell({ row, column })"
              :left="left"
              :width="model.columns[column].width"
              :is-numeric="model.columns[column].isNumeric"
              :can-toggle="model.columns[column].toggle !== undefined"
              :is-heading="row === HEADER"
              :is-selected="isSelected(row, column)"
              :aria-colindex="column + 1"
              @press="onPress($event, { row, column })"
              @enter="isDragging && cursor.extendTo({ row, column })"
            />
          </div>
        </div>
        <div class="active" :class="mode" :style="active.style">
          <input
            ref="input"
            v-model="typed"
            data-pane-focus
            :aria-label="`${label}: ${active.label}`"
            :data-typing="mode !== 'idle' || undefined"
            @input="editor.onInput"
            @keydown="editor.onKeydown"
            @blur="editor.commit"
            @copy="onCopy"
            @cut="onCopy"
            @paste="onPaste"
          />
          <p v-if="active.fault" class="cause floating danger">{{ active.fault }}</p>
        </div>
        <slot />
      </div>
    </ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="floating" @close-auto-focus.prevent="focus">
        <ContextMenuItem
          v-for="item in menu"
          :key="item.label"
          class="option"
          :disabled="item.isDisabled"
          @select="item.run()"
        >
          {{ item.label }}<span v-if="item.keys" class="muted push">{{ host.keysText(item.keys) }}</span>
        </ContextMenuItem>
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>

<style scoped>
.scroll {
  isolation: isolate;
}
.grid {
  position: relative;
}
.row {
  position: absolute;
  width: 100%;
}
.row[aria-rowindex='1'] {
  position: sticky;
  z-index: 4;
}
.active {
  position: absolute;
}
.active.idle {
  pointer-events: none;
}
input {
  width: 100%;
  height: 100%;
  padding: 0 6px;
  border: 2px solid var(--accent);
  outline: none;
  background: var(--surface);
}
.idle input {
  background: none;
  caret-color: transparent;
}
.idle input:not(:focus) {
  border-color: var(--line-strong);
}
.cause {
  position: absolute;
  top: calc(100% + 3px);
  width: max-content;
  max-width: 340px;
  padding: 5px 10px;
}
</style>
