<script setup lang="ts">
import { computed } from 'vue';
import type { Objective } from '../../solver/window/answers';
import { DAY, startOfDay, Timeline, wallText, type Bound } from '../../solver/window/plan';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import TextField from '../controls/TextField.vue';
import { usePlan } from '../state/plan';
import { useOptimise } from './optimise-store';

const AIMS: Record<Objective, { name: string; meaning: string }> = {
  lateness: { name: 'Least lateness', meaning: 'Orders of higher priority count for more.' },
  makespan: { name: 'Finish all work soonest', meaning: 'Due dates are not looked at.' },
  changeover: { name: 'Least changeover time', meaning: 'With no more lateness than there is now.' },
};
const TIMES = { '10': '10 s', '60': '1 min', '600': '10 min' };

const plan = usePlan();
const optimise = useOptimise();

const time = computed({
  get: () => String(optimise.seconds) as keyof typeof TIMES,
  set(seconds) {
    optimise.seconds = Number(seconds);
  },
});

/** The end of the day that the floor is working on, or without dates the plan's now. */
function endOfToday(): Bound {
  const { now = 0 } = plan.viewed;
  const timeline = new Timeline(plan.viewed);
  if (!timeline.clock) return now;
  const instant = timeline.momentOf(timeline.timeOf(now, 'start'), 'start');
  return wallText(startOfDay(timeline.clock.zone.wallAt(instant)) + DAY).slice(0, 16);
}

const freezes = computed({
  get: () => optimise.frozenUntil !== undefined,
  set(isWanted) {
    optimise.frozenUntil = isWanted ? endOfToday() : undefined;
  },
});

function freezeUntil(text: string): void {
  optimise.frozenUntil = text ? plan.entry.bound(text, 'due', optimise.frozenUntil) : undefined;
}
</script>

<template>
  <p class="muted">
    Tries other orders of work and other machines. You see the result before anything changes.
  </p>
  <div class="aims" role="radiogroup" aria-label="Aim">
    <label v-for="({ name, meaning }, objective) in AIMS" :key="objective" class="aim">
      <input v-model="optimise.objective" type="radio" name="aim" :value="objective" />
      <strong>{{ name }}</strong>
      <span class="muted">{{ meaning }}</span>
    </label>
  </div>
  <div class="inline">
    Search for
    <ChoiceGroup v-model="time" class="push" label="Search for" :choices="TIMES" />
  </div>
  <div class="freeze inline">
    <label class="inline">
      <input v-model="freezes" type="checkbox" />{{
        freezes ? 'Freeze work before' : 'Freeze the work that starts soon'
      }}
    </label>
    <TextField
      v-if="optimise.frozenUntil !== undefined"
      class="until push"
      label="Frozen until"
      :text="plan.time.editableBound(optimise.frozenUntil, 'finish')"
      :accept="freezeUntil"
    />
  </div>
</template>

<style scoped>
.aims {
  display: grid;
  gap: 4px;
}
.aim {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: center;
  column-gap: 9px;
  padding: 6px 10px;
  border: 1px solid var(--line);
  border-radius: 7px;
}
.aim:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.aim span {
  grid-column: 2;
}
.freeze {
  height: 28px;
  white-space: nowrap;
}
.freeze :deep(.until) {
  width: 140px;
}
</style>
