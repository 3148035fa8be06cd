<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue';
import type { MenuItem } from '../controls/menu-item';
import MenuButton from '../controls/MenuButton.vue';
import { Cursor } from '../grid/cursor';
import DataGrid from '../grid/DataGrid.vue';
import { HEADER, type Position } from '../grid/grid-model';
import { fillDownItem, listMenu } from '../grid/list-menu';
import { useSheet } from '../grid/use-sheet';
import { machineEdits } from '../machines/machine-edits';
import { sortItems, takeTable } from '../orders/list-tools';
import { productEdits } from '../orders/order-edits';
import { useListView } from '../orders/use-list-view';
import { runCommand } from '../state/commands';
import { useHost } from '../state/host';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import { newProduct, ProductGrid } from './product-grid';

const host = useHost();
const plan = usePlan();
const selection = useSelection();
const view = useListView();
const sheet = useSheet();
const grid = useTemplateRef('grid');
const model = computed(() => new ProductGrid(sheet.value, view));
const cursor = new Cursor(() => model.value);

function menu(): MenuItem[] {
  const { products, machines, firstMachineColumn: first, isNarrowed, columns } = model.value;
  const { left, right } = cursor.range.value;
  const rows = cursor.rowsAmong(products.length);
  const across = left < first ? [] : machines.slice(left - first, right - first + 1);
  const ofRows = productEdits(sheet.value, products, rows, newProduct, {
    thing: 'product',
    canMove: !isNarrowed && !view.sorting,
  });
  const ofColumns = machineEdits(sheet.value, across, !isNarrowed);
  return [
    fillDownItem(model.value, cursor),
    ...sortItems(columns[cursor.active.value.column]),
    ...listMenu(sheet.value, ofRows, cursor),
    ...listMenu(sheet.value, ofColumns, cursor, { lies: 'across', hasKeys: rows.length === 0 }),
  ];
}

const editMenu = (): MenuItem[] => [
  ...menu(),
  {
    label: view.showsAllColumns ? 'Hide unused columns' : 'Show priority, family, material and needs',
    startsGroup: true,
    run: () => view.$patch({ showsAllColumns: !view.showsAllColumns }),
  },
  { label: 'Add orders with steps', run: () => view.$patch({ shape: 'steps' }) },
  { label: 'Convert to steps…', run: () => runCommand('convertToSteps') },
];

const underCursor = computed(() => {
  const { row, column } = cursor.active.value;
  return { machine: model.value.machineAt(column)?.id, product: model.value.productAt(row)?.id };
});
watch([() => underCursor.value.machine, () => underCursor.value.product], () =>
  selection.select(underCursor.value),
);

function followSelection(): void {
  const { machine, product } = selection;
  const { machines, products, firstMachineColumn } = model.value;
  const isThere = machine === underCursor.value.machine && product === underCursor.value.product;
  if (isThere || (!machine && !product)) return;
  const row =
    product === undefined ? HEADER : products.indexOf(plan.words.placeOf('products', product) ?? -1);
  const place =
    machine === undefined ? undefined : machines.indexOf(plan.words.placeOf('machines', machine) ?? -1);
  if ((product !== undefined && row < 0) || place === -1) return;
  cursor.moveTo({ row, column: place === undefined ? 0 : firstMachineColumn + place });
}
watch(() => [selection.machine, selection.product], followSelection);

async function startAt(position: Position): Promise<void> {
  view.search = '';
  await nextTick();
  grid.value?.startAt(position);
}

onMounted(() => {
  followSelection();
  grid.value?.welcome();
});
</script>

<template>
  <div class="pane" @mousedown="selection.select(underCursor)">
    <Teleport defer to="#view-tools">
      <!-- In a mixed plan the switch between the two kinds needs its room. -->
      <button
        v-if="!view.hidesSome"
        class="button quiet"
        aria-label="Add product"
        @click="startAt({ row: Infinity, column: 0 })"
      >
        <Plus />Product
      </button>
      <button
        class="button quiet"
        aria-label="Add machine"
        @click="startAt({ row: HEADER, column: Infinity })"
      >
        <Plus />Machine
      </button>
      <MenuButton :items="editMenu" look="quiet">Edit</MenuButton>
    </Teleport>
    <DataGrid
      ref="grid"
      label="Products"
      :model="model"
      :cursor="cursor"
      :menu="menu"
      :take-paste="takeTable"
      @sort="view.sortBy(model.columns[$event])"
    >
      <p v-if="model.rowCount === 0" class="empty">
        No product, line or machine matches “{{ view.search }}”.
      </p>
      <div v-else-if="model.products.length === 0" class="empty">
        <h2>Paste your table from Excel, or start typing</h2>
        <p>
          Products go down and machines across. Each cell says how long that machine works on that product:
          90, 1.5h or 1:30. Copy the headings too, and press
          {{ host.keysText('CmdOrCtrl+V') }}.
        </p>
      </div>
    </DataGrid>
  </div>
</template>
