<script setup lang="ts">
import { computed } from 'vue';
import { useSelection } from '../state/selection';
import { useExplanation } from '../state/use-explanation';
import SumTable from './SumTable.vue';

const selection = useSelection();
const asked = useExplanation(({ scenario }) => {
  const { machine, product } = selection;
  return machine === undefined && product === undefined ? null : { kind: 'why', scenario, machine, product };
});

const told = computed(() => {
  const why = asked.result.value?.value;
  const solved = asked.result.value?.solved;
  if (!why || !solved?.schedule) return null;
  const { words, story, schedule } = solved;
  const { time } = words;
  const { machine, product, soonest, latest, growth } = why;
  const name = words.machine(machine);
  const edge = product === null ? 'start' : 'finish';
  const [verb, from] = [product === null ? 'start' : 'be done', time.moment(soonest, edge)];
  const room =
    growth && (growth.by === Infinity ? 'any time longer' : `up to ${time.span(growth.by)} longer`);
  const work = growth && `${words.product(growth.product)} on ${name}`;
  return {
    headline:
      product === null
        ? `${name} starts ${time.moment(schedule.start[machine], 'start')}`
        : `${words.product(product)} is done ${time.moment(schedule.done[product], 'finish')}, when ${name} is done with it`,
    range:
      soonest === latest
        ? 'It cannot move.'
        : latest === Infinity
          ? `It can ${verb} at any time from ${from}.`
          : `It can ${verb} from ${from} to ${time.moment(latest, edge)}, a range of ${time.span(latest - soonest)}.`,
    growth:
      growth &&
      (growth.by === 0
        ? `${work} cannot take any longer.`
        : `${work} can take ${room} and the plan still fits.`),
    chains: [
      why.heldBack && { title: `Why ${name} starts no sooner`, lines: story.chainSum(why.heldBack) },
      why.deadline && {
        title: `Why ${name} must start by ${time.moment(schedule.latestStart[machine], 'start')}`,
        lines: story.chainSum(why.deadline).slice(1),
      },
    ].filter((chain) => chain !== null),
  };
});
</script>

<template>
  <section class="pane" aria-label="Why this time">
    <div class="toolbar"><h2>Why this time</h2></div>
    <div v-if="told" class="scroll padded stack" :class="{ outdated: asked.isOutdated.value }" tabindex="0">
      <p class="selectable">
        <strong>{{ told.headline }}.</strong> {{ told.range }} {{ told.growth }}
      </p>
      <div v-for="chain in told.chains" :key="chain.title">
        <h3>{{ chain.title }}</h3>
        <SumTable :lines="chain.lines" />
      </div>
    </div>
    <p v-else-if="asked.failure.value" class="empty">{{ asked.failure.value }}</p>
    <p v-else-if="asked.result.value" class="empty">This product has no time on any machine yet.</p>
    <p v-else-if="!asked.isOutdated.value" class="empty">
      Select a machine or a product to see what fixes its time, and how far it can move.
    </p>
  </section>
</template>

<style scoped>
h3 {
  margin-bottom: 2px;
  color: var(--muted);
  font-size: 12px;
}
</style>
