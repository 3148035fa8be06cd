<script setup lang="ts">
import { computed } from 'vue';
import { withoutCalendar } from '../../solver/plan/change/convert';
import { attempt, InputError } from '../../solver/plan/input-error';
import { usualCalendar } from '../../solver/plan/new-plan';
import type { Calendar } from '../../solver/plan/types';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useDrafts } from '../state/drafts';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import CalendarBasics from './CalendarBasics.vue';
import ClosureList from './ClosureList.vue';
import ShiftList from './ShiftList.vue';

const [plan, messages, drafts] = [usePlan(), useMessages(), useDrafts()];
const calendar = computed(() => plan.viewed.calendar);
const set = (next: Calendar): void => plan.replace('Change calendar', { ...plan.viewed, calendar: next });

const basis = computed({
  get: () => (calendar.value ? 'dates' : 'numbers'),
  set(next) {
    if (next === 'dates') return set(drafts.calendar ?? usualCalendar());
    const plain = attempt(() => withoutCalendar(plan.viewed));
    if (plain instanceof InputError) return messages.tell(`A date ${plain.message} Correct it first.`);
    drafts.calendar = calendar.value;
    plan.replace('Remove calendar', plain);
    messages.tell('Dates are now working time from the plan’s start.');
  },
});
</script>

<template>
  <div class="pane">
    <Teleport defer to="#view-tools">
      <ChoiceGroup
        v-model="basis"
        label="Show times as"
        :choices="{ dates: 'Real dates', numbers: 'Plain numbers' }"
      />
    </Teleport>
    <div v-if="calendar" class="calendar scroll padded">
      <div class="stack">
        <CalendarBasics :model-value="calendar" @update:model-value="set" />
        <p class="muted">
          Durations and gaps count working time. Work pauses when the plant closes, and carries on when it
          opens.
        </p>
      </div>
      <div class="stack">
        <ShiftList
          :model-value="calendar.shifts ?? []"
          @update:model-value="set({ ...calendar, shifts: $event })"
        />
        <ClosureList
          :calendar="calendar"
          :model-value="calendar.closed ?? []"
          @update:model-value="set({ ...calendar, closed: $event })"
        />
      </div>
    </div>
    <div v-else class="empty">
      <h2>This plan counts plain {{ plan.viewed.unit }}s from zero</h2>
      <p>Choose “Real dates” to give it a start, shifts and holidays.</p>
    </div>
  </div>
</template>

<style scoped>
.calendar {
  display: grid;
  grid-template-columns: minmax(200px, 260px) minmax(min-content, 1fr);
  align-items: start;
  gap: 28px;
}
</style>
