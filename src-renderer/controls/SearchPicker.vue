<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import {
  ComboboxAnchor,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  ComboboxPortal,
  ComboboxRoot,
} from 'reka-ui';
import { computed, ref } from 'vue';
import { selectAll } from './focus';

export interface PickerOption {
  readonly value: string;
  readonly text: string;
}

const MOST_SHOWN = 60;

const props = defineProps<{
  label: string;
  value: string;
  text: string;
  /** Called only while the list is open, as a plan can have very many. */
  options: () => readonly PickerOption[];
}>();
const emit = defineEmits<{ pick: [value: string] }>();

const isOpen = ref(false);
const typed = ref<string | null>(null);
const offered = computed(() => (isOpen.value ? props.options() : []));
const matches = computed(() => {
  const terms = typed.value?.toLowerCase().split(/\s+/) ?? [];
  return offered.value.filter(({ text }) => terms.every((term) => text.toLowerCase().includes(term)));
});

function onToggle(opens: boolean): void {
  if (!opens) typed.value = null;
}

function onInput({ target }: Event): void {
  if (target instanceof HTMLInputElement) typed.value = target.value;
}
</script>

<template>
  <ComboboxRoot
    :key="text"
    v-model:open="isOpen"
    class="picker"
    :model-value="value"
    ignore-filter
    open-on-click
    @update:open="onToggle"
    @update:model-value="emit('pick', String($event))"
  >
    <ComboboxAnchor class="picker-anchor">
      <ComboboxInput
        class="field"
        :aria-label="label"
        :title="text"
        :display-value="() => text"
        @input="onInput"
        @focus="selectAll"
      />
      <ChevronDown />
    </ComboboxAnchor>
    <ComboboxPortal>
      <ComboboxContent
        class="floating picker-list"
        position="popper"
        align="start"
        :side-offset="4"
        :aria-label="label"
      >
        <ComboboxItem
          v-for="option in matches.slice(0, MOST_SHOWN)"
          :key="option.value"
          class="option"
          :value="option.value"
        >
          {{ option.text }}
        </ComboboxItem>
        <p v-if="matches.length > MOST_SHOWN" class="option muted">
          Type to find {{ matches.length - MOST_SHOWN }} more
        </p>
        <p v-if="matches.length === 0" class="option muted">Nothing matches</p>
      </ComboboxContent>
    </ComboboxPortal>
  </ComboboxRoot>
</template>

<!-- Not scoped: the list is rendered outside this component. -->
<style>
.picker {
  min-width: 0;
}
.picker-anchor {
  position: relative;
}
.picker-anchor .field {
  width: 100%;
  padding-right: 24px;
}
.picker-anchor svg {
  position: absolute;
  top: 7px;
  right: 6px;
  color: var(--muted);
  pointer-events: none;
}
.picker-list {
  max-height: min(280px, var(--reka-combobox-content-available-height));
  overflow: auto;
}
</style>
