<script setup lang="ts">
import { ref } from 'vue';
import { InputError, quoted, type Change } from '../../solver/window/plan';
import { decimalMarkOf, plainText, readNumber } from '../../solver/window/text';
import { useTyped } from '../controls/typed';
import TypedField from '../controls/TypedField.vue';
import ItemPicker from '../controls/ItemPicker.vue';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import WhatIfDialog from './WhatIfDialog.vue';

export type QuickKind = 'delay' | 'slowDown' | 'pullIn';

const FORMS = {
  delay: { title: 'What if a machine is free later?', label: 'Later by', example: '2h' },
  slowDown: { title: 'What if a machine is slower?', label: 'Takes longer by', example: '20%' },
  pullIn: { title: 'What if all due dates are pulled in?', label: 'Sooner by', example: '2h' },
};

const props = defineProps<{ kind: QuickKind }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const machine = ref(useSelection().machine ?? plan.viewed.machines[0]?.id ?? '');

const change = useTyped(FORMS[props.kind].example, (text): Change => {
  if (props.kind === 'pullIn') return { kind: 'pullIn', by: plan.entry.gap(text) };
  if (props.kind === 'delay') return { kind: 'delay', machine: machine.value, by: plan.entry.gap(text) };
  const percent = readNumber(plainText(text.replace('%', '')), decimalMarkOf(plan.time.locale));
  if (percent === undefined || percent < -100 || percent > 1e6)
    throw new InputError(`${quoted(text)} is not a percentage. Try 20%.`);
  return { kind: 'slowDown', machine: machine.value, percent };
});
</script>

<template>
  <WhatIfDialog :title="FORMS[kind].title" :change="change.value" @close="emit('close')">
    <template v-if="kind !== 'pullIn'">
      <span>Machine</span>
      <ItemPicker v-model="machine" label="Machine" list="machines" />
    </template>
    <TypedField v-model="change.text" :label="FORMS[kind].label" :fault="change.fault" data-autofocus />
    <template v-if="kind !== 'slowDown' && plan.viewed.calendar?.shifts?.length" #note>
      This counts working time: 8h is one shift of eight hours, and 1d is three.
    </template>
  </WhatIfDialog>
</template>
