<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  attempt,
  changesWorkingTime,
  DAY,
  InputError,
  startOfDay,
  wallText,
  wallTimeOf,
  WEEK,
  type Calendar,
  type HoursChange,
  type Scope,
} from '../../solver/window/plan';
import DayToggles from '../calendar/DayToggles.vue';
import { keyOf, subjectsOf, type Subject } from '../calendar/subjects';
import { onDayOf, timeOfDay } from '../calendar/time-of-day';
import { useTyped, type Typed } from '../controls/typed';
import TypedField from '../controls/TypedField.vue';
import { nextShift, shiftOn, todayOf, usualDowntime, usualOvertime } from '../calendar/usual-periods';
import { mondayOf } from '../calendar/week';
import SearchPicker from '../controls/SearchPicker.vue';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import WhatIfDialog from './WhatIfDialog.vue';

const TITLES = {
  downtime: 'What if a machine is down?',
  overtime: 'What if Saturday is worked?',
  extraShift: 'What if a shift is added?',
};

const props = defineProps<{ kind: HoursChange['kind']; calendar: Calendar }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const { viewed, time, entry } = plan;
const { kind, calendar } = props;

const subjects: Subject[] = [
  { name: 'All machines', members: viewed.machines },
  ...subjectsOf(viewed.machines),
];
const first: Scope = kind === 'downtime' ? { machine: useSelection().machine ?? viewed.machines[0].id } : {};
const key = ref(keyOf(first));
const subject = computed(() => subjects.find((each) => keyOf(each) === key.value) ?? subjects[0]);
const nameOf = ({ name, group }: Subject): string => (group === undefined ? name : `${name} (all)`);

const today = todayOf(viewed, calendar);
const shifts = calendar.shifts ?? [];
const dayText = (dateTime: string): string => time.editableBound(dateTime, 'start').split(' ')[0];
const typedDay = (offered: string): Typed<number> =>
  useTyped(dayText(offered), (text) => startOfDay(wallTimeOf(entry.date(text, false))));

const down = usualDowntime(today, shifts);
const from = useTyped(time.editableBound(down.from, 'start'), (text) => entry.date(text, false));
const until = useTyped(time.editableBound(down.to, 'finish'), (text) => {
  const end = entry.date(onDayOf(from.value ?? down.from, text), true);
  if (from.value !== undefined && wallTimeOf(end) <= wallTimeOf(from.value))
    throw new InputError('It must end after it begins.');
  return end;
});

const saturday = usualOvertime(today, shifts);
const hours =
  kind === 'overtime' ? { from: saturday.from.slice(11), to: saturday.to.slice(11) } : nextShift(shifts);
const days = ref(nextShift(shifts).days);
const begins = useTyped(hours.from, timeOfDay);
const ends = useTyped(hours.to, timeOfDay);
const firstDay = typedDay(kind === 'overtime' ? saturday.from : wallText(today));
const lastDay = typedDay(wallText(mondayOf(today) + 2 * WEEK - DAY));
const readingOf = ({ value }: Typed<number>): string | undefined =>
  value === undefined ? undefined : time.day(value);

function typedChange(): HoursChange | undefined {
  const { machine, group } = subject.value;
  const scope = { ...(machine !== undefined && { machine }), ...(group !== undefined && { group }) };
  if (kind === 'downtime')
    return from.value && until.value ? { kind, ...scope, from: from.value, to: until.value } : undefined;
  if (firstDay.value === undefined || !begins.value || !ends.value) return undefined;
  const shift = { days: days.value, from: begins.value, to: ends.value };
  if (kind === 'overtime') return { kind, ...scope, ...shiftOn(firstDay.value, shift) };
  if (lastDay.value === undefined) return undefined;
  if (lastDay.value < firstDay.value) throw new InputError('The last day lies before the first.');
  return { kind, ...scope, shift, from: wallText(firstDay.value), to: wallText(lastDay.value + DAY) };
}

const outcome = computed(() =>
  attempt(() => {
    const change = typedChange();
    return change && { change, isIdle: !changesWorkingTime(viewed, calendar, change) };
  }),
);
const made = computed(() => (outcome.value instanceof InputError ? undefined : outcome.value));
</script>

<template>
  <WhatIfDialog
    :title="TITLES[kind]"
    :change="made?.change"
    :fault="outcome instanceof InputError ? outcome.message : undefined"
    @close="emit('close')"
  >
    <span>{{ kind === 'downtime' ? 'Machine' : 'Machines' }}</span>
    <SearchPicker
      label="Machine or group"
      :value="key"
      :text="nameOf(subject)"
      :options="() => subjects.map((each) => ({ value: keyOf(each), text: nameOf(each) }))"
      @pick="key = $event"
    />
    <template v-if="kind === 'downtime'">
      <TypedField
        v-model="from.text"
        label="Down from"
        :fault="from.fault"
        :reading="from.value && time.bound(from.value, 'start')"
        data-autofocus
      />
      <TypedField
        v-model="until.text"
        label="Until"
        :fault="until.fault"
        :reading="until.value && time.bound(until.value, 'finish')"
      />
    </template>
    <template v-else>
      <TypedField
        v-model="firstDay.text"
        :label="kind === 'overtime' ? 'Day' : 'First day'"
        :fault="firstDay.fault"
        :reading="readingOf(firstDay)"
        data-autofocus
      />
      <template v-if="kind === 'extraShift'">
        <TypedField
          v-model="lastDay.text"
          label="Last day"
          :fault="lastDay.fault"
          :reading="readingOf(lastDay)"
        />
        <span>On</span>
        <DayToggles v-model="days" />
      </template>
      <TypedField v-model="begins.text" label="Begins" :fault="begins.fault" />
      <TypedField
        v-model="ends.text"
        label="Ends"
        :fault="ends.fault"
        :reading="ends.value && begins.value && ends.value <= begins.value ? 'the next day' : undefined"
      />
    </template>
    <template v-if="made?.isIdle" #caution>
      This changes nothing:
      {{
        kind === 'downtime'
          ? 'no work is done then anyway'
          : 'those hours are worked already, or the plant is closed'
      }}.
    </template>
  </WhatIfDialog>
</template>
