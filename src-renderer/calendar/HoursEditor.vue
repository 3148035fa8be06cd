<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import {
  DAY,
  nameOf,
  wallText,
  wallTimeOf,
  WEEK,
  type Calendar,
  type Closure,
  type Scope,
} from '../../solver/window/plan';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import CalendarBasics from './CalendarBasics.vue';
import MachinePeriods from './MachinePeriods.vue';
import MachineShifts from './MachineShifts.vue';
import PeriodList from './PeriodList.vue';
import { changePeriod } from './periods';
import ShiftList from './ShiftList.vue';
import SubjectList from './SubjectList.vue';
import { keyOf, subjectsOf, type Subject } from './subjects';
import { onFreeDay, todayOf } from './usual-periods';
import { mondayOf } from './week';
import WeekView, { type Lane } from './WeekView.vue';

const calendar = defineModel<Calendar>({ required: true });
const plan = usePlan();
const selection = useSelection();

const machines = computed(() => plan.viewed.machines);
const subjects = computed((): Subject[] => [
  { name: 'Whole plant', members: machines.value },
  ...subjectsOf(machines.value),
]);
const chosen = shallowRef<Scope>({ machine: selection.machine });
watch(
  () => selection.machine,
  (machine) => {
    if (machine !== undefined) chosen.value = { machine };
  },
);
const place = computed({
  get: () => Math.max(0, subjects.value.map(keyOf).indexOf(keyOf(chosen.value))),
  set(next) {
    chosen.value = subjects.value[next];
    selection.select({ machine: chosen.value.machine });
  },
});
const subject = computed(() => subjects.value[place.value]);
const isPlant = computed(() => place.value === 0);

const today = computed(() => todayOf(plan.viewed, calendar.value));
const monday = ref(mondayOf(today.value));
watch(today, (day) => {
  monday.value = mondayOf(day);
});
/** New periods are offered in the week in view, but not in its past. */
const firstDay = computed(() => (mondayOf(today.value) === monday.value ? today.value : monday.value));

function show({ from, to }: Closure): void {
  const isInView = wallTimeOf(from) < monday.value + WEEK && wallTimeOf(to) > monday.value;
  if (!isInView) monday.value = mondayOf(wallTimeOf(from));
}

const lanes = computed((): Lane[] => {
  const { name, members } = subject.value;
  if (!isPlant.value) return members.map((machine) => ({ name: nameOf(machine), hours: machine }));
  const isShared = ({ from, to }: Closure): boolean =>
    members.every(({ open }) => open?.some((other) => other.from === from && other.to === to));
  return [{ name, hours: { open: members.at(0)?.open?.filter(isShared) } }];
});

const closures = computed(() => calendar.value.closed ?? []);

function changeClosure(old: Closure | undefined, next: Closure | undefined): void {
  const closed = [...closures.value];
  closed.splice(old ? closed.indexOf(old) : closed.length, 1, ...(next ? [next] : []));
  calendar.value = { ...calendar.value, closed };
  if (next) show(next);
}

function addClosure(): void {
  // A week ahead, since closing the plant today is seldom what is meant.
  const day = Math.max(monday.value, today.value + WEEK);
  changeClosure(undefined, onFreeDay({ from: wallText(day), to: wallText(day + DAY) }, closures.value, 7));
}

function draw(period: Closure, wasOpen: boolean): void {
  const ids = subject.value.members.map(({ id }) => id);
  if (wasOpen && isPlant.value) changeClosure(undefined, period);
  else changePeriod(wasOpen ? 'downtime' : 'overtime', ids, undefined, period);
}
</script>

<template>
  <div class="hours">
    <SubjectList v-model="place" :subjects="subjects" />
    <div :key="keyOf(subject)" class="scroll">
      <div class="parts">
        <WeekView v-model="monday" class="week" :calendar="calendar" :lanes="lanes" @draw="draw">
          Drag across a day for {{ isPlant ? 'a closure' : 'downtime' }} or overtime.
        </WeekView>
        <section class="lists stack" :aria-label="`Hours of ${subject.name}`">
          <template v-if="isPlant">
            <ShiftList
              :model-value="calendar.shifts ?? []"
              @update:model-value="calendar = { ...calendar, shifts: $event }"
            />
            <PeriodList
              kind="closure"
              :calendar="calendar"
              :rows="closures.map((period) => ({ period }))"
              @add="addClosure"
              @change="changeClosure"
            />
            <MachinePeriods
              v-if="machines.length > 0"
              kind="overtime"
              title="Overtime on all machines"
              is-shared-only
              :calendar="calendar"
              :machines="machines"
              :day="firstDay"
              @show="show"
            />
            <CalendarBasics v-model="calendar" class="basics" />
          </template>
          <template v-else>
            <MachineShifts :calendar="calendar" :machines="subject.members" />
            <MachinePeriods
              v-for="kind in ['downtime', 'overtime'] as const"
              :key="kind"
              :kind="kind"
              :calendar="calendar"
              :machines="subject.members"
              :day="firstDay"
              @show="show"
            />
          </template>
        </section>
      </div>
    </div>
  </div>
</template>

<style scoped>
.hours {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(120px, min(17%, 220px)) minmax(0, 1fr);
  grid-template-rows: minmax(0, 1fr);
  min-height: 0;
}
.hours > :last-child {
  container-type: size;
}
.parts {
  display: grid;
  grid-template-columns: minmax(240px, 640px) minmax(436px, 1fr);
  align-items: start;
  gap: 0 20px;
  padding: 0 8px 0 14px;
}
/* The week stays in view while a long list scrolls beside it. */
.week {
  position: sticky;
  top: 0;
  height: 100cqh;
  padding: 4px 0;
}
.lists {
  gap: 6px;
  padding: 6px 0;
}
.basics {
  max-width: 300px;
}
@container (max-width: 716px) {
  .parts {
    grid-template-columns: minmax(0, 1fr);
    padding-right: 16px;
  }
  .week {
    position: static;
    height: 210px;
  }
}
</style>
