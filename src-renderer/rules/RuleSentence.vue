<script setup lang="ts">
import { computed } from 'vue';
import { fromTicks, HOUR } from '../../solver/plan/time/units';
import type { Rule } from '../../solver/plan/types';
import TextField from '../controls/TextField.vue';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import EventPicker from './EventPicker.vue';
import SentenceRow from './SentenceRow.vue';

const props = defineProps<{ rule: Rule; place: number }>();
const [plan, selection] = [usePlan(), useSelection()];

function change(recipe: (rule: Rule) => void): void {
  plan.edit('Change rule', ({ rules = [] }) => recipe(rules[props.place]));
}

const kind = computed({
  get: () => (props.rule.maxGap === undefined ? 'least' : props.rule.minGap === null ? 'most' : 'between'),
  set: (next) =>
    change((rule) => {
      const least = rule.minGap ?? Math.min(0, rule.maxGap ?? 0);
      rule.minGap = next === 'most' ? null : least;
      if (next === 'least') delete rule.maxGap;
      else rule.maxGap ??= least + fromTicks(HOUR, plan.viewed.unit);
    }),
});

function setGap(field: 'minGap' | 'maxGap', text: string): void {
  const gap = plan.entry.gap(text);
  change((rule) => (rule[field] = gap));
}
</script>

<template>
  <SentenceRow
    :sentence="plan.words.rule(rule)"
    :is-blamed="selection.isBlamed(rule.id, 'minGap', 'maxGap')"
    @remove="plan.edit('Delete rule', ({ rules }) => rules?.splice(place, 1))"
  >
    <EventPicker
      class="subject"
      label="What follows"
      :event="rule.then"
      @pick="(event) => change((draft) => (draft.then = event))"
    />
    <select v-model="kind" class="field" aria-label="Kind of gap">
      <option value="least">at least</option>
      <option value="between">from</option>
      <option value="most">at most</option>
    </select>
    <TextField
      v-if="kind !== 'most'"
      class="gap"
      label="Least gap"
      :text="rule.minGap === null ? '' : plan.entry.spanText(rule.minGap ?? 0)"
      :accept="(text) => setGap('minGap', text)"
    />
    <span v-if="kind === 'between'">to</span>
    <TextField
      v-if="rule.maxGap !== undefined"
      class="gap"
      label="Greatest gap"
      :text="plan.entry.spanText(rule.maxGap)"
      :accept="(text) => setGap('maxGap', text)"
    />
    <span>after</span>
    <EventPicker
      class="subject"
      label="What comes first"
      :event="rule.first"
      @pick="(event) => change((draft) => (draft.first = event))"
    />
  </SentenceRow>
</template>
