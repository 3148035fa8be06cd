<script setup lang="ts">
import { computed, ref, type Ref } from 'vue';
import type { HoursChange } from '../../solver/window/plan';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import type { MenuItem } from '../controls/menu-item';
import MenuButton from '../controls/MenuButton.vue';
import RushOrder from '../rush/RushOrder.vue';
import { usePlan } from '../state/plan';
import DeadlineCurve from './DeadlineCurve.vue';
import HoursWhatIf from './HoursWhatIf.vue';
import QuickWhatIf, { type QuickKind } from './QuickWhatIf.vue';
import ScenarioChanges from './ScenarioChanges.vue';
import { addScenario } from './scenarios';
import ScenarioTable from './ScenarioTable.vue';

const plan = usePlan();
const tool = ref<'scenarios' | 'rush' | 'curve'>('scenarios');
const quick = ref<QuickKind | null>(null);
const hours = ref<HoursChange['kind'] | null>(null);

function choosing<Value>(choice: Ref<Value>, value: Value): () => void {
  return () => {
    choice.value = value;
  };
}

const starters = computed((): MenuItem[] => {
  const isDisabled = plan.viewed.machines.length === 0;
  const dated = (label: string, kind: HoursChange['kind']): MenuItem => ({
    label: plan.viewed.calendar ? label : `${label} (needs real dates)`,
    isDisabled: isDisabled || !plan.viewed.calendar,
    run: choosing(hours, kind),
  });
  return [
    dated('A machine is down…', 'downtime'),
    dated('Saturday is worked…', 'overtime'),
    dated('A shift is added…', 'extraShift'),
    { label: 'A machine is free later…', isDisabled, run: choosing(quick, 'delay') },
    { label: 'A machine is slower…', isDisabled, run: choosing(quick, 'slowDown') },
    { label: 'Due dates are pulled in…', run: choosing(quick, 'pullIn') },
    { label: 'A rush order comes in…', isDisabled, run: choosing(tool, 'rush') },
    { label: 'A copy to edit freely', run: () => addScenario(plan.scenario?.name ?? 'Scenario', []) },
  ];
});
</script>

<template>
  <div class="pane">
    <Teleport defer to="#view-tools">
      <MenuButton v-if="tool === 'scenarios'" :items="starters" look="quiet">New scenario</MenuButton>
      <ChoiceGroup
        v-model="tool"
        label="Tool"
        :choices="{ scenarios: 'Scenarios', rush: 'Rush order', curve: 'Deadline curve' }"
      />
    </Teleport>
    <div v-if="tool === 'scenarios'" class="scenarios">
      <ScenarioTable />
      <ScenarioChanges v-if="plan.scenario" :scenario="plan.scenario" />
    </div>
    <RushOrder v-else-if="tool === 'rush'" @added="tool = 'scenarios'" />
    <DeadlineCurve v-else />
    <QuickWhatIf v-if="quick" :kind="quick" @close="quick = null" />
    <HoursWhatIf
      v-if="hours && plan.viewed.calendar"
      :kind="hours"
      :calendar="plan.viewed.calendar"
      @close="hours = null"
    />
  </div>
</template>

<style scoped>
.scenarios {
  display: flex;
  flex: 1;
  min-height: 0;
}
</style>
