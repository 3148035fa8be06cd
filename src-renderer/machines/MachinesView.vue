<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { MODES, runsOneAtATime, type Machine } from '../../solver/window/plan';
import { MODE_MEANINGS, MODE_NAMES } from '../../solver/window/text';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import type { MenuItem } from '../controls/menu-item';
import MenuButton from '../controls/MenuButton.vue';
import SideBySide from '../controls/SideBySide.vue';
import { Cursor } from '../grid/cursor';
import DataGrid from '../grid/DataGrid.vue';
import { fillDownItem, listMenu } from '../grid/list-menu';
import { useSheet } from '../grid/use-sheet';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import ChangeoverTable from './ChangeoverTable.vue';
import { machineEdits } from './machine-edits';
import { MachineGrid } from './machine-grid';
import QueueEditor from './QueueEditor.vue';
import RenameGroupDialog from './RenameGroupDialog.vue';

const SIDES = { order: 'Order of work', changeovers: 'Changeovers' };

const plan = usePlan();
const selection = useSelection();
const sheet = useSheet();
const grid = useTemplateRef('grid');
const side = ref<keyof typeof SIDES>('order');
const renaming = ref<string>();

function showHours({ id }: Machine): void {
  selection.select({ machine: id });
  selection.view = 'calendar';
}

const model = computed(() => new MachineGrid(sheet.value, showHours));
const cursor = new Cursor(() => model.value);
const row = computed(() => cursor.active.value.row);
const machine = computed((): Machine | undefined => plan.viewed.machines[row.value]);

function menu(): MenuItem[] {
  const group = machine.value?.group;
  const rename = (): void => {
    renaming.value = group;
  };
  const edits = machineEdits(sheet.value, cursor.rowsAmong(plan.viewed.machines.length));
  return [
    fillDownItem(model.value, cursor),
    ...listMenu(sheet.value, edits, cursor),
    ...(group === undefined ? [] : [{ label: 'Rename group…', startsGroup: true, run: rename }]),
  ];
}

function renameGroup(name: string): void {
  if (renaming.value !== undefined) model.value.renameGroup(renaming.value, name);
  renaming.value = undefined;
}

function followSelection(): void {
  const place = selection.machine && plan.words.placeOf('machines', selection.machine);
  if (typeof place === 'number' && place !== row.value) cursor.moveTo({ row: place, column: 0 });
}
watch(() => selection.machine, followSelection);
watch(
  () => machine.value?.id,
  (id) => {
    if (id !== selection.machine) selection.select({ machine: id });
  },
);

onMounted(() => {
  followSelection();
  grid.value?.welcome();
});
</script>

<template>
  <div class="pane">
    <Teleport defer to="#view-tools">
      <button
        class="button quiet"
        aria-label="Add machine"
        @click="grid?.startAt({ row: Infinity, column: 0 })"
      >
        <Plus />Machine
      </button>
      <MenuButton :items="menu" look="quiet">Edit</MenuButton>
    </Teleport>
    <SideBySide name="machines" label="Width of the machines" :share="66">
      <template #left
        ><DataGrid ref="grid" label="Machines" :model="model" :cursor="cursor" :menu="menu"
      /></template>
      <template #right>
        <template v-if="machine && runsOneAtATime(machine)">
          <div class="head inline">
            <ChoiceGroup v-model="side" label="About this machine" :choices="SIDES" />
            <span id="machine-tools" class="inline push" />
          </div>
          <QueueEditor v-if="side === 'order'" :place="row" />
          <ChangeoverTable v-else :place="row" />
        </template>
        <dl v-else class="modes scroll padded stack muted" tabindex="0" aria-label="How machines take jobs">
          <div
            v-for="mode in MODES"
            :key="mode"
            :class="{ own: machine && mode === (machine.mode ?? 'parallel') }"
          >
            <dt>{{ MODE_NAMES[mode] }}.</dt>
            <dd>{{ MODE_MEANINGS[mode] }}</dd>
          </div>
        </dl>
      </template>
    </SideBySide>
    <RenameGroupDialog
      v-if="renaming !== undefined"
      :group="renaming"
      @rename="renameGroup"
      @close="renaming = undefined"
    />
  </div>
</template>

<style scoped>
.head {
  flex: none;
  height: 34px;
  padding: 0 4px;
  border-bottom: 1px solid var(--line);
  white-space: nowrap;
}
.modes {
  gap: 6px;
  font-size: 12px;
}
dt,
dd {
  display: inline;
}
dt {
  margin-right: 4px;
  font-weight: 600;
}
.own {
  order: -1;
  color: var(--ink);
}
</style>
