<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { MenuItem } from '../controls/menu-item';
import CellEditor from './CellEditor.vue';
import type { Cursor } from './cursor';
import { HEADER, type GridModel, type Position } from './grid-model';
import GridMenu from './GridMenu.vue';
import GridRowView from './GridRowView.vue';
import { runMenuKeys } from './list-menu';
import { cleared, clipboardRows, copied, pasted, pastedByHeadings } from './ranges';
import { useEditor } from './use-editor';
import { ROW_HEIGHT, useViewport } from './use-viewport';

const props = defineProps<{
  label: string;
  model: GridModel;
  cursor: Cursor;
  menu: () => readonly MenuItem[];
  /** Gets first refusal of a pasted block that has not the grid's own headings, and returns true to take it. */
  takePaste?: (text: string, rows: string[][]) => boolean;
}>();
const emit = defineEmits<{ sort: [column: number]; enter: [] }>();

const scroller = useTemplateRef('scroller');
const input = useTemplateRef('input');
const editor = useEditor(
  () => props.model,
  props.cursor,
  () => Math.floor((scroller.value?.clientHeight ?? 0) / ROW_HEIGHT) - 2,
);
const { mode } = editor;

const { rows, width, height, corner, isShifted } = useViewport(scroller, () => props.model, props.cursor);

const active = computed(() => {
  const { row, column } = props.cursor.active.value;
  const { model } = props;
  const cell = model.cell({ row, column });
  const heading = model.cell({ row: HEADER, column });
  const { x, y } = corner.value;
  const layerInBody = column === 0 ? 3 : 1;
  return {
    fault: cell.fault,
    place: `${x} ${y}`,
    label: [
      model.cell({ row, column: 0 }).text,
      heading.text || heading.placeholder,
      cell.text || 'blank',
      cell.note,
      cell.fault,
    ]
      .filter(Boolean)
      .join(', '),
    style: {
      left: `${x}px`,
      top: `${y}px`,
      width: `${model.columns[column].width}px`,
      height: `${ROW_HEIGHT}px`,
      zIndex: row === HEADER ? 5 : layerInBody,
    },
  };
});

function isSelected(row: number, column: number): boolean {
  const { top, bottom, left, right } = props.cursor.range.value;
  return row >= top && row <= bottom && column >= left && column <= right;
}

const focus = (): void => input.value?.focus();
let isDragging = false;
useEventListener(window, 'mouseup', () => {
  isDragging = false;
});

function onPress(event: MouseEvent, position: Position, isOnButton: boolean): void {
  event.preventDefault();
  editor.commit();
  focus();
  emit('enter');
  if (event.button !== 0 && isSelected(position.row, position.column)) return;
  isDragging = event.button === 0 && !isOnButton;
  if (event.shiftKey) return props.cursor.extendTo(position);
  const sorts = position.row === HEADER && props.model.columns[position.column].sort !== undefined;
  if (sorts && event.button === 0) {
    isDragging = false;
    props.cursor.moveTo({ ...position, row: 0 });
    return emit('sort', position.column);
  }
  props.cursor.moveTo(position);
  if (event.button === 0 && (isOnButton || event.detail > 1)) editor.amend();
}

function onEnter(position: Position): void {
  if (isDragging) props.cursor.extendTo(position);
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
  const range = props.cursor.range.value;
  const byHeadings = pastedByHeadings(props.model, block, range.top);
  if (!text || (!byHeadings && props.takePaste?.(text, block))) return;
  const writes = byHeadings ?? pasted(block, range);
  props.model.write('Paste', writes);
  void nextTick(() => props.cursor.moveTo(writes[0], writes[writes.length - 1]));
}

/** Puts the cursor on a cell, ready for typing. */
function startAt(position: Position): void {
  props.cursor.moveTo(position);
  focus();
  editor.amend();
}

/** Takes the focus as its view opens, unless the user is going through the tabs. */
function welcome(): void {
  if (document.activeElement?.getAttribute('role') !== 'tab') focus();
}

defineExpose({ focus, startAt, welcome });
</script>

<template>
  <GridMenu :items="menu" @close="focus">
    <div ref="scroller" class="scroll" @focusin="emit('enter')">
      <div
        role="grid"
        class="grid"
        :class="{ shifted: isShifted }"
        aria-multiselectable="true"
        :aria-label="label"
        :aria-rowcount="model.rowCount + 1"
        :aria-colcount="model.columns.length"
        :style="{ width: `${width}px`, height: `${height}px` }"
      >
        <GridRowView
          v-for="shown in rows"
          :key="shown.row"
          v-bind="shown"
          @press="onPress"
          @enter="onEnter"
        />
      </div>
      <CellEditor
        ref="input"
        :editor="editor"
        :label="`${label}: ${active.label}`"
        :fault="active.fault"
        :place="active.place"
        :style="active.style"
        @keydown="runMenuKeys(menu, $event)"
        @copy="onCopy"
        @cut="onCopy"
        @paste="onPaste"
      />
      <slot />
    </div>
  </GridMenu>
</template>

<style scoped>
.scroll {
  isolation: isolate;
}
.grid {
  position: relative;
}
/* What follows the rows stays in view when they scroll sideways. */
.scroll > :slotted(*) {
  position: sticky;
  left: 0;
}
</style>
