<script setup lang="ts">
import { computed } from 'vue';
import type { Calendar } from '../../solver/window/plan';
import { TimeText } from '../../solver/window/text';
import SearchPicker, { type PickerOption } from '../controls/SearchPicker.vue';
import TextField from '../controls/TextField.vue';
import { Entry } from '../state/entry';
import { useHost } from '../state/host';

const calendar = defineModel<Calendar>({ required: true });
const host = useHost();
const time = computed(() => new TimeText({ unit: 'minute', calendar: calendar.value }, host.startup.locale));

function setStart(text: string): void {
  calendar.value = { ...calendar.value, start: new Entry(time.value).date(text, false) };
}

const spaced = (zone: string): string => zone.replaceAll('_', ' ');
const zones = (): PickerOption[] =>
  [...new Set([calendar.value.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].map((zone) => ({
    value: zone,
    text: spaced(zone),
  }));
</script>

<template>
  <div class="form">
    <label>
      <span>Plan starts</span>
      <TextField label="Plan starts" :text="time.editableBound(calendar.start, 'start')" :accept="setStart" />
    </label>
    <span>Time zone</span>
    <SearchPicker
      label="Time zone"
      :value="calendar.timeZone"
      :text="spaced(calendar.timeZone)"
      :options="zones"
      @pick="calendar = { ...calendar, timeZone: $event }"
    />
  </div>
</template>
