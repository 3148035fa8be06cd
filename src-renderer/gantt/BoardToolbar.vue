<script setup lang="ts">
import { Maximize2, Minimize2, MoveHorizontal, PanelRight, PanelTop, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import IconButton from '../controls/IconButton.vue';
import MenuButton from '../controls/MenuButton.vue';
import { runCommand } from '../state/commands';
import { usePlan } from '../state/plan';
import { useBoard } from './board';
import ChartSearch from './ChartSearch.vue';
import { DRAWING_TOOLS } from './menu';
import { usePanels } from './panels';
import ViewMenu from './ViewMenu.vue';

const board = useBoard();
const panels = usePanels();
const plan = usePlan();

const modes = computed(() => ({ machines: 'By machine', products: `By ${board.noun}`, load: 'Load' }));
</script>

<template>
  <div class="toolbar">
    <ChoiceGroup v-model="board.mode" label="Rows" :choices="modes" />
    <ChartSearch v-if="board.mode !== 'load'" />
    <slot />
    <div class="tools push">
      <template v-if="board.mode !== 'load'">
        <ViewMenu />
        <MenuButton v-if="plan.time.clock" look="quiet" :items="DRAWING_TOOLS">Draw</MenuButton>
        <IconButton label="Zoom out" :icon="ZoomOut" @click="runCommand('zoomOut')" />
        <IconButton label="Zoom in" :icon="ZoomIn" @click="runCommand('zoomIn')" />
        <IconButton label="Fit the whole schedule" :icon="MoveHorizontal" @click="runCommand('fit')" />
        <span class="divider" />
      </template>
      <IconButton
        :label="`${panels.isEditorOpen ? 'Fold' : 'Show'} the editor`"
        :icon="PanelTop"
        @click="panels.isEditorOpen = !panels.isEditorOpen"
      />
      <IconButton
        :label="`${panels.isSideOpen ? 'Fold' : 'Show'} the side panel`"
        :icon="PanelRight"
        @click="panels.isSideOpen = !panels.isSideOpen"
      />
      <IconButton
        :label="panels.isFilled ? 'Bring the panels back' : 'Fill the window'"
        :icon="panels.isFilled ? Minimize2 : Maximize2"
        @click="panels.toggleFill"
      />
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  padding-right: 4px;
  padding-left: 6px;
}
.tools {
  display: flex;
  flex: none;
  align-items: center;
}
.tools :deep(.button) {
  gap: 2px;
  padding: 0 5px;
}
.divider {
  height: 16px;
  margin: 0 4px;
  border-left: 1px solid var(--line-strong);
}
.toolbar :deep(.button[aria-pressed='true']) {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
