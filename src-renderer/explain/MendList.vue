<script setup lang="ts">
import { computed } from 'vue';
import { usePlan } from '../state/plan';
import { useExplanation } from '../state/use-explanation';
import OfferButton from './OfferButton.vue';
import OfferList from './OfferList.vue';

const props = defineProps<{ conflict: number }>();
const plan = usePlan();
const { result, failure, isOutdated } = useExplanation(({ scenario }) => ({
  kind: 'mends',
  scenario,
  conflict: props.conflict,
}));

/** Where rules clash among themselves, one of them is more likely wrong than a little too tight. */
const rules = computed(() => {
  const solved = result.value?.solved;
  const members = solved?.trouble?.conflicts[props.conflict]?.members ?? [];
  if (!solved || members.some(({ kind }) => kind === 'startBy' || kind === 'pinned')) return [];
  const ids = members.filter(({ kind }) => kind === 'minGap' || kind === 'maxGap').map(({ id }) => id);
  const blamed = solved.plan.rules?.filter(({ id }) => ids.includes(id)) ?? [];
  return blamed.map((rule) => ({ id: rule.id, text: solved.words.rule(rule) }));
});
</script>

<template>
  <p v-if="!result" class="muted">{{ failure ?? 'Working out the mends…' }}</p>
  <p v-else-if="result.value.length + rules.length === 0" class="muted">
    No single small change mends it. Change one of the things below.
  </p>
  <template v-else>
    <h3 class="muted">Any one of these mends it</h3>
    <OfferList kind="Mend" :offers="result.value" :is-outdated="isOutdated">
      <li v-for="{ id, text } in rules" :key="id">
        <OfferButton
          title="Delete the rule"
          :rest="text"
          :disabled="isOutdated"
          @click="plan.change('Delete rule', [{ kind: 'remove', path: ['rules', id] }])"
        />
      </li>
    </OfferList>
  </template>
</template>

<style scoped>
h3 {
  font-size: 12px;
}
</style>
