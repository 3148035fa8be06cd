<script setup lang="ts">
import { computed } from 'vue';
import type { Bound } from '../../solver/window/plan';
import { counted } from '../../solver/window/text';
import type { UpdateSummary } from '../../src-main/formats/in/update-summary';
import AppDialog from '../controls/AppDialog.vue';
import { runCommand } from '../state/commands';
import { usePlan } from '../state/plan';

const MOST_ROWS = 300;

const props = defineProps<{ summary: UpdateSummary }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();

const hasLate = computed(() => props.summary.orders.some(({ lateBy }) => lateBy > 0));
const shown = (bound: Bound | undefined): string =>
  bound === undefined ? '' : plan.time.bound(bound, 'finish');

function optimise(): void {
  emit('close');
  runCommand('optimise');
}
</script>

<template>
  <AppDialog title="The plan is updated" is-wide @close="emit('close')" @submit="emit('close')">
    <p class="selectable">{{ summary.headline }}</p>
    <div
      v-if="summary.orders.length > 0"
      class="orders"
      tabindex="0"
      role="region"
      aria-label="Orders that changed"
    >
      <table class="table selectable">
        <thead>
          <tr>
            <th>Order</th>
            <th>Change</th>
            <th>Was to be done</th>
            <th>Done</th>
            <th>Late by</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="order in summary.orders.slice(0, MOST_ROWS)" :key="order.id">
            <th scope="row" class="clip">{{ order.name }}</th>
            <td :class="{ danger: order.outcome === 'turnedLate' }">{{ order.text }}</td>
            <td class="muted">{{ shown(order.before) }}</td>
            <td>{{ shown(order.after) }}</td>
            <td class="danger">{{ order.lateBy > 0 ? plan.entry.spanText(order.lateBy) : '' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="summary.orders.length > MOST_ROWS" class="muted">
      And {{ counted(summary.orders.length - MOST_ROWS, 'more order') }}.
    </p>
    <template #actions>
      <button v-if="hasLate" type="button" class="button" @click="optimise">Optimise…</button>
      <button class="button primary" data-autofocus>Close</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.orders {
  max-height: 420px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
}
td {
  font-variant-numeric: tabular-nums;
}
thead {
  position: sticky;
  top: 0;
  background: var(--sunken);
}
th {
  max-width: 280px;
}
</style>
