<script setup lang="ts">
import { usePlan } from '../state/plan';
import SearchPicker, { type PickerOption } from './SearchPicker.vue';

const props = defineProps<{ label: string; list: 'machines' | 'products' }>();
const id = defineModel<string>({ required: true });
const plan = usePlan();

const options = (): PickerOption[] =>
  plan.viewed[props.list].map((item) => ({ value: item.id, text: plan.words.named(props.list, item.id) }));
</script>

<template>
  <SearchPicker
    :label="label"
    :value="id"
    :text="plan.words.named(list, id)"
    :options="options"
    @pick="id = $event"
  />
</template>
