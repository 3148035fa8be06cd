<script setup lang="ts" generic="Choice extends string">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';

defineProps<{ label: string; choices: Readonly<Record<Choice, string>> }>();
const chosen = defineModel<Choice>({ required: true });
</script>

<template>
  <RadioGroupRoot v-model="chosen" class="choices" :aria-label="label" orientation="horizontal">
    <RadioGroupItem v-for="(text, choice) in choices" :key="choice" :value="choice" as-child>
      <button type="button" class="choice">{{ text }}</button>
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.choices {
  display: inline-flex;
  flex: none;
  padding: 2px;
  border-radius: 7px;
  background: var(--hover);
}
.choice {
  height: 24px;
  padding: 0 9px;
  border: 0;
  border-radius: 5px;
  background: none;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}
.choice[aria-checked='true'] {
  background: var(--surface);
  box-shadow: 0 1px 2px rgb(0 0 0 / 18%);
  color: var(--ink);
}
</style>
