<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { hasBegun, momentsOf, progressAsPlanned, withNow, withProgress } from '../../solver/window/plan';
import { counted } from '../../solver/window/text';
import { useTyped } from '../controls/typed';
import TypedField from '../controls/TypedField.vue';
import AppDialog from '../controls/AppDialog.vue';
import VirtualList from '../controls/VirtualList.vue';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { likelyNow, thisMinute } from './likely-now';
import { usePlanned } from './planned';
import { record } from './report';
import ScenarioNote from './ScenarioNote.vue';
import { stepsAmong, type OrderStep } from './steps';

const ROW_HEIGHT = 24;
const MOST_ROWS = 8;

const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const schedule = useSchedule();
const planned = usePlanned();
const { viewed, time, words } = plan;
const moments = momentsOf(viewed);

const offered = likelyNow(viewed, Date.now());
const now = useTyped(time.editableBound(offered, 'start'), (text) => plan.entry.bound(text, 'now', offered));
const moment = computed(() => (now.value === undefined ? -Infinity : moments.timeOf(now.value, 'start')));

const asPlanned = computed(() => progressAsPlanned(viewed, planned.value, moment.value));
const rows = computed(() => stepsAmong(viewed, asPlanned.value));
const marksDone = ref(true);
const unticked = reactive(new Set<string>());
const reports = computed(
  () => new Map(marksDone.value ? [...asPlanned.value].filter(([id]) => !unticked.has(id)) : []),
);
const summary = computed(() => {
  const finished = [...reports.value.values()].filter((report) => report.finished !== undefined).length;
  return `${counted(finished, 'step')} finished, ${reports.value.size - finished} under way`;
});

const hasMatrix = viewed.products.some(({ durations }) => durations);
const hasLaterReports = computed(
  () =>
    now.value !== undefined &&
    viewed.products.some(({ steps }) =>
      steps?.some(
        (step) =>
          hasBegun(step) && moments.timeOf(step.finished ?? step.started ?? 0, 'finish') > moment.value,
      ),
    ),
);

/** A step that did not happen holds up those after it, and one that did needs those before it. */
function toggle({ product: { steps = [] }, step }: OrderStep): void {
  const place = steps.indexOf(step);
  if (unticked.has(step.id)) for (const { id } of steps.slice(0, place + 1)) unticked.delete(id);
  else for (const { id } of steps.slice(place)) unticked.add(id);
}

const machineOf = ({ step }: OrderStep): string =>
  words.named('machines', planned.value.get(step.id)?.machine ?? '');

function stateOf({ step }: OrderStep): string {
  const finished = asPlanned.value.get(step.id)?.finished;
  return finished === undefined ? 'under way' : `done ${time.bound(finished, 'finish')}`;
}

function submit(): void {
  const { value } = now;
  if (value === undefined || !schedule.isCurrent) return;
  const marked = reports.value;
  const details = marked.size > 0 ? [`${summary.value}.`] : [];
  record('Move now', (before) => withProgress(withNow(before, value), marked));
  useMessages().tell(`Now is ${time.bound(value, 'start')}.`, ...details);
  emit('close');
}
</script>

<template>
  <AppDialog title="Move now to…" @close="emit('close')" @submit="submit">
    <div class="form">
      <TypedField
        v-model="now.text"
        label="Now"
        :fault="now.fault"
        :reading="now.value === undefined ? undefined : time.bound(now.value, 'start')"
        data-autofocus
      >
        <button
          v-if="viewed.calendar"
          type="button"
          class="button push"
          title="By this computer’s clock"
          @click="now.text = time.editableBound(thisMinute(viewed.calendar, Date.now()), 'start')"
        >
          This minute
        </button>
      </TypedField>
    </div>
    <p class="muted">Work that has not started is scheduled from then on, in the order already planned.</p>
    <template v-if="rows.length > 0">
      <label class="inline">
        <input v-model="marksDone" type="checkbox" />Mark what was scheduled before then as done
      </label>
      <template v-if="marksDone">
        <div
          class="steps pane"
          role="group"
          aria-label="Steps to mark"
          :style="{ height: `${Math.min(rows.length, MOST_ROWS) * ROW_HEIGHT + 2}px` }"
        >
          <VirtualList v-slot="{ item }" :items="rows" :row-height="ROW_HEIGHT">
            <label class="step inline">
              <input type="checkbox" :checked="!unticked.has(item.step.id)" @change="toggle(item)" />
              <span class="clip" :title="words.namedStep(item.step.id)">{{
                words.namedStep(item.step.id)
              }}</span>
              <span class="machine muted clip push">{{ machineOf(item) }}</span>
              <span class="state muted">{{ stateOf(item) }}</span>
            </label>
          </VirtualList>
        </div>
        <p class="muted" role="status">{{ summary }}. Untick what did not happen.</p>
      </template>
    </template>
    <p
      v-else-if="schedule.isCurrent && planned.size === 0 && !hasMatrix && viewed.products.length > 0"
      class="muted"
    >
      There is no schedule at present, so nothing can be marked as done from it.
    </p>
    <p v-if="hasMatrix" class="callout">
      Products in a matrix have no steps to mark as done, so all their work is scheduled again. “Convert
      Products to Steps” in the Plan menu changes that.
    </p>
    <p v-if="hasLaterReports" class="callout">Some reports lie after that time. They stay as they are.</p>
    <ScenarioNote />
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="now.value === undefined || !schedule.isCurrent">
        Move now
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
.steps {
  flex: none;
  border: 1px solid var(--line);
  border-radius: 6px;
}
.step {
  padding: 0 8px;
  font-size: 12px;
}
.machine {
  flex: 0 0 110px;
}
.state {
  flex: 0 0 144px;
  white-space: nowrap;
  text-align: right;
  font-variant-numeric: tabular-nums;
}
</style>
