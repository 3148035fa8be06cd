<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { InputError } from '../../solver/plan/input-error';
import { DAY } from '../../solver/plan/time/units';
import { startOfDay, wallText, wallTimeOf, zoneOf } from '../../solver/plan/time/zone';
import type { Calendar, Closure } from '../../solver/plan/types';
import IconButton from '../controls/IconButton.vue';
import TextField from '../controls/TextField.vue';
import { usePlan } from '../state/plan';

const props = defineProps<{ calendar: Calendar }>();
const closures = defineModel<Closure[]>({ required: true });
const plan = usePlan();

function change(place: number, fields: Partial<Closure>): void {
  closures.value = closures.value.map((closure, at) => (at === place ? { ...closure, ...fields } : closure));
}

const isBackwards = (from: string, to: string): boolean =>
  zoneOf(props.calendar.timeZone).parse(to) <= zoneOf(props.calendar.timeZone).parse(from);

/** A closure keeps its length when its beginning moves. */
function setFrom(place: number, text: string): void {
  const from = plan.entry.date(text, false);
  const old = closures.value[place];
  const to = wallText(wallTimeOf(from) + wallTimeOf(old.to) - wallTimeOf(old.from));
  change(place, { from, to: isBackwards(from, to) ? from : to });
}

function setTo(place: number, text: string): void {
  const to = plan.entry.date(text, true);
  if (isBackwards(closures.value[place].from, to))
    throw new InputError('A closure must end after it begins.');
  change(place, { to });
}

function add(): void {
  const day = startOfDay(wallTimeOf(closures.value.at(-1)?.to ?? props.calendar.start)) + 7 * DAY;
  closures.value = [...closures.value, { from: wallText(day), to: wallText(day + DAY) }];
}
</script>

<template>
  <section class="stack" aria-label="Closures">
    <div class="inline">
      <h2>Holidays and closures</h2>
      <button class="button quiet" @click="add"><Plus />Add closure</button>
    </div>
    <div
      v-for="(closure, place) in closures"
      :key="place"
      class="inline"
      role="group"
      :aria-label="`Closure ${place + 1}`"
    >
      <TextField
        class="part"
        label="Reason"
        placeholder="Reason"
        :text="closure.name ?? ''"
        :accept="(name) => change(place, { name })"
      />
      <TextField
        class="part"
        label="Closed from"
        :text="plan.time.editableBound(closure.from, 'start')"
        :accept="(text) => setFrom(place, text)"
      />
      to
      <TextField
        class="part"
        label="Closed until"
        :text="plan.time.editableBound(closure.to, 'finish')"
        :accept="(text) => setTo(place, text)"
      />
      <IconButton
        label="Delete closure"
        :icon="Trash2"
        @click="closures = closures.filter((_, at) => at !== place)"
      />
    </div>
  </section>
</template>

<style scoped>
.inline :deep(.part) {
  width: 144px;
}
</style>
