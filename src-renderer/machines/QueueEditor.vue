<script setup lang="ts">
import { ArrowDown, ArrowUp, ArrowUpToLine } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '../controls/IconButton.vue';
import VirtualList from '../controls/VirtualList.vue';
import { workOf } from '../gantt/work';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';

const props = defineProps<{ place: number }>();
const [plan, schedule] = [usePlan(), useSchedule()];
const machine = computed(() => plan.viewed.machines[props.place]);

/** The solver settles the order, so it is read off the schedule. */
const queue = computed(() => {
  const { solved } = schedule;
  const place = solved?.words.placeOf('machines', machine.value.id);
  if (!solved || place === undefined) return [];
  return workOf(solved, 'machines', place).map(({ product }) => ({
    id: solved.plan.products[product].id,
    name: solved.words.product(product),
  }));
});

/** Only the products up to the moved one are fixed, so that the rest still follow their due dates. */
function move(from: number, to: number): void {
  const ids = queue.value.map(({ id }) => id);
  ids.splice(to, 0, ...ids.splice(from, 1));
  const fixed = Math.max(to, ...(machine.value.order ?? []).map((id) => ids.indexOf(id))) + 1;
  plan.edit('Change order', (draft) => (draft.machines[props.place].order = ids.slice(0, fixed)));
}
</script>

<template>
  <section class="pane" aria-label="Order of work">
    <div class="head inline">
      <h2 class="clip">Order of work</h2>
      <button
        v-if="machine.order?.length"
        class="button quiet push"
        title="Go by due date again"
        @click="plan.edit('Change order', (draft) => delete draft.machines[props.place].order)"
      >
        Reset
      </button>
      <span v-else class="muted push">by due date</span>
    </div>
    <VirtualList
      v-slot="{ item, index }"
      :items="queue"
      :row-height="28"
      :class="{ outdated: !schedule.isCurrent }"
    >
      <div class="job inline">
        <span class="muted">{{ index + 1 }}</span>
        <bdi class="clip" :title="item.name">{{ item.name }}</bdi>
        <span class="moves push">
          <IconButton
            :label="`Do ${item.name} first`"
            :icon="ArrowUpToLine"
            :disabled="index === 0"
            @click="move(index, 0)"
          />
          <IconButton
            :label="`Do ${item.name} sooner`"
            :icon="ArrowUp"
            :disabled="index === 0"
            @click="move(index, index - 1)"
          />
          <IconButton
            :label="`Do ${item.name} later`"
            :icon="ArrowDown"
            :disabled="index === queue.length - 1"
            @click="move(index, index + 1)"
          />
        </span>
      </div>
    </VirtualList>
  </section>
</template>

<style scoped>
.head {
  flex: none;
  height: 30px;
  padding: 0 10px;
  white-space: nowrap;
}
.job {
  padding-left: 10px;
}
.moves {
  display: flex;
}
.moves .button {
  padding: 0 3px;
}
</style>
