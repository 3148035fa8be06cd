<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, onMounted, ref, useTemplateRef } from 'vue';
import { counted } from '../../solver/window/text';
import type { MenuItem } from '../controls/menu-item';
import MenuButton from '../controls/MenuButton.vue';
import SideBySide from '../controls/SideBySide.vue';
import DataGrid from '../grid/DataGrid.vue';
import { runCommand } from '../state/commands';
import { useHost } from '../state/host';
import CopyStepsDialog from './CopyStepsDialog.vue';
import { takeTable } from './list-tools';
import { orderMenu, orderProgressMenu, stepMenu, stepProgressMenu } from './order-menus';
import { useListView } from './use-list-view';
import { useOrderGrids } from './use-order-grids';

const host = useHost();
const view = useListView();
const grids = useOrderGrids();
const { orders, steps, orderCursor, stepCursor, active } = grids;
const orderGrid = useTemplateRef('orderGrid');
const isCopying = ref(false);
const isBlank = computed(() => orders.value.sheet.plan.products.length === 0);

function copySteps(): void {
  isCopying.value = true;
}

function toggleFinished(): void {
  view.showsFinished = !view.showsFinished;
}

const copyItem = (): MenuItem => ({
  label: 'Copy steps from another order…',
  isDisabled: steps.value.places.length === 0,
  run: copySteps,
});
const editing = { orders: orderMenu, steps: stepMenu };
const progress = { orders: orderProgressMenu, steps: stepProgressMenu };
const menuOf = (grid: keyof typeof editing) => (): MenuItem[] => [
  ...editing[grid](grids),
  copyItem(),
  ...progress[grid](grids),
];
const menuOfOrders = menuOf('orders');
const menuOfSteps = menuOf('steps');

const editMenu = (): MenuItem[] => [
  ...editing[active.value](grids),
  copyItem(),
  { label: 'Add products as a matrix', startsGroup: true, run: () => view.$patch({ shape: 'matrix' }) },
];
const progressMenu = (): MenuItem[] => [
  ...progress[active.value](grids),
  {
    label: `${view.showsFinished ? 'Hide' : 'Show'} finished orders`,
    startsGroup: true,
    run: toggleFinished,
  },
  { label: 'Clear out finished orders…', run: () => runCommand('clearFinished') },
];

async function addOrder(): Promise<void> {
  view.search = '';
  await nextTick();
  orderGrid.value?.startAt({ row: Infinity, column: 0 });
}

function workIn(grid: 'orders' | 'steps'): void {
  active.value = grid;
}

onMounted(() => {
  if (active.value === 'orders') orderGrid.value?.welcome();
});
</script>

<template>
  <div class="pane" @mousedown="grids.select()">
    <Teleport defer to="#view-tools">
      <!-- In a mixed plan the switch between the two kinds needs its room. -->
      <button v-if="!view.hidesSome" class="button quiet" aria-label="Add order" @click="addOrder">
        <Plus />Order
      </button>
      <MenuButton :items="progressMenu" look="quiet">Progress</MenuButton>
      <MenuButton :items="editMenu" look="quiet">Edit</MenuButton>
    </Teleport>
    <SideBySide name="orders" label="Width of the orders" :share="45">
      <template #left>
        <DataGrid
          ref="orderGrid"
          label="Orders"
          :model="orders"
          :cursor="orderCursor"
          :menu="menuOfOrders"
          :take-paste="takeTable"
          @sort="view.sortBy(orders.columns[$event])"
          @enter="workIn('orders')"
        >
          <p v-if="orders.finishedCount > 0 && !view.showsFinished" class="below muted">
            <button class="link" @click="toggleFinished">
              Show {{ counted(orders.finishedCount, 'finished order') }}
            </button>
          </p>
          <p v-else-if="orders.rowCount === 0" class="empty">No order matches “{{ view.search }}”.</p>
          <div v-else-if="orders.places.length === 0" class="empty">
            <h2>Paste your orders from Excel, or start typing</h2>
            <p>
              A table with a row for each step works too. Copy its headings with it, and press
              {{ host.keysText('CmdOrCtrl+V') }}.
            </p>
          </div>
        </DataGrid>
      </template>
      <template #right>
        <DataGrid
          v-if="steps.places.length > 0"
          label="Steps"
          :model="steps"
          :cursor="stepCursor"
          :menu="menuOfSteps"
          :take-paste="takeTable"
          @enter="workIn('steps')"
        >
          <p v-if="steps.steps.length === 0" class="empty">
            Type a row for each step, in the order in which they are done, or
            <button class="link" @click="copySteps">copy another order’s steps</button>.
          </p>
        </DataGrid>
        <div v-else class="empty stack">
          <p>The steps of the selected orders appear here: the machines that each goes through, in turn.</p>
          <p v-if="isBlank">
            If each machine starts once, and they make a product’s components side by side,
            <button class="link" @click="host.act({ kind: 'new', shape: 'matrix' })">
              start a matrix instead</button
            >.
          </p>
        </div>
      </template>
    </SideBySide>
    <CopyStepsDialog
      v-if="isCopying"
      :sheet="steps.sheet"
      :places="steps.places"
      @close="isCopying = false"
    />
  </div>
</template>

<style scoped>
.below {
  padding: 5px 8px;
}
</style>
