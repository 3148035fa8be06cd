<script setup lang="ts">
import type { Knock } from '../../solver/window/answers';
import { useSelection } from '../state/selection';
import type { Solved } from '../state/schedule';

const MOST_ROWS = 100;

const props = defineProps<{ title: string; effects: readonly Knock[]; solved: Solved }>();
const selection = useSelection();

const lateness = (ticks: number): string =>
  ticks > 0 ? props.solved.words.time.roughSpan(ticks) : 'on time';
</script>

<template>
  <table v-if="effects.length > 0" class="table" :aria-label="title">
    <thead>
      <tr>
        <th>{{ title }} ({{ effects.length }})</th>
        <th>Late now</th>
        <th>Late after</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ product, was, lateBy } in effects.slice(0, MOST_ROWS)" :key="product">
        <td class="clip">
          <button
            type="button"
            class="link"
            @click="selection.select({ product: solved.plan.products[product].id })"
          >
            {{ solved.words.product(product) }}
          </button>
        </td>
        <td class="muted">{{ lateness(was) }}</td>
        <td :class="lateBy > was ? 'danger' : 'gain'">{{ lateness(lateBy) }}</td>
      </tr>
      <tr v-if="effects.length > MOST_ROWS">
        <td class="muted" colspan="3">and {{ effects.length - MOST_ROWS }} more, by less</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table {
  table-layout: fixed;
}
.table :is(th, td) {
  padding: 3px 0;
}
.table :is(th, td) + :is(th, td) {
  width: 84px;
  text-align: right;
}
.table thead th:first-child {
  color: var(--ink);
  font-weight: 600;
}
.gain {
  color: var(--accent);
}
</style>
