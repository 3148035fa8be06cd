<script setup lang="ts">
import { Funnel } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { counted } from '../../solver/window/text';
import { isDialogOpen } from '../controls/focus';
import IconButton from '../controls/IconButton.vue';
import { onCommand } from '../state/commands';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { useBoard } from './board';
import { usePanels } from './panels';

const board = useBoard();
const panels = usePanels();
const schedule = useSchedule();
const selection = useSelection();
const field = useTemplateRef('field');

function selectNext(way: 1 | -1): void {
  const products = schedule.solved?.plan.products ?? [];
  const ids = (board.sieve?.found ?? []).map((place) => products[place].id);
  const at = ids.indexOf(selection.product ?? '');
  if (ids.length > 0) selection.select({ product: ids.at(at < 0 && way < 0 ? -1 : (at + way) % ids.length) });
}

onCommand((name) => {
  const isOnBoard = !panels.isEditorOpen || document.activeElement?.closest('[aria-label=Chart]');
  // The editor takes this command too, and has had its turn by then.
  if (name === 'find' && isOnBoard && !isDialogOpen()) setTimeout(() => field.value?.select());
});
</script>

<template>
  <input
    ref="field"
    v-model="board.search"
    type="search"
    class="field search"
    aria-label="Search the chart"
    :placeholder="board.isRouted ? 'Order, part, customer, late' : 'Product, line, late'"
    title="Enter selects the next match"
    @keydown.enter="selectNext($event.shiftKey ? -1 : 1)"
  />
  <template v-if="board.sieve?.isSearching">
    <IconButton
      label="Show only the matches"
      :icon="Funnel"
      :aria-pressed="board.showsOnlyFound"
      @click="board.showsOnlyFound = !board.showsOnlyFound"
    />
    <span class="muted clip" role="status" aria-label="Matches">{{
      counted(board.sieve.found.length, board.noun)
    }}</span>
  </template>
</template>

<style scoped>
.search {
  flex: 0 1 206px;
  width: 206px;
  min-width: 70px;
}
</style>
