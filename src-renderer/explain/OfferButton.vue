<script setup lang="ts">
import { Check } from '@lucide/vue';
import ProseText from '../controls/ProseText.vue';

defineProps<{
  title: string;
  details?: readonly string[];
  gain?: string;
  left?: string;
  cost?: string;
  rest?: string;
}>();
</script>

<template>
  <button>
    <span class="title"><ProseText :text="title" /></span>
    <span class="muted">
      <span v-if="gain" class="gain"><Check />{{ gain }}</span>
      {{ left }}
      <span v-if="cost" class="danger"><ProseText :text="`${cost} `" /></span>
      <ProseText :text="rest" />
    </span>
    <span v-for="detail in details" :key="detail" class="detail"><ProseText :text="detail" /></span>
  </button>
</template>

<style scoped>
button {
  display: grid;
  width: 100%;
  padding: 5px 9px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: var(--surface);
  font-size: 12px;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.title {
  font-weight: 550;
}
.detail {
  font-size: 11px;
}
.gain {
  color: var(--accent);
}
svg.lucide {
  width: 13px;
  height: 13px;
  margin-right: 2px;
  vertical-align: -2px;
}
</style>
