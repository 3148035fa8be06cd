<script setup lang="ts">
import { LoaderCircle, OctagonAlert, Pencil } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, watch } from 'vue';
import { counted } from '../../solver/window/text';
import LoadChoices from '../load/LoadChoices.vue';
import LoadView from '../load/LoadView.vue';
import { useHost } from '../state/host';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { useExplanation } from '../state/use-explanation';
import { useBoard } from './board';
import BoardToolbar from './BoardToolbar.vue';
import ChartLegend from './ChartLegend.vue';
import GanttChart from './GanttChart.vue';
import { usePanels } from './panels';
import StartChoices from './StartChoices.vue';

const board = useBoard();
const host = useHost();
const panels = usePanels();
const plan = usePlan();
const schedule = useSchedule();
const selection = useSelection();

/** The name of the scenario to draw as ghosts, null for the base, or undefined for none. */
const ghostScenario = computed(() => {
  if (selection.ghost === undefined || selection.ghost === (plan.scenario?.id ?? null)) return undefined;
  return selection.ghost === null
    ? null
    : plan.base.scenarios?.find(({ id }) => id === selection.ghost)?.name;
});
const { result: ghost } = useExplanation(() =>
  ghostScenario.value === undefined ? null : { kind: 'ghost', scenario: ghostScenario.value },
);

const timetable = computed(() => {
  const { timetable: all, plan: solved } = schedule.solved ?? {};
  return all && all.count + (solved?.rules?.length ?? 0) > 0 ? all : undefined;
});

watch(
  () => board.mode,
  (mode) => {
    if (mode !== 'machines') board.tool = null;
  },
);
useEventListener(window, 'keydown', ({ key }) => {
  if (key === 'Escape') board.tool = null;
});
</script>

<template>
  <section class="pane" aria-label="Chart" :aria-busy="!schedule.isCurrent">
    <BoardToolbar><LoadChoices v-if="board.mode === 'load'" /></BoardToolbar>
    <p v-if="timetable && schedule.trouble?.setAsideCount" class="warning inline" role="alert">
      <OctagonAlert />
      <span>
        <strong>This schedule cannot be followed.</strong>
        It ignores {{ counted(schedule.trouble.setAsideCount, 'demand') }} of the plan, to get round a clash.
      </span>
      <button v-if="!panels.isSideOpen" class="link danger" @click="panels.isSideOpen = true">
        Show why
      </button>
    </p>
    <div v-if="schedule.failure" class="empty stack" role="alert">
      <h2>There is no schedule to show</h2>
      <p class="selectable">{{ schedule.failure }}</p>
      <p><button class="button" @click="schedule.solve">Try again</button></p>
    </div>
    <div
      v-else-if="schedule.solved && timetable && board.sieve"
      class="pane"
      :class="{ outdated: !schedule.isCurrent }"
    >
      <LoadView v-if="board.mode === 'load'" />
      <GanttChart
        v-else
        :solved="schedule.solved"
        :timetable="timetable"
        :sieve="board.sieve"
        :grouping="board.mode"
        :ghost="ghost?.value"
      />
    </div>
    <p v-else-if="schedule.trouble && !schedule.solved?.timetable" class="empty">
      Too many rules clash to draw anything useful. Mend the conflicts listed first.
    </p>
    <div v-else-if="schedule.solved" class="empty">
      <h2>The schedule appears here as you type</h2>
      <p v-if="board.isRouted">Give an order a step with a machine and a time.</p>
      <p v-else>Give a product a time on a machine, and a due date.</p>
    </div>
    <div class="foot inline">
      <p v-if="board.tool" class="hint inline" role="status">
        <Pencil />Drag along one or more machines to draw {{ board.tool }}.
        <button class="link" @click="board.tool = null">Stop drawing</button>
      </p>
      <p v-else-if="board.marked.size > 1" class="hint" role="status">
        {{ counted(board.marked.size, 'step') }} selected. Right-click one to pin, start or finish them all.
      </p>
      <ChartLegend
        v-else-if="timetable && board.mode !== 'load'"
        :timetable="timetable"
        :ghost-name="ghostScenario === null ? 'Base plan' : ghostScenario"
      />
      <span class="push" />
      <p v-if="host.isSlow" class="hint working inline" role="status">
        <LoaderCircle class="spinner" />Working…
        <button class="link" @click="host.cancel">Cancel</button>
      </p>
      <StartChoices />
    </div>
  </section>
</template>

<style scoped>
.warning {
  flex: none;
  padding: 4px 12px;
  background: var(--danger-soft);
  color: var(--danger);
  font-size: 12px;
}
.foot {
  flex: none;
  gap: 2px;
  height: 25px;
  margin-top: auto;
  padding: 0 4px 0 12px;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-size: 11px;
}
.hint {
  color: var(--accent);
  font-size: 12px;
  font-weight: 550;
}
.working {
  flex: none;
  padding: 0 8px;
}
/* In steps, as without a graphics card each frame would take time from the work that it stands for. */
.spinner {
  animation: spin 1.5s steps(6) infinite;
}
@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
