<script setup lang="ts">
import { computed, reactive } from 'vue';
import {
  attempt,
  byId,
  convertToSteps,
  InputError,
  nameOf,
  type ConversionChoices,
  type Machine,
} from '../../solver/window/plan';
import { counted, listed, MODE_NAMES, someOf, Wording } from '../../solver/window/text';
import AppDialog from '../controls/AppDialog.vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';

const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const choices = reactive<{ -readonly [Key in keyof ConversionChoices]: ConversionChoices[Key] }>({
  batchesBecome: 'queue',
  keepsRules: true,
});

const result = computed(() => attempt(() => convertToSteps(plan.base, { ...choices })));
const fault = computed(() => (result.value instanceof InputError ? result.value.message : undefined));
const conversion = computed(() => (result.value instanceof InputError ? undefined : result.value));
const products = computed(() => plan.base.products.filter(({ durations }) => durations));

const names = (machines: readonly Machine[]): string => listed(machines, 6, nameOf);
const changing = (mode: 'parallel' | 'sequential'): Machine[] =>
  plan.base.machines.filter(
    (machine, at) =>
      (machine.mode ?? 'parallel') === mode && conversion.value?.plan.machines[at].mode !== machine.mode,
  );
const batches = computed(() => changing('parallel'));
const runs = computed(() => changing('sequential'));

const words = new Wording(plan.base, plan.time.locale);
const carried = computed(
  () => plan.base.rules?.filter(({ id }) => conversion.value?.carried.includes(id)) ?? [],
);

const losses = computed(() => {
  if (choices.keepsRules) return [];
  const kept = byId([...(conversion.value?.plan.rules ?? []), ...carried.value]);
  return [
    ...(plan.base.rules ?? []).filter(({ id }) => !kept.has(id)).map((rule) => words.rule(rule)),
    ...plan.base.machines.flatMap((each) =>
      each.startBy === undefined ? [] : `“Start by” of ${nameOf(each)}`,
    ),
  ];
});

function convert(): void {
  const count = products.value.length;
  emit('close');
  if (!conversion.value) return;
  plan.replaceBase('Convert to steps', conversion.value.plan);
  useMessages().tell(
    `Converted ${counted(count, 'product')} to steps.`,
    'Check the order of each one’s steps.',
  );
}
</script>

<template>
  <AppDialog title="Convert to steps" @close="emit('close')" @submit="convert">
    <p v-if="fault" class="callout danger" role="alert">{{ fault }}</p>
    <ul v-else-if="conversion" class="bullets stack">
      <li>
        Each product becomes an order that visits its machines one after another, as the columns run:
        {{ names(plan.base.machines) }}. Its times become the steps’ set-up times. Orders may be done later
        than now, since their machines no longer work side by side.
      </li>
      <li v-if="runs.length > 0">
        Jobs on {{ names(runs) }} still go one at a time, each with its own start.
      </li>
      <li v-if="batches.length > 0">
        <p>Instead of all in one batch, jobs on {{ names(batches) }} go</p>
        <ChoiceGroup
          v-model="choices.batchesBecome"
          label="How these machines take jobs"
          :choices="{ queue: MODE_NAMES.queue, unlimited: MODE_NAMES.unlimited }"
        />
      </li>
      <li v-if="conversion.tied.length > 0">
        <p>Rules or “Start by” dates speak of the one start of {{ names(conversion.tied) }}.</p>
        <label class="inline">
          <input v-model="choices.keepsRules" type="radio" name="rules" :value="true" />Leave these machines
          and their rules as they are
        </label>
        <label class="inline">
          <input v-model="choices.keepsRules" type="radio" name="rules" :value="false" />Turn the rules into
          rules on steps
        </label>
        <p v-if="carried.length > 0" class="muted">
          These will hold for each order’s steps: {{ listed(carried, 6, (rule) => words.rule(rule)) }}.
        </p>
        <p v-if="losses.length > 0" class="callout">
          These cannot be put in terms of steps, and go: {{ listed(losses, 6) }}.
        </p>
      </li>
      <li v-if="conversion.rewritten.length > 0">
        The changes of {{ someOf(conversion.rewritten) }} are put in terms of steps.
      </li>
    </ul>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!conversion" data-autofocus>
        Convert {{ counted(products.length, 'product') }}
      </button>
    </template>
  </AppDialog>
</template>

<style scoped>
li > * + * {
  margin-top: 4px;
}
</style>
