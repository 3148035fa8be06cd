<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { InputError, quoted } from '../../solver/plan/input-error';
import { DAY_SHIFT } from '../../solver/plan/new-plan';
import { WEEKDAYS, type Shift, type Weekday } from '../../solver/plan/types';
import IconButton from '../controls/IconButton.vue';
import TextField from '../controls/TextField.vue';
import { usePlan } from '../state/plan';

const shifts = defineModel<Shift[]>({ required: true });
const plan = usePlan();

function change(place: number, fields: Partial<Shift>): void {
  shifts.value = shifts.value.map((shift, at) => (at === place ? { ...shift, ...fields } : shift));
}

function toggle(place: number, day: Weekday): void {
  const days = WEEKDAYS.filter((each) => shifts.value[place].days.includes(each) !== (each === day));
  if (days.length > 0) change(place, { days });
}

function timeOfDay(text: string): string {
  const [, hours, minutes = '00', half] = /^(\d{1,2})[:.h]?([0-5]\d)? ?([ap])?m?$/i.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (!(hour < 24 || (hour === 24 && minutes === '00')))
    throw new InputError(`${quoted(text)} is not a time of day. Try 06:00 or 22:30.`);
  return `${String(hour).padStart(2, '0')}:${minutes}`;
}

function add(): void {
  const last = shifts.value.at(-1);
  const eightHoursOn = (time: string): string =>
    String((Number(time.slice(0, 2)) + 8) % 24).padStart(2, '0') + time.slice(2);
  shifts.value = [
    ...shifts.value,
    last ? { days: last.days, from: last.to.replace('24:', '00:'), to: eightHoursOn(last.to) } : DAY_SHIFT,
  ];
}
</script>

<template>
  <section class="stack" aria-label="Shifts">
    <div class="inline">
      <h2>Weekly shifts</h2>
      <button class="button quiet" @click="add"><Plus />Add shift</button>
    </div>
    <p v-if="shifts.length === 0" class="muted">With no shifts, the plant works around the clock.</p>
    <div
      v-for="(shift, place) in shifts"
      :key="place"
      class="inline"
      role="group"
      :aria-label="`Shift ${place + 1}`"
    >
      <span class="days">
        <button
          v-for="(day, at) in WEEKDAYS"
          :key="day"
          :aria-pressed="shift.days.includes(day)"
          :title="plan.time.weekday(at, 'long')"
          @click="toggle(place, day)"
        >
          {{ plan.time.weekday(at, 'short') }}
        </button>
      </span>
      <TextField
        class="time"
        label="Shift begins"
        :text="shift.from"
        :accept="(text) => change(place, { from: timeOfDay(text) })"
      />
      to
      <TextField
        class="time"
        label="Shift ends"
        :text="shift.to"
        :accept="(text) => change(place, { to: timeOfDay(text) })"
      />
      <IconButton
        label="Delete shift"
        :icon="Trash2"
        @click="shifts = shifts.filter((_, at) => at !== place)"
      />
      <span v-if="shift.to <= shift.from" class="muted clip">ends the next day</span>
    </div>
  </section>
</template>

<style scoped>
.days {
  display: flex;
  gap: 2px;
}
.days button {
  min-width: 38px;
  height: 28px;
  padding: 0 3px;
  border: 1px dashed var(--line-strong);
  border-radius: 6px;
  background: none;
  color: var(--muted);
  font-size: 12px;
}
.days button[aria-pressed='true'] {
  border: 1px solid var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.inline :deep(.time) {
  flex: none;
  width: 58px;
}
</style>
