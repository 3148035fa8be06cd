<script setup lang="ts">
import { ArrowDown, ArrowRight, ArrowUp, ChevronDown, Layers, TriangleAlert } from '@lucide/vue';
import { HEADER, type Position } from './grid-model';
import { ROW_HEIGHT, type ShownCell } from './use-viewport';

defineProps<{ row: number; top: number; cells: readonly ShownCell[] }>();
defineEmits<{
  press: [event: MouseEvent, position: Position, isOnButton: boolean];
  enter: [position: Position];
}>();
</script>

<template>
  <div
    role="row"
    class="row"
    :aria-rowindex="row + 2"
    :style="{ top: `${top}px`, height: `${ROW_HEIGHT}px` }"
  >
    <div
      v-for="cell in cells"
      :key="cell.column"
      v-memo="[cell]"
      class="cell"
      :class="{
        heading: row === HEADER,
        numeric: cell.isNumeric,
        fault: cell.content.fault,
        blamed: cell.content.isBlamed,
        changed: cell.content.isChanged,
        muted:
          cell.content.isDone ||
          (cell.content.isReadOnly && row !== HEADER && cell.column > 0 && !cell.content.button),
      }"
      :style="{ left: `${cell.left}px`, width: `${cell.width}px` }"
      :role="row === HEADER ? 'columnheader' : 'gridcell'"
      :aria-colindex="cell.column + 1"
      :aria-selected="cell.isSelected"
      :aria-sort="cell.sort"
      :title="cell.content.fault ?? cell.content.hint ?? cell.content.text"
      :data-lead="cell.content.lead"
      :data-note="cell.content.note"
      @mousedown="$emit('press', $event, { row, column: cell.column }, false)"
      @mouseenter="$emit('enter', { row, column: cell.column })"
    >
      <TriangleAlert
        v-if="cell.content.fault || cell.content.isBlamed"
        role="img"
        :aria-label="cell.content.fault ? 'Cannot be read' : 'In a conflict'"
      />
      <Layers
        v-else-if="cell.content.severalAtOnce"
        class="muted"
        role="img"
        :aria-label="cell.content.severalAtOnce"
      />
      <bdi class="clip" :class="{ muted: !cell.content.text }">{{
        cell.content.text || cell.content.placeholder
      }}</bdi>
      <ArrowUp v-if="cell.sort === 'ascending'" />
      <ArrowDown v-else-if="cell.sort === 'descending'" />
      <span
        v-if="cell.content.button"
        class="cell-button muted"
        @mousedown.stop="$emit('press', $event, { row, column: cell.column }, true)"
      >
        <ChevronDown v-if="cell.content.button === 'choose'" />
        <ArrowRight v-else />
      </span>
    </div>
  </div>
</template>

<style scoped>
.row {
  position: absolute;
  width: 100%;
}
.row[aria-rowindex='1'] {
  position: sticky;
  z-index: 4;
}
.cell {
  position: absolute;
  top: 0;
  display: flex;
  align-items: center;
  gap: 4px;
  height: 100%;
  padding: 0 8px;
  border-right: 1px solid var(--line);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  cursor: cell;
}
.cell[aria-colindex='1'] {
  border-right-color: var(--line-strong);
}
/* Each sticky cell is a layer that every frame pays for, so they stick only when they must. */
.shifted .cell[aria-colindex='1'] {
  position: sticky;
  top: auto;
  z-index: 2;
}
.cell[data-lead]::before {
  flex: none;
  min-width: 16px;
  padding-top: 2px;
  color: var(--muted);
  content: attr(data-lead);
  font-size: 11px;
  font-variant-numeric: tabular-nums;
}
/* The note gives way long before the text does. */
.cell[data-note]::after {
  flex: 0 1000 auto;
  padding-top: 2px;
  overflow: hidden;
  color: var(--muted);
  content: attr(data-note);
  font-size: 11px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.cell-button {
  display: grid;
  flex: none;
  order: 1;
  place-items: center;
  width: 22px;
  height: 100%;
  margin: 0 -8px 0 auto;
  cursor: pointer;
}
.cell-button:hover {
  background: var(--hover);
}
.numeric {
  justify-content: flex-end;
  font-variant-numeric: tabular-nums;
}
.heading {
  border-bottom-color: var(--line-strong);
  background: var(--sunken);
  font-size: 12px;
  font-weight: 600;
}
.heading[aria-sort] {
  cursor: pointer;
}
.changed {
  background: var(--scenario-soft);
  color: var(--scenario);
  font-style: italic;
}
.cell[aria-selected='true'] {
  background: var(--accent-soft);
}
.cell.fault,
.cell.blamed {
  background: var(--danger-soft);
  color: var(--danger);
}
.fault bdi {
  text-decoration: underline wavy;
}
svg.lucide {
  width: 13px;
  height: 13px;
}
</style>
