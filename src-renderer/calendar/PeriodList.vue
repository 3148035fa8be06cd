<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import {
  InputError,
  wallText,
  wallTimeOf,
  zoneOf,
  type Calendar,
  type Closure,
} from '../../solver/window/plan';
import IconButton from '../controls/IconButton.vue';
import TextField from '../controls/TextField.vue';
import { usePlan } from '../state/plan';
import { onDayOf } from './time-of-day';

export interface PeriodRow {
  readonly period: Closure;
  /** Which machines have it, where not all do. */
  readonly note?: string;
}

const WORDS = {
  closure: { title: 'Holidays and closures', row: 'Closure', during: 'Closed' },
  downtime: { title: 'Downtime', row: 'Downtime', during: 'Down' },
  overtime: { title: 'Overtime', row: 'Overtime', during: 'Overtime' },
};
const MOST_SHOWN = 100;

const props = defineProps<{
  kind: keyof typeof WORDS;
  calendar: Calendar;
  rows: readonly PeriodRow[];
  title?: string;
}>();
const emit = defineEmits<{ add: []; change: [old: Closure, next: Closure | undefined] }>();
const plan = usePlan();
const words = computed(() => WORDS[props.kind]);
const hidden = computed(() => Math.max(0, props.rows.length - MOST_SHOWN));

const isBackwards = (from: string, to: string): boolean =>
  zoneOf(props.calendar.timeZone).parse(to) <= zoneOf(props.calendar.timeZone).parse(from);

const read = (text: string, present: string, isEnd: boolean): string =>
  plan.entry.date(onDayOf(present, text), isEnd);

function setName(old: Closure, text: string): void {
  const { name, ...times } = old;
  emit('change', old, text ? { name: text, ...times } : times);
}

/** Another time on the same day leaves the end where it is, if it can. Otherwise the whole period moves. */
function setFrom(old: Closure, text: string): void {
  const from = read(text, old.from, false);
  const isSameDay = from.slice(0, 10) === old.from.slice(0, 10);
  const moved = wallText(wallTimeOf(from) + wallTimeOf(old.to) - wallTimeOf(old.from));
  const to = isSameDay && !isBackwards(from, old.to) ? old.to : moved;
  emit('change', old, { ...old, from, to: isBackwards(from, to) ? from : to });
}

function setTo(old: Closure, text: string): void {
  const to = read(text, wallText(wallTimeOf(old.to) - 1), true);
  if (isBackwards(old.from, to))
    throw new InputError(`It must end after it begins, at ${plan.time.bound(old.from, 'start')}.`);
  emit('change', old, { ...old, to });
}

const list = useTemplateRef('list');

async function add(): Promise<void> {
  const count = props.rows.length;
  emit('add');
  await nextTick();
  if (props.rows.length > count)
    [...(list.value?.querySelectorAll<HTMLElement>('.reason') ?? [])].at(-1)?.focus();
}
</script>

<template>
  <section ref="list" class="list stack" :aria-label="title ?? words.title">
    <div class="inline">
      <h2>{{ title ?? words.title }}</h2>
      <button class="button quiet" @click="add"><Plus />Add {{ kind }}</button>
    </div>
    <p v-if="hidden > 0" class="muted">{{ hidden }} earlier ones are not listed.</p>
    <div
      v-for="({ period, note }, place) in rows.slice(hidden)"
      :key="place"
      role="group"
      :aria-label="`${words.row} ${place + 1}`"
    >
      <div class="row inline">
        <TextField
          class="reason"
          label="Reason"
          placeholder="Reason"
          :text="period.name ?? ''"
          :accept="(text) => setName(period, text)"
        />
        <TextField
          class="date"
          :label="`${words.during} from`"
          :text="plan.time.editableBound(period.from, 'start')"
          :accept="(text) => setFrom(period, text)"
        />
        to
        <TextField
          class="date"
          :label="`${words.during} until`"
          :text="plan.time.editableBound(period.to, 'finish')"
          :accept="(text) => setTo(period, text)"
        />
        <IconButton :label="`Delete ${kind}`" :icon="Trash2" @click="emit('change', period, undefined)" />
      </div>
      <p v-if="note" class="note muted">{{ note }}</p>
    </div>
  </section>
</template>

<style scoped>
.list,
.row {
  gap: 4px;
}
.row :deep(.reason) {
  flex: 0 1 180px;
  width: 70px;
}
.row :deep(.date) {
  flex: none;
  width: 130px;
  padding-right: 0;
}
.note {
  padding-left: 9px;
  font-size: 12px;
}
</style>
