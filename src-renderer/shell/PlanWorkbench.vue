<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import ConflictsPanel from '../explain/ConflictsPanel.vue';
import WhyPanel from '../explain/WhyPanel.vue';
import GanttPanel from '../gantt/GanttPanel.vue';
import ScheduleTable from '../schedule/ScheduleTable.vue';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import EditorTabs from './EditorTabs.vue';
import TopBar from './TopBar.vue';

const [plan, schedule] = [usePlan(), useSchedule()];
</script>

<template>
  <TopBar />
  <main class="workbench" :class="{ scenario: plan.scenario }">
    <SplitterGroup direction="horizontal" auto-save-id="columns">
      <SplitterPanel :default-size="74" :min-size="55">
        <SplitterGroup direction="vertical" auto-save-id="rows">
          <SplitterPanel class="card editor" :default-size="42" :min-size="20"><EditorTabs /></SplitterPanel>
          <SplitterResizeHandle class="handle" aria-label="Height of the editor" />
          <SplitterPanel class="card" :min-size="25"><GanttPanel /></SplitterPanel>
        </SplitterGroup>
      </SplitterPanel>
      <SplitterResizeHandle class="handle" aria-label="Width of the side panel" />
      <SplitterPanel class="side" :min-size="22">
        <ConflictsPanel
          v-if="schedule.solved && schedule.trouble"
          class="card conflicts"
          :solved="schedule.solved"
          :trouble="schedule.trouble"
        />
        <WhyPanel v-else class="card why" />
        <ScheduleTable class="card list" />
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
}
.side {
  display: flex;
  flex-direction: column;
  gap: 8px;
  min-width: 300px;
}
.why {
  flex: 42;
}
.conflicts {
  flex: 140;
}
.list {
  flex: 58;
}
</style>
