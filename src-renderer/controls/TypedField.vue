<script setup lang="ts">
import { selectAll } from './focus';

// A row of a dialog's `.form`. It says beside the text how it was read, or below it why it was not.
defineOptions({ inheritAttrs: false });
defineProps<{ label: string; fault?: string; reading?: string }>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <span>{{ label }}</span>
  <div class="inline">
    <input
      v-model="text"
      v-bind="$attrs"
      class="field"
      :aria-label="label"
      :aria-invalid="fault !== undefined"
      @focus="selectAll"
    />
    <span v-if="reading && !fault" class="muted clip">{{ reading }}</span>
    <slot />
  </div>
  <p v-if="fault" class="fault danger" role="alert">{{ fault }}</p>
</template>

<style scoped>
.field {
  flex: none;
  width: 150px;
}
.fault {
  grid-column: 2;
}
</style>
