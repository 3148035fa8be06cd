<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { counted, someOf } from '../../solver/window/text';
import VirtualList from '../controls/VirtualList.vue';
import ProseText from '../controls/ProseText.vue';
import { useOptimise } from '../optimise/optimise-store';
import { runCommand } from '../state/commands';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule, type Solved } from '../state/schedule';
import { useExplanation } from '../state/use-explanation';

const ROW_HEIGHT = 76;

const props = defineProps<{ solved: Solved }>();
const emit = defineEmits<{ open: [product: string] }>();
const host = useHost();
const plan = usePlan();
const schedule = useSchedule();
const messages = useMessages();
const optimise = useOptimise();
const { result } = useExplanation(({ scenario }) => ({ kind: 'delays', scenario }));

const late = computed(() => props.solved.timetable?.late ?? []);
const idOf = (product: number): string => props.solved.plan.products[product].id;
const reasonOf = (product: number): string | undefined => result.value?.value.get(idOf(product));
const lateText = (product: number): string =>
  `${props.solved.words.time.span(props.solved.timetable?.product(product).lateBy ?? 0)} late`;

async function moveLateDates(): Promise<void> {
  const asked = plan.base;
  const moved = late.value.map((product) => props.solved.words.product(product));
  const reply = await host.ask({ kind: 'meetableDates', scenario: props.solved.scenario });
  if (reply.status !== 'answered' || plan.base !== asked) return;
  plan.change('Move late due dates', reply.value);
  messages.tell(`Moved the due dates of ${someOf(moved)}.`);
}
</script>

<template>
  <VirtualList
    v-slot="{ item }"
    :items="late"
    :row-height="ROW_HEIGHT"
    :class="{ outdated: !schedule.isCurrent }"
    role="group"
    aria-label="Late, and why"
  >
    <button class="row" :title="reasonOf(item)" @click="emit('open', idOf(item))">
      <strong class="clip">{{ solved.words.product(item) }}</strong>
      <span class="danger">{{ lateText(item) }}</span>
      <ChevronRight class="muted" />
      <span class="reason muted"><ProseText :text="reasonOf(item)" /></span>
    </button>
  </VirtualList>
  <div class="actions inline">
    <button
      v-if="optimise.isPossible && !optimise.isSettled"
      class="button primary"
      title="Look for an order of work with less lateness"
      @click="runCommand('optimise')"
    >
      Optimise…
    </button>
    <button
      class="button"
      :disabled="!schedule.isCurrent"
      title="To the dates that can be met"
      @click="moveLateDates"
    >
      Move {{ counted(late.length, 'late due date') }}
    </button>
  </div>
</template>

<style scoped>
.row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-content: start;
  align-items: center;
  gap: 0 4px;
  padding: 5px 6px 0 12px;
  border: 0;
  border-bottom: 1px solid var(--line);
  background: none;
  text-align: left;
  cursor: pointer;
}
.row:hover {
  background: var(--hover);
}
.reason {
  display: -webkit-box;
  grid-column: 1 / -1;
  overflow: hidden;
  font-size: 12px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
  line-height: 1.3;
}
.actions {
  flex: none;
  padding: 6px 12px;
  border-top: 1px solid var(--line);
}
</style>
