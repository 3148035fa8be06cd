<script setup lang="ts">
import { ChevronsUpDown, TriangleAlert } from '@lucide/vue';
import type { GridCell } from './grid-model';

// Plain values only, so that Vue passes over the cells that an edit leaves alone.
defineProps<
  GridCell & {
    left: number;
    width: number;
    isNumeric?: boolean;
    canToggle: boolean;
    isHeading: boolean;
    isSelected: boolean;
  }
>();
defineEmits<{ press: [event: MouseEvent]; enter: [] }>();
</script>

<template>
  <div
    class="cell"
    :class="{ heading: isHeading, numeric: isNumeric, fault, blamed: isBlamed, changed: isChanged }"
    :style="{ left: `${left}px`, width: `${width}px` }"
    :role="isHeading ? 'columnheader' : 'gridcell'"
    :aria-selected="isSelected"
    :title="fault ?? hint ?? text"
    @mousedown="$emit('press', $event)"
    @mouseenter="$emit('enter')"
  >
    <TriangleAlert
      v-if="fault || isBlamed"
      role="img"
      :aria-label="fault ? 'Cannot be read' : 'In a conflict'"
    />
    <bdi class="clip" :class="{ muted: !text }">{{ text || placeholder }}</bdi>
    <ChevronsUpDown v-if="canToggle && text && !isHeading" class="push muted" />
  </div>
</template>

<style scoped>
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
  position: sticky;
  top: auto;
  z-index: 2;
  border-right-color: var(--line-strong);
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
