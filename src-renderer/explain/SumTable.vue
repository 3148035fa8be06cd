<script setup lang="ts">
import { computed, ref } from 'vue';
import { counted, type SumLine } from '../../solver/window/text';
import ProseText from '../controls/ProseText.vue';

/** A long sum shows its end, which is the nearest cause. */
const MOST_AT_FIRST = 6;

const props = defineProps<{ lines: readonly SumLine[] }>();
const isWhole = ref(false);
const shown = computed(() => (isWhole.value ? props.lines : props.lines.slice(-MOST_AT_FIRST)));
</script>

<template>
  <ol class="sum selectable">
    <li v-if="shown.length < lines.length">
      <button class="link" @click="isWhole = true">
        Show {{ counted(lines.length - shown.length, 'earlier line') }}
      </button>
    </li>
    <li v-for="(line, at) in shown" :key="at">
      <span><ProseText :text="line.text" /></span>
      <span v-if="line.adds" class="total muted">{{
        line.adds === line.reaches ? line.adds : `${line.adds} → ${line.reaches}`
      }}</span>
    </li>
  </ol>
</template>

<style scoped>
.sum {
  margin-left: 4px;
  border-left: 1px solid var(--line-strong);
  font-size: 12px;
}
li {
  position: relative;
  padding: 2px 0 2px 12px;
}
li::before {
  position: absolute;
  top: 7px;
  left: -4px;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--line-strong);
  content: '';
}
.total {
  display: block;
}
</style>
