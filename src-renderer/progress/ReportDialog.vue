<script setup lang="ts">
import { computed } from 'vue';
import { counted, listed } from '../../solver/window/text';
import TypedField from '../controls/TypedField.vue';
import AppDialog from '../controls/AppDialog.vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { record } from './report';
import type { ReportRequest } from './requests';
import ScenarioNote from './ScenarioNote.vue';
import { stepsText } from './steps';
import { useReport } from './use-report';

const WORDS = {
  start: { title: 'Start', at: 'Started', action: 'Start', label: 'Start steps', told: 'Started' },
  finish: { title: 'Finish', at: 'Finished', action: 'Finish', label: 'Finish steps', told: 'Finished' },
  remainder: {
    title: 'What is left of',
    at: 'Now is',
    action: 'Report',
    label: 'Report remainder',
    told: 'Reported on',
  },
};

const props = defineProps<{ request: ReportRequest }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const { kind } = props.request;
const form = useReport(props.request);
const edge = kind === 'finish' ? 'finish' : 'start';
const what = stepsText(form.steps, plan.words);

const earlyText = computed(() => {
  const [first] = form.early;
  if (form.early.length > 1)
    return `In ${counted(form.early.length, 'order')} an earlier step is not finished.`;
  const names = listed(first.unfinished, 3, ({ id }) => plan.words.namedStep(id));
  return `${names} ${first.unfinished.length > 1 ? 'come first, and are' : 'comes first, and is'} not finished.`;
});

function submit(): void {
  const { result } = form;
  if (!result) return;
  const notices = form.early.length > 0 && !form.catchesUp ? [`Out of sequence: ${earlyText.value}`] : [];
  record(WORDS[kind].label, () => result);
  useMessages().tell(`${WORDS[kind].told} ${what}.`, ...notices);
  emit('close');
}
</script>

<template>
  <AppDialog :title="`${WORDS[kind].title} ${what}`" @close="emit('close')" @submit="submit">
    <p v-if="form.steps.length > 1" class="muted">
      {{ listed(form.steps, 3, ({ step }) => plan.words.namedStep(step.id)) }}
    </p>
    <div class="form">
      <TypedField
        v-if="kind === 'remainder'"
        v-model="form.left.text"
        label="Left to do"
        :placeholder="form.measure === 'time' ? 'such as 2h' : 'such as 12'"
        :fault="form.left.text ? form.left.fault : undefined"
        data-autofocus
      >
        <ChoiceGroup
          v-if="form.hasPieces"
          v-model="form.measure"
          label="Counted in"
          :choices="{ time: 'Working time', pieces: 'Pieces' }"
        />
      </TypedField>
      <template v-else-if="form.hasSchedule">
        <span>When</span>
        <div class="inline">
          <ChoiceGroup
            v-model="form.timing"
            label="When"
            :choices="{ scheduled: 'As scheduled', at: 'Another time' }"
          />
          <span v-if="form.timing === 'scheduled' && form.scheduledAt !== undefined" class="muted clip">
            {{ plan.time.bound(form.scheduledAt, edge) }}
          </span>
        </div>
      </template>
      <TypedField
        v-if="form.timing === 'at'"
        v-model="form.at.text"
        :label="WORDS[kind].at"
        :fault="form.at.fault"
        :reading="form.at.value === undefined ? undefined : plan.time.bound(form.at.value, edge)"
        data-autofocus
      />
      <label v-if="form.machines.length > 1">
        <span>On machine</span>
        <select v-model="form.machine" class="field machine">
          <option v-for="id in form.machines" :key="id" :value="id">
            {{ plan.words.named('machines', id) }}
          </option>
        </select>
      </label>
    </div>
    <p v-if="kind === 'remainder' && form.at.value !== plan.viewed.now" class="muted">
      A remainder counts from now, so now moves to this time.
    </p>
    <div v-if="form.laterNow !== undefined">
      <label class="inline">
        <input v-model="form.movesNow" type="checkbox" />Move now to
        {{ plan.time.bound(form.laterNow, 'start') }}
      </label>
      <p class="aside muted">
        {{
          form.movesNow
            ? 'Work that is not reported as started is scheduled from then on. To mark it all as done, use “Move now to…” first.'
            : 'Other work may be scheduled in the time that this took.'
        }}
      </p>
    </div>
    <div v-if="form.early.length > 0" class="callout stack">
      <p role="status">{{ earlyText }} The report is taken all the same.</p>
      <label class="inline"
        ><input v-model="form.catchesUp" type="checkbox" />Mark the earlier steps as finished too</label
      >
    </div>
    <p v-if="form.running.length > 0" class="callout" role="status">
      Still under way on the same machine, and not reported as finished:
      {{ listed(form.running, 3, ({ id }) => plan.words.namedStep(id)) }}.
    </p>
    <ScenarioNote />
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!form.result" data-autofocus>{{ WORDS[kind].action }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.machine {
  justify-self: start;
  min-width: 150px;
  max-width: 100%;
}
.aside {
  padding-left: 21px;
}
.callout {
  gap: 4px;
}
</style>
