<script setup lang="ts">
import { ChevronLeft } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '../controls/IconButton.vue';
import ProseText from '../controls/ProseText.vue';
import { useOptimise } from '../optimise/optimise-store';
import { runCommand } from '../state/commands';
import type { Solved } from '../state/schedule';
import { useExplanation } from '../state/use-explanation';
import ConflictSum from './ConflictSum.vue';
import OfferButton from './OfferButton.vue';
import OfferList from './OfferList.vue';

const props = defineProps<{ solved: Solved; product: number }>();
const emit = defineEmits<{ back: [] }>();
const optimise = useOptimise();
const { id } = props.solved.plan.products[props.product];
const lateness = useExplanation(({ scenario }) => ({ kind: 'lateness', scenario, product: id }));
const { result, failure, isOutdated } = useExplanation(({ scenario }) => ({
  kind: 'rescues',
  scenario,
  product: id,
}));

const why = computed(() => lateness.result.value?.value);
const shown = computed(() => {
  const { timetable, words } = props.solved;
  const { done = 0, due = 0, lateBy = 0 } = timetable?.product(props.product) ?? {};
  return {
    headline: `${words.product(props.product)} is ${words.time.span(lateBy)} late`,
    dates: `Due ${words.time.at(due, 'finish')}, done ${words.time.at(done, 'finish')}.`,
    hasOthers: (timetable?.late.length ?? 0) > 1,
  };
});
</script>

<template>
  <div class="order scroll stack">
    <div class="headline inline">
      <IconButton v-if="shown.hasOthers" label="Back to the list" :icon="ChevronLeft" @click="emit('back')" />
      <h2 class="danger selectable">{{ shown.headline }}</h2>
    </div>
    <p class="selectable">{{ shown.dates }} <ProseText :text="why?.reason" /></p>
    <h3 class="muted">What would help</h3>
    <OfferList v-if="result" kind="Rescue" :offers="result.value" :is-outdated="isOutdated">
      <li v-if="optimise.isPossible && !optimise.isSettled">
        <OfferButton
          title="Optimise…"
          rest="Look for a better order of work in the whole shop."
          @click="runCommand('optimise')"
        />
      </li>
    </OfferList>
    <p v-else class="muted">{{ failure ?? 'Trying changes…' }}</p>
    <template v-if="why?.conflict">
      <h3 class="muted">Why it is done no sooner</h3>
      <ConflictSum :conflict="why.conflict" />
    </template>
  </div>
</template>

<style scoped>
.order {
  gap: 6px;
  padding: 8px 12px 12px;
}
.headline {
  gap: 2px;
}
.headline .button {
  width: 22px;
  height: 22px;
  margin-left: -7px;
  padding: 0;
}
h3 {
  font-size: 12px;
}
</style>
