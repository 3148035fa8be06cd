<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronDown, ChevronUp } from '@lucide/vue';
import { ascending } from 'd3-array';
import { computed, ref, watch } from 'vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import IconButton from '../controls/IconButton.vue';
import VirtualList from '../controls/VirtualList.vue';
import { useBoard } from '../gantt/board';
import { usePanels } from '../gantt/panels';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import type { Column } from './columns';
import { LISTS, type ListName } from './lists';
import ScheduleCell from './ScheduleCell.vue';

const board = useBoard();
const panels = usePanels();
const schedule = useSchedule();
const selection = useSelection();
const collator = new Intl.Collator(undefined, { numeric: true });

const chosen = ref<ListName>();
const name = computed({
  get: () => chosen.value ?? (board.isRouted ? 'products' : 'machines'),
  set(next) {
    chosen.value = next;
    panels.isListOpen = true;
  },
});
const titles = computed(() => ({
  products: board.isRouted ? 'Orders' : 'Products',
  operations: 'Operations',
  machines: 'Machines',
}));
const sort = ref<{ column: number; sign: 1 | -1 } | null>(null);
watch(name, () => {
  sort.value = null;
});

const list = computed(() => {
  const { timetable, words } = schedule.solved ?? {};
  const { sieve, isRouted } = board;
  const isShown = panels.isSideOpen && panels.isListOpen;
  return isShown && timetable && words && sieve
    ? LISTS[name.value]({ timetable, words, sieve, isRouted })
    : undefined;
});
const places = computed(() => {
  if (!list.value || !sort.value) return list.value?.places ?? [];
  const { column, sign } = sort.value;
  const { key } = list.value.columns[column];
  return list.value.places
    .map((place) => ({ place, key: key(place) }))
    .sort(
      (a, b) =>
        sign * (typeof a.key === 'string' ? collator.compare(a.key, String(b.key)) : ascending(a.key, b.key)),
    )
    .map(({ place }) => place);
});
const current = computed(() => places.value.indexOf(list.value?.placeOf(selection) ?? -1));

/** As two texts and not a list, so that Vue passes over a cell that is as it was. */
function linesOf(column: Column, place: number): { line: string; under?: string } {
  const [line, under] = column.lines(place);
  return { line, under };
}

/** Rising, falling, and then the list's own order again. */
function cycleSort(column: number): void {
  if (sort.value?.column !== column) sort.value = { column, sign: 1 };
  else sort.value = sort.value.sign > 0 ? { column, sign: -1 } : null;
}

function sortOf(column: number): 'ascending' | 'descending' | undefined {
  if (sort.value?.column !== column) return undefined;
  return sort.value.sign > 0 ? 'ascending' : 'descending';
}

function select(row: number): void {
  if (list.value && row in places.value) selection.select(list.value.selectionOf(places.value[row]));
}
</script>

<template>
  <section class="pane" aria-label="Schedule">
    <div class="toolbar">
      <ChoiceGroup v-model="name" label="List" :choices="titles" />
      <IconButton
        class="push"
        :label="`${panels.isListOpen ? 'Fold' : 'Show'} the list`"
        :icon="panels.isListOpen ? ChevronDown : ChevronUp"
        @click="panels.isListOpen = !panels.isListOpen"
      />
    </div>
    <div
      v-if="list && places.length > 0"
      class="pane"
      :class="{ outdated: !schedule.isCurrent }"
      role="table"
      :aria-label="`Schedule of ${titles[name].toLowerCase()}`"
      :aria-rowcount="places.length + 1"
    >
      <div class="row head" role="row">
        <div v-for="(column, at) in list.columns" :key="at" role="columnheader" :aria-sort="sortOf(at)">
          <button :title="column.hint" @click="cycleSort(at)">
            {{ column.heading
            }}<component :is="sort.sign > 0 ? ArrowUp : ArrowDown" v-if="sort?.column === at" />
          </button>
        </div>
      </div>
      <VirtualList
        v-slot="{ item: place, index }"
        class="body"
        role="rowgroup"
        tabindex="0"
        data-pane-focus
        :items="places"
        :row-height="36"
        :reveal="current"
        @keydown.down.prevent="select(current + 1)"
        @keydown.up.prevent="select(current - 1)"
      >
        <div
          class="row"
          role="row"
          :class="{ current: index === current, danger: list.isLate(place) }"
          :aria-rowindex="index + 2"
          @click="select(index)"
        >
          <ScheduleCell
            v-for="(column, at) in list.columns"
            :key="at"
            v-bind="linesOf(column, place)"
            :is-name="at === 0"
          />
        </div>
      </VirtualList>
    </div>
    <p v-else-if="list && board.sieve?.isSearching" class="empty">Nothing matches the search on the chart.</p>
    <p v-else-if="panels.isListOpen" class="empty">Starts, finishes and slack will be listed here.</p>
  </section>
</template>

<style scoped>
.toolbar {
  padding: 0 4px 0 6px;
}
.row {
  display: grid;
  grid-template-columns: minmax(0, 2.2fr) repeat(3, minmax(70px, 1fr));
  align-items: center;
  gap: 3px;
  padding: 0 0 0 10px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
  line-height: 1.25;
}
.row > :last-child {
  text-align: right;
}
.head {
  flex: none;
  height: 25px;
  padding-right: 11px;
  border-bottom-color: var(--line-strong);
  background: var(--sunken);
}
.head button {
  display: inline-flex;
  align-items: center;
  padding: 0;
  border: 0;
  background: none;
  font-weight: 600;
  white-space: nowrap;
}
.body {
  overflow-y: scroll;
}
.body .row:hover {
  background: var(--sunken);
}
.body .row.current {
  background: var(--accent-soft);
}
</style>
