<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot } from 'reka-ui';
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import type { Editor } from './use-editor';

defineOptions({ inheritAttrs: false });
const props = defineProps<{ editor: Editor; label: string; fault?: string; place: string }>();
const { typed, mode, choices, highlighted } = props.editor;

const id = useId();
const input = useTemplateRef('input');
const hasFocus = ref(false);
const isChoosing = computed(() => choices.value.length > 0);
const listAttributes = computed(() => ({
  role: 'combobox',
  'aria-expanded': true,
  'aria-controls': id,
  'aria-activedescendant': highlighted.value < 0 ? undefined : `${id}-${highlighted.value}`,
}));

watch(highlighted, (at) => document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
});

function onBlur(): void {
  props.editor.commit();
  // `finishTyping` sends this event too, and leaves the focus where it is.
  hasFocus.value = document.activeElement === input.value;
}

defineExpose({ focus: () => input.value?.focus({ preventScroll: true }) });
</script>

<template>
  <input
    ref="input"
    v-model="typed"
    v-bind="{ ...$attrs, ...(isChoosing && listAttributes) }"
    :class="mode"
    data-pane-focus
    :aria-label="label"
    :data-typing="mode !== 'idle' || undefined"
    @input="editor.onInput"
    @keydown="editor.onKeydown"
    @focus="hasFocus = true"
    @blur="onBlur"
  />
  <PopoverRoot v-if="isChoosing || (hasFocus && fault !== undefined)" open>
    <PopoverPortal>
      <PopoverContent
        :key="place"
        :reference="input ?? undefined"
        as-child
        align="start"
        :side-offset="3"
        :collision-padding="8"
        hide-when-detached
        @open-auto-focus.prevent
        @close-auto-focus.prevent
      >
        <div
          :id="id"
          class="floating"
          :class="isChoosing ? 'cell-choices' : 'cell-fault danger'"
          :role="isChoosing ? 'listbox' : 'note'"
          :aria-label="isChoosing ? 'Choices' : undefined"
          :aria-labelledby="undefined"
          @mousedown.prevent
        >
          <div
            v-for="(choice, at) in choices"
            :id="`${id}-${at}`"
            :key="at"
            role="option"
            class="option"
            :aria-selected="at === highlighted"
            :data-highlighted="at === highlighted || undefined"
            @click="editor.choose(choice)"
          >
            <bdi>{{ choice.text }}</bdi>
            <span v-if="choice.note" class="muted">{{ choice.note }}</span>
          </div>
          <template v-if="!isChoosing">{{ fault }}</template>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
input {
  position: absolute;
  padding: 0 6px;
  border: 2px solid var(--accent);
  outline: none;
  background: var(--surface);
}
input.idle {
  background: none;
  caret-color: transparent;
  pointer-events: none;
}
input.idle:not(:focus) {
  border-color: var(--line-strong);
}
</style>

<!-- Not scoped: these are rendered outside this component. -->
<style>
.cell-choices {
  max-height: min(250px, var(--reka-popper-available-height));
  overflow: auto;
  white-space: nowrap;
}
.cell-choices .option {
  gap: 12px;
}
.cell-choices bdi:not(:only-child) {
  min-width: 130px;
}
.cell-choices .option:hover {
  background: var(--hover);
}
.floating.cell-fault {
  max-width: 340px;
  padding: 5px 10px;
}
/* The cause lies over other cells, which must still take a click. */
[data-reka-popper-content-wrapper]:has(> .cell-fault) {
  pointer-events: none;
}
</style>
