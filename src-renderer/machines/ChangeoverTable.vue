<script setup lang="ts">
import { computed } from 'vue';
import type { MenuItem } from '../controls/menu-item';
import { Cursor } from '../grid/cursor';
import DataGrid from '../grid/DataGrid.vue';
import { fillDownItem } from '../grid/list-menu';
import { useSheet } from '../grid/use-sheet';
import { ChangeoverGrid } from './changeover-grid';

const props = defineProps<{ place: number }>();
const sheet = useSheet();
const model = computed(() => new ChangeoverGrid(sheet.value, props.place));
const cursor = new Cursor(() => model.value);
cursor.moveTo({ row: 0, column: 1 });
const menu = (): MenuItem[] => [fillDownItem(model.value, cursor)];
</script>

<template>
  <DataGrid
    v-if="model.families.length > 0"
    label="Changeovers"
    :model="model"
    :cursor="cursor"
    :menu="menu"
  />
  <p v-else class="padded muted">
    Give the orders a Family, such as their colour. The time from each family to each other can then be set
    here.
  </p>
</template>
