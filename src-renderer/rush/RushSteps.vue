<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, toRaw, watch } from 'vue';
import { groupsOf, type Work } from '../../solver/window/plan';
import IconButton from '../controls/IconButton.vue';
import SearchPicker, { type PickerOption } from '../controls/SearchPicker.vue';
import type { StepDraft } from '../state/drafts';
import { usePlan } from '../state/plan';

const GROUP = 'group ';
const MACHINE = 'machine ';

const props = defineProps<{ isRouted: boolean }>();
const steps = defineModel<StepDraft[]>({ required: true });
const plan = usePlan();
const groups = computed(() => [...groupsOf(plan.viewed.machines).keys()]);

const placeOf = ({ machine, group }: Work): string =>
  machine === undefined ? GROUP + group : MACHINE + machine;
const placeText = ({ machine, group }: Work): string =>
  machine === undefined ? `${group} (any)` : plan.words.named('machines', machine);

function places(): PickerOption[] {
  const all: Work[] = [
    ...plan.viewed.machines.map(({ id }) => ({ machine: id })),
    ...(props.isRouted ? groups.value : []).map((group) => ({ group })),
  ];
  return all.map((work) => ({ value: placeOf(work), text: placeText(work) }));
}

/** A copied step's name and other machines were those of the old place. Its waits stay. */
function moveTo(step: StepDraft, place: string): void {
  if (place === placeOf(step.work)) return;
  const { machine, group, name, alternatives, ...rest } = toRaw(step.work);
  const where = place.startsWith(GROUP)
    ? { group: place.slice(GROUP.length) }
    : { machine: place.slice(MACHINE.length) };
  step.work = { ...rest, ...where };
}

/** What a copied step brings along that has no field here. */
function extrasText({ wait, maxWait, alternatives = [] }: Work): string {
  const others = alternatives.map(({ machine }) => plan.words.named('machines', machine));
  return [
    others.length > 0 ? `or ${others.join(', ')}` : '',
    wait ? `then waits ${plan.entry.spanText(wait)}` : '',
    maxWait === undefined ? '' : `next within ${plan.entry.spanText(maxWait)}`,
  ]
    .filter((text) => text !== '')
    .join(', ');
}

function withNewStep(some: readonly StepDraft[]): StepDraft[] {
  const { machines } = plan.viewed;
  const unused = machines.find(({ id }) => some.every(({ work }) => work.machine !== id));
  return [...some, { work: { machine: (unused ?? machines[0]).id }, duration: '', each: '' }];
}

// Machines can go, by an edit or an undo, while the draft waits.
watch(
  () => [plan.viewed.machines, steps.value],
  () => {
    const known = new Set(places().map(({ value }) => value));
    const left = steps.value.filter(({ work }) => known.has(placeOf(work)));
    if (left.length === 0 && known.size > 0) steps.value = withNewStep(left);
    else if (left.length < steps.value.length) steps.value = left;
  },
  { immediate: true },
);
</script>

<template>
  <div
    class="steps"
    :class="{ routed: isRouted }"
    role="group"
    :aria-label="isRouted ? 'Its steps' : 'Its machines'"
  >
    <div class="line muted" aria-hidden="true">
      <span>Machine</span><span>{{ isRouted ? 'Set-up' : 'Time' }}</span
      ><span v-if="isRouted">Per piece</span>
    </div>
    <div v-for="(step, at) in steps" :key="at" class="line">
      <SearchPicker
        :label="`Machine ${at + 1}`"
        :value="placeOf(step.work)"
        :text="placeText(step.work)"
        :options="places"
        @pick="moveTo(step, $event)"
      />
      <input
        v-model="step.duration"
        class="field"
        :placeholder="at === 0 ? 'e.g. 2h' : ''"
        :aria-label="`${isRouted ? 'Set-up' : 'Time'} on ${placeText(step.work)}`"
      />
      <input
        v-if="isRouted"
        v-model="step.each"
        class="field"
        :aria-label="`Per piece on ${placeText(step.work)}`"
      />
      <IconButton
        :label="`Remove line ${at + 1}`"
        :icon="X"
        :disabled="steps.length === 1"
        @click="steps = steps.filter((other) => other !== step)"
      />
      <span v-if="extrasText(step.work)" class="extras muted">{{ extrasText(step.work) }}</span>
    </div>
    <button class="button quiet" @click="steps = withNewStep(steps)">
      <Plus />{{ isRouted ? 'Another step' : 'Another machine' }}
    </button>
  </div>
</template>

<style scoped>
.steps {
  display: grid;
  justify-items: start;
  gap: 3px;
}
.line {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 90px 24px;
  gap: 0 4px;
  width: 100%;
}
.routed .line {
  grid-template-columns: minmax(0, 1fr) 72px 62px 24px;
}
.line .button {
  padding: 0;
}
.muted {
  font-size: 12px;
}
.extras {
  grid-column: 1 / -1;
  padding-left: 9px;
}
</style>
