<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { Timetable } from '../../solver/window/answers';
import {
  cardsWanted,
  counted,
  dispatchLists,
  lateSummary,
  USUAL_PARTS,
  Wording,
  type PaperChoice,
  type PaperPart,
} from '../../solver/window/text';
import AppDialog from '../controls/AppDialog.vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useHost } from '../state/host';
import { daysOf, daysOn, firstDayOfWork, midnightOf, SPANS, type Span } from './days';

const props = defineProps<{ format: 'pdf' | 'print'; timetable: Timetable }>();
const emit = defineEmits<{ close: []; send: [format: 'pdf' | 'print', choice: PaperChoice] }>();

const { timetable } = props;
const { machines, products, calendar } = timetable.plan;
const words = new Wording(timetable.plan, useHost().startup.locale);
const noun = words.thing;

// A planner prints much the same every morning.
const parts = useLocalStorage<PaperPart[]>('paper.parts', [...USUAL_PARTS]);
const span = useLocalStorage<Span>('paper.span', 'all');
const from = ref(firstDayOfWork(timetable));
const to = ref(calendar ? daysOn(from.value, 1) : '');
const whose = ref<Pick<PaperChoice, 'machine' | 'sharesSheets'>>({});
const cards = ref<PaperChoice['cards']>('working');

const days = computed(() => (calendar ? daysOf(span.value, from.value, to.value) : {}));
const chosenDays = computed(() => (typeof days.value === 'string' ? {} : days.value));
const daysText = computed(() => {
  const named = [chosenDays.value.from, chosenDays.value.to].flatMap((day) => day ?? []);
  return [...new Set(named)].map((day) => words.time.day(midnightOf(day))).join(' to ');
});

const choice = computed((): PaperChoice => ({
  parts: [...parts.value],
  ...chosenDays.value,
  ...whose.value,
  cards: typeof cards.value === 'object' ? { order: cards.value.order } : cards.value,
}));
const lists = computed(() => dispatchLists(timetable, choice.value));
const cardCount = computed(() => cardsWanted(timetable, choice.value).length);
const hasWork = computed(() => dispatchLists(timetable, { parts: [], ...chosenDays.value }).length > 0);

interface Offer {
  readonly part: PaperPart;
  readonly name: string;
  /** How much of it there is to print; undefined for nothing. */
  readonly amount: string | undefined;
  readonly none: string;
}

const offers = computed((): Offer[] => {
  const jobs = lists.value.reduce((sum, work) => sum + work.length, 0);
  const some = (isAny: boolean, amount: string): string | undefined => (isAny ? amount : undefined);
  return [
    {
      part: 'overview',
      name: 'Overview',
      amount: some(hasWork.value, `A chart of ${counted(machines.length, 'machine')}`),
      none: 'No work to do',
    },
    {
      part: 'late',
      name: 'Late list',
      amount: lateSummary(timetable, words.time),
      none: `No ${noun} is late`,
    },
    {
      part: 'dispatch',
      name: 'Dispatch lists',
      amount: some(jobs > 0, `${counted(lists.value.length, 'list')}, ${counted(jobs, 'job')}`),
      none: 'No work to do',
    },
    {
      part: 'cards',
      name: 'Route cards',
      amount: some(cardCount.value > 0, counted(cardCount.value, 'card')),
      none: `No such ${noun}`,
    },
  ];
});
const toPrint = computed(() =>
  offers.value.filter(({ part, amount }) => amount && parts.value.includes(part)).map(({ part }) => part),
);
const fault = computed(() => {
  if (typeof days.value === 'string') return days.value;
  return toPrint.value.length === 0 ? 'With these choices there is nothing to print.' : undefined;
});

const other = computed(() => (props.format === 'pdf' ? 'print' : 'pdf'));
const ACTIONS = { pdf: 'Save as PDF…', print: 'Print…' };

function send(format: 'pdf' | 'print'): void {
  if (!fault.value) emit('send', format, { ...choice.value, parts: toPrint.value });
}
</script>

<template>
  <AppDialog title="Paper for the shop floor" @close="emit('close')" @submit="send(format)">
    <template v-if="calendar">
      <ChoiceGroup v-model="span" class="spans" label="Days" :choices="SPANS" />
      <div v-if="span !== 'all'" class="inline">
        <input
          v-model="from"
          class="field day"
          type="date"
          :aria-label="span === 'day' ? 'Day' : 'First day'"
        />
        <input v-if="span === 'range'" v-model="to" class="field day" type="date" aria-label="Last day" />
        <span class="muted clip">{{ daysText }}</span>
      </div>
    </template>
    <div class="parts" role="group" aria-label="Parts">
      <div v-for="{ part, name, amount, none } in offers" :key="part" class="part">
        <label class="inline">
          <input v-model="parts" type="checkbox" :value="part" />
          <span class="name">{{ name }}</span>
          <span class="muted push clip">{{ amount ?? none }}</span>
        </label>
        <template v-if="parts.includes(part)">
          <select v-if="part === 'dispatch'" v-model="whose" class="field" aria-label="Dispatch lists for">
            <option :value="{}">Every machine, each on its own sheet</option>
            <option :value="{ sharesSheets: true }">Every machine, several to a sheet</option>
            <option v-for="({ id }, at) in machines" :key="id" :value="{ machine: id }">
              {{ words.machine(at) }}
            </option>
          </select>
          <select v-if="part === 'cards'" v-model="cards" class="field" aria-label="Route cards for">
            <option value="working">Every {{ noun }} with work on these days</option>
            <option value="starting">Every {{ noun }} that starts on these days</option>
            <option v-for="({ id }, at) in products" :key="id" :value="{ order: id }">
              {{ words.product(at) }}
            </option>
          </select>
        </template>
      </div>
    </div>
    <p v-if="fault" class="callout" role="alert">{{ fault }}</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button type="button" class="button" :disabled="Boolean(fault)" @click="send(other)">
        {{ ACTIONS[other] }}
      </button>
      <button class="button primary" :disabled="Boolean(fault)" data-autofocus>{{ ACTIONS[format] }}</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.spans {
  align-self: start;
}
.day {
  flex: none;
  width: 124px;
}
.parts {
  border: 1px solid var(--line);
  border-radius: 8px;
}
.part {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
  padding: 9px 12px;
}
.part + .part {
  border-top: 1px solid var(--line);
}
.name {
  flex: none;
  font-weight: 550;
}
.part select {
  margin-left: 21px;
}
</style>
