<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import MenuButton from '../controls/MenuButton.vue';
import { Cursor } from '../grid/cursor';
import DataGrid from '../grid/DataGrid.vue';
import { between } from '../grid/grid-model';
import { listMenu, runMenuKeys } from '../grid/list-menu';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import { MachineGrid } from './machine-grid';
import QueueEditor from './QueueEditor.vue';

const [plan, selection] = [usePlan(), useSelection()];
const grid = useTemplateRef('grid');
const model = computed(() => new MachineGrid());
const cursor = new Cursor(() => model.value);
const row = computed(() => cursor.active.value.row);
const machine = computed(() => plan.viewed.machines[row.value]);

const menu = computed(() => {
  const { top, bottom } = cursor.range.value;
  const places = between(Math.max(0, top), Math.min(bottom, plan.viewed.machines.length - 1));
  return listMenu({ list: 'machines', places, lies: 'down', hasKeys: true, canMove: true }, cursor);
});

function followSelection(): void {
  const place = selection.machine && plan.words.placeOf('machines', selection.machine);
  if (typeof place === 'number' && place !== row.value) cursor.moveTo({ row: place, column: 0 });
}
watch(() => selection.machine, followSelection);
watch(
  () => machine.value?.id,
  (id) => id !== selection.machine && selection.select({ machine: id }),
);

function add(): void {
  cursor.moveTo({ row: Infinity, column: 0 });
  grid.value?.focus();
  grid.value?.amend();
}

onMounted(() => {
  followSelection();
  if (document.activeElement?.getAttribute('role') !== 'tab') grid.value?.focus();
});
</script>

<template>
  <div class="machines" @keydown="runMenuKeys(menu, $event)">
    <Teleport defer to="#view-tools">
      <button class="button quiet" aria-label="Add machine" @click="add"><Plus />Machine</button>
      <MenuButton v-if="menu.length > 0" :items="menu" look="quiet">Edit</MenuButton>
    </Teleport>
    <DataGrid ref="grid" label="Machines" :model="model" :cursor="cursor" :menu="menu" />
    <div class="side pane">
      <QueueEditor v-if="machine?.mode === 'sequential'" :place="row" />
      <div v-else class="padded stack muted">
        <p>
          <strong>All at once:</strong> every product’s work begins when the machine starts, as in an oven.
        </p>
        <p><strong>One at a time:</strong> products follow each other, in an order that you can set here.</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.machines {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 708px) minmax(190px, 1fr);
  min-height: 0;
}
.side {
  overflow: hidden;
  border-left: 1px solid var(--line);
}
</style>
