<script setup lang="ts">
import { computed } from 'vue';

/** A word such as WO-2360, which a browser would break at its hyphen. */
const CODE = /((?<!\S)\S+-\d\S*)/;

const props = defineProps<{ text: string | null | undefined }>();
const parts = computed(() => props.text?.split(CODE) ?? []);
</script>

<template>
  <span v-for="(part, at) in parts" :key="at" :class="{ code: at % 2 === 1 }">{{ part }}</span>
</template>

<style scoped>
.code {
  display: inline-block;
}
</style>
