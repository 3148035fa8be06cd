<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { isDialogOpen } from '../controls/focus';
import ExplainPanel from '../explain/ExplainPanel.vue';
import GanttPanel from '../gantt/GanttPanel.vue';
import { usePanels } from '../gantt/panels';
import ScheduleTable from '../schedule/ScheduleTable.vue';
import { onCommand } from '../state/commands';
import { usePlan } from '../state/plan';
import { finishTyping } from './connect';
import EditorTabs from './EditorTabs.vue';
import TopBar from './TopBar.vue';

const panels = usePanels();
const plan = usePlan();

// A new plan is begun in the editor.
if (plan.base.products.length === 0) panels.isEditorOpen = true;

onCommand((name) => {
  if (isDialogOpen()) return;
  if (name.startsWith('show ')) panels.isEditorOpen = true;
  if (name !== 'fillWindow') return;
  finishTyping();
  panels.toggleFill();
  if (panels.isFilled) document.querySelector<HTMLElement>('[aria-label=Chart] [data-pane-focus]')?.focus();
});
</script>

<template>
  <TopBar />
  <main class="workbench" :class="{ scenario: plan.scenario }">
    <SplitterGroup direction="horizontal" auto-save-id="columns">
      <SplitterPanel :default-size="74" :min-size="55">
        <SplitterGroup direction="vertical" auto-save-id="editor-and-board">
          <SplitterPanel
            class="card editor"
            :class="{ folded: !panels.isEditorOpen }"
            :default-size="39"
            :min-size="20"
          >
            <EditorTabs />
          </SplitterPanel>
          <SplitterResizeHandle
            v-show="panels.isEditorOpen"
            class="handle"
            aria-label="Height of the editor"
          />
          <SplitterPanel class="card" :class="{ editor: !panels.isEditorOpen }" :min-size="25"
            ><GanttPanel
          /></SplitterPanel>
        </SplitterGroup>
      </SplitterPanel>
      <SplitterResizeHandle v-show="panels.isSideOpen" class="handle" aria-label="Width of the side panel" />
      <SplitterPanel class="side" :class="{ folded: !panels.isSideOpen }" :min-size="22">
        <SplitterGroup direction="vertical" auto-save-id="side">
          <SplitterPanel class="card" :default-size="56" :min-size="20">
            <ExplainPanel v-if="panels.isSideOpen" />
          </SplitterPanel>
          <SplitterResizeHandle
            class="handle"
            :disabled="!panels.isListOpen"
            aria-label="Height of the list"
          />
          <SplitterPanel class="card" :class="{ shut: !panels.isListOpen }" :min-size="20"
            ><ScheduleTable
          /></SplitterPanel>
        </SplitterGroup>
      </SplitterPanel>
    </SplitterGroup>
  </main>
</template>

<style scoped>
.workbench {
  flex: 1;
  min-height: 0;
  padding: 0 8px 8px;
}
.card {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 9px;
  background: var(--surface);
}
.scenario .editor {
  border-color: var(--scenario);
}
.handle {
  flex: 0 0 8px;
  border-radius: 4px;
}
.handle:is([data-state='hover'], [data-state='drag']) {
  background: var(--line);
}
.side {
  min-width: 300px;
}
/* A folded panel keeps its size and its state for when it comes back. */
.folded {
  display: none;
}
/* The splitter sets `flex` on the element itself. */
.shut {
  flex: 0 0 39px !important;
}
</style>
