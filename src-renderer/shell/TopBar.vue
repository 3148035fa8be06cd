<script setup lang="ts">
import { Download, Info, Redo2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import icon from '../../build/icon.svg';
import { withFields } from '../../solver/window/plan';
import IconButton from '../controls/IconButton.vue';
import TextField from '../controls/TextField.vue';
import ExportMenu from '../export/ExportMenu.vue';
import OptimiseButton from '../optimise/OptimiseButton.vue';
import NowControl from '../progress/NowControl.vue';
import { runCommand } from '../state/commands';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import VerdictBadge from './VerdictBadge.vue';

const host = useHost();
const plan = usePlan();
const schedule = useSchedule();
const messages = useMessages();

const scenarioId = computed({ get: () => plan.scenario?.id ?? null, set: plan.view });
// Plain values, so that other edits leave the bar alone.
const planName = computed(() => plan.base.name ?? '');
const scenarios = computed(() => plan.base.scenarios);
const rename = (name: string): void => plan.replaceBase('Rename plan', withFields(plan.base, { name }));
</script>

<template>
  <header class="top inline">
    <img :src="icon" alt="" width="26" height="26" />
    <h1 class="unseen">Tropiplan</h1>
    <TextField class="name" label="Plan name" placeholder="Untitled plan" :text="planName" :accept="rename" />
    <select
      v-if="scenarios?.length"
      v-model="scenarioId"
      class="field scenario"
      :class="{ active: plan.scenario }"
      aria-label="Scenario in view"
    >
      <option :value="null">Base plan</option>
      <option v-for="{ id, name } in scenarios" :key="id" :value="id">{{ name }}</option>
    </select>
    <span class="history">
      <IconButton
        :label="`Undo ${plan.undoLabel?.toLowerCase() ?? ''}`"
        :icon="Undo2"
        :disabled="!plan.undoLabel"
        @click="runCommand('undo')"
      />
      <IconButton
        :label="`Redo ${plan.redoLabel?.toLowerCase() ?? ''}`"
        :icon="Redo2"
        :disabled="!plan.redoLabel"
        @click="runCommand('redo')"
      />
    </span>
    <NowControl />
    <span class="push" />
    <button
      v-if="schedule.notices.length > 0"
      class="button quiet notes"
      @click="messages.prompt({ title: 'Worth knowing', text: '', items: schedule.notices })"
    >
      <Info /><span
        >{{ schedule.notices.length
        }}<span class="optional">{{ schedule.notices.length === 1 ? ' note' : ' notes' }}</span></span
      >
    </button>
    <VerdictBadge />
    <OptimiseButton />
    <button
      class="button"
      title="Import a spreadsheet"
      data-pane-focus
      @click="host.act({ kind: 'chooseImport' })"
    >
      <Download /><span class="optional">Import</span>
    </button>
    <button class="button" @click="host.act({ kind: 'save' })">
      {{ host.status.isModified || !host.status.fileName ? 'Save' : 'Saved' }}
    </button>
    <ExportMenu />
  </header>
</template>

<style scoped>
.top {
  flex: none;
  gap: 6px;
  height: 46px;
  padding: 0 10px;
}
/* The name and the scenario take the room that the verdict leaves. */
.top :deep(.name) {
  flex: 3 1 0;
  min-width: 110px;
  max-width: 240px;
  border-color: transparent;
  background: none;
  font-size: 14px;
  font-weight: 600;
}
.top :deep(.name:hover) {
  border-color: var(--line-strong);
}
.scenario {
  flex: 2 1 0;
  min-width: 104px;
  max-width: 200px;
}
.scenario.active {
  border-color: var(--scenario);
  background-color: var(--scenario-soft);
  color: var(--scenario);
  font-weight: 600;
}
.history {
  display: flex;
}
.notes {
  color: var(--caution);
}
/* In a narrow window the verdict needs the room more. */
@media (max-width: 1199px) {
  .optional {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
}
</style>
