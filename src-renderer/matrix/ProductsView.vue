<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue';
import { inUnit } from '../../solver/plan/change/convert';
import { UNITS, type Unit } from '../../solver/plan/types';
import MenuButton from '../controls/MenuButton.vue';
import { Cursor } from '../grid/cursor';
import DataGrid from '../grid/DataGrid.vue';
import { HEADER, type Position } from '../grid/grid-model';
import { listMenu, runMenuKeys } from '../grid/list-menu';
import { filledDown } from '../grid/ranges';
import { hasHeadings, useImport } from '../import/import-store';
import { useHost } from '../state/host';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import { FIRST_MACHINE_COLUMN, ProductGrid } from './product-grid';

const [host, plan, selection, importer] = [useHost(), usePlan(), useSelection(), useImport()];
const grid = useTemplateRef('grid');
const search = ref('');
const model = computed(() => new ProductGrid(search.value));
const cursor = new Cursor(() => model.value);

const unit = computed({
  get: () => plan.base.unit,
  set: (next: Unit) => plan.replaceBase('Change unit', inUnit(plan.base, next)),
});

const menu = computed(() => {
  const { top, bottom, left, right } = cursor.range.value;
  const products = model.value.products.slice(Math.max(0, top), bottom + 1);
  const machines =
    left < FIRST_MACHINE_COLUMN
      ? []
      : model.value.machines.slice(left - FIRST_MACHINE_COLUMN, right - FIRST_MACHINE_COLUMN + 1);
  const canMove = !model.value.isNarrowed;
  return [
    {
      label: 'Fill down',
      keys: 'CmdOrCtrl+D',
      isDisabled: bottom < 1,
      run: () => model.value.write('Fill down', filledDown(model.value, cursor.range.value)),
    },
    ...listMenu({ list: 'products', places: products, lies: 'down', hasKeys: true, canMove }, cursor),
    ...listMenu(
      { list: 'machines', places: machines, lies: 'across', hasKeys: products.length === 0, canMove },
      cursor,
    ),
  ];
});

const underCursor = computed(() => {
  const { row, column } = cursor.active.value;
  const { machines, products } = plan.viewed;
  return {
    machine: machines[model.value.machines[column - FIRST_MACHINE_COLUMN]]?.id,
    product: products[model.value.products[row]]?.id,
  };
});
watch([() => underCursor.value.machine, () => underCursor.value.product], () =>
  selection.select(underCursor.value),
);

function followSelection(): void {
  const { machine, product } = selection;
  if (
    (!machine && !product) ||
    (machine === underCursor.value.machine && product === underCursor.value.product)
  )
    return;
  const row =
    product === undefined
      ? HEADER
      : model.value.products.indexOf(plan.words.placeOf('products', product) ?? -1);
  const place =
    machine === undefined
      ? undefined
      : model.value.machines.indexOf(plan.words.placeOf('machines', machine) ?? -1);
  if ((product !== undefined && row < 0) || place === -1) return;
  cursor.moveTo({ row, column: place === undefined ? 0 : FIRST_MACHINE_COLUMN + place });
}
watch(() => [selection.machine, selection.product], followSelection);

async function startAt(position: () => Position): Promise<void> {
  search.value = '';
  await nextTick();
  cursor.moveTo(position());
  grid.value?.focus();
  grid.value?.amend();
}

function takePaste(text: string, rows: string[][]): boolean {
  if (!hasHeadings(rows)) return false;
  void importer.paste(text);
  return true;
}

onMounted(() => {
  followSelection();
  if (document.activeElement?.getAttribute('role') !== 'tab') grid.value?.focus();
});
</script>

<template>
  <div class="pane" @keydown="runMenuKeys(menu, $event)" @mousedown="selection.select(underCursor)">
    <Teleport defer to="#view-tools">
      <input
        v-model="search"
        class="field search"
        type="search"
        placeholder="Find"
        aria-label="Find a product, line or machine"
        @keydown.enter="grid?.focus()"
      />
      <select
        v-model="unit"
        class="field"
        aria-label="Unit of plain numbers"
        title="Plain numbers count this unit. Changing it converts them."
      >
        <option v-for="each in UNITS" :key="each" :value="each">in {{ each }}s</option>
      </select>
      <button
        class="button quiet"
        aria-label="Add product"
        @click="startAt(() => ({ row: model.rowCount - 1, column: 0 }))"
      >
        <Plus />Product
      </button>
      <button
        class="button quiet"
        aria-label="Add machine"
        @click="startAt(() => ({ row: HEADER, column: model.columns.length - 1 }))"
      >
        <Plus />Machine
      </button>
      <MenuButton :items="menu" look="quiet">Edit</MenuButton>
    </Teleport>
    <DataGrid
      ref="grid"
      label="Products"
      :model="model"
      :cursor="cursor"
      :menu="menu"
      :take-paste="takePaste"
    >
      <div v-if="plan.viewed.products.length === 0" class="empty">
        <h2>Paste your table from Excel, or start typing</h2>
        <p>
          Products go down and machines across. Each cell says how long that machine works on that product:
          90, 1.5h or 1:30. Copy the headings too, and press
          {{ host.keysText('CmdOrCtrl+V') }}.
        </p>
      </div>
      <p v-else-if="model.rowCount === 0" class="empty">
        No product, line or machine matches “{{ search }}”.
      </p>
    </DataGrid>
  </div>
</template>

<style scoped>
.search {
  width: 96px;
}
</style>
