<script setup lang="ts">
import { ArrowDown, ArrowUp, ArrowUpToLine } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '../controls/IconButton.vue';
import VirtualList from '../controls/VirtualList.vue';
import type { Shift } from '../gantt/jobs';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { moveInQueue, queueOf, resetQueue, type Job } from './queue';

const props = defineProps<{ place: number }>();
const plan = usePlan();
const schedule = useSchedule();
const selection = useSelection();
const machine = computed(() => plan.viewed.machines[props.place]);
const queue = computed(() => queueOf(schedule.solved, machine.value.id));
const firstFree = computed(() => queue.value.findIndex(({ held }) => held !== 'started'));
const selected = computed(() =>
  queue.value.findIndex(({ id }) => id === (selection.step ?? selection.product)),
);

const move = ({ id }: Job, way: Shift): void => moveInQueue(machine.value.id, id, way);
const select = ({ product, step }: Job): unknown =>
  selection.select({ machine: machine.value.id, product, step });
</script>

<template>
  <section class="pane" aria-label="Order of work">
    <Teleport defer to="#machine-tools">
      <button
        v-if="machine.order?.length"
        class="button quiet"
        title="Let Tropiplan choose the order on this machine again"
        @click="resetQueue(machine.id)"
      >
        Reset
      </button>
      <span v-else class="automatic muted" title="By due date, priority and changeover">automatic</span>
    </Teleport>
    <VirtualList
      v-if="queue.length > 0"
      v-slot="{ item, index }"
      :items="queue"
      :row-height="28"
      :reveal="selected"
      :class="{ outdated: !schedule.isCurrent }"
    >
      <div class="job inline" :class="{ selected: index === selected }">
        <span class="number muted">{{ index + 1 }}</span>
        <button class="name clip" :title="item.label" @click="select(item)">
          <bdi>{{ item.name }}</bdi> <bdi class="muted">{{ item.stepName }}</bdi>
        </button>
        <span v-if="item.held" class="automatic muted push">{{ item.held }}</span>
        <span v-else class="moves push">
          <IconButton
            :label="`Do ${item.label} first`"
            :icon="ArrowUpToLine"
            :disabled="index === firstFree"
            @click="move(item, 'first')"
          />
          <IconButton
            :label="`Do ${item.label} sooner`"
            :icon="ArrowUp"
            :disabled="index === firstFree"
            @click="move(item, 'sooner')"
          />
          <IconButton
            :label="`Do ${item.label} later`"
            :icon="ArrowDown"
            :disabled="index === queue.length - 1"
            @click="move(item, 'later')"
          />
        </span>
      </div>
    </VirtualList>
    <p v-else class="padded muted">No work is waiting here.</p>
  </section>
</template>

<style scoped>
.automatic {
  padding-right: 6px;
}
.job {
  padding-left: 10px;
}
.number {
  min-width: 2ch;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.selected {
  background: var(--accent-soft);
}
.name {
  height: 100%;
  padding: 0;
  border: 0;
  background: none;
}
.moves {
  display: flex;
}
.moves .button {
  padding: 0 3px;
}
</style>
