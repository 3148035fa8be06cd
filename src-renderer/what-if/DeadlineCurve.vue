<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { CurvePoint } from '../../solver/window/answers';
import { hasOneStart, isFinished, Timeline, type Edge } from '../../solver/window/plan';
import ItemPicker from '../controls/ItemPicker.vue';
import { useHost } from '../state/host';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection } from '../state/selection';
import { useExplanation } from '../state/use-explanation';
import CurvePlot from './CurvePlot.vue';

const host = useHost();
const plan = usePlan();
const schedule = useSchedule();
const selection = useSelection();
const pointed = shallowRef<CurvePoint>();

const product = computed({
  get: () =>
    selection.product ??
    (
      plan.viewed.products.find((each) => each.due !== undefined && !isFinished(each)) ??
      plan.viewed.products[0]
    )?.id,
  set: (id) => selection.select({ product: id }),
});
/** The machines on which the product has work left to start, with the most telling one first. */
const route = computed(() => {
  const { solved } = schedule;
  const place = solved?.words.placeOf('products', product.value);
  if (!solved?.timetable || place === undefined) return [];
  const left = solved.timetable.ofProduct(place).filter(({ state }) => state === 'planned');
  const ids = left.map((operation) => solved.plan.machines[operation.machine].id);
  return left[0]?.step ? ids : ids.reverse();
});
const machine = computed({
  get: () => selection.machine ?? route.value[0] ?? plan.viewed.machines[0]?.id,
  set: (id) => selection.select({ product: product.value, machine: id }),
});

const { result, failure, isOutdated } = useExplanation(({ scenario }) =>
  product.value && machine.value
    ? { kind: 'curve', scenario, product: product.value, machine: machine.value }
    : null,
);
const charted = computed(() => result.value?.solved.plan ?? plan.viewed);
const timeline = computed(() => new Timeline(charted.value));
const present = computed(() => {
  const due = charted.value.products.find(({ id }) => id === product.value)?.due;
  return due === undefined ? Infinity : timeline.value.timeOf(due, 'finish');
});

const startTitle = computed(() => {
  const name = plan.words.named('machines', machine.value);
  if (plan.viewed.machines.some((each) => each.id === machine.value && hasOneStart(each)))
    return `${name} must start by`;
  if (!route.value.includes(machine.value)) return `The next job on ${name} must start by`;
  return `${plan.words.named('products', product.value)} must start on ${name} by`;
});

const timeText = (time: number, edge: Edge): string =>
  (result.value?.solved.words ?? plan.words).time.at(timeline.value.momentOf(time, edge), edge);
const dueText = (time: number): string => timeText(time, 'finish');
const startText = (time: number): string => (time < Infinity ? timeText(time, 'start') : 'any time');

async function adopt({ due }: CurvePoint): Promise<void> {
  // The curve in view may still be that of the product chosen before.
  if (isOutdated.value) return;
  const asked = plan.base;
  const reply = await host.ask({
    kind: 'setDue',
    scenario: plan.scenario?.name ?? null,
    product: product.value,
    due,
  });
  if (reply.status === 'answered' && plan.base === asked) plan.change('Move due date', reply.value);
}
</script>

<template>
  <div v-if="product && machine" class="pane">
    <div class="choice inline">
      Due date of
      <ItemPicker
        v-model="product"
        :label="plan.words.thing === 'order' ? 'Order' : 'Product'"
        list="products"
      />
      against
      <ItemPicker v-model="machine" label="Machine" list="machines" />
    </div>
    <template v-if="result && result.value.length > 0">
      <div class="plots" :class="{ outdated: isOutdated }">
        <CurvePlot
          v-model="pointed"
          :title="startTitle"
          measure="latestStart"
          :points="result.value"
          :present="present"
          :due-text="dueText"
          :text="startText"
          @adopt="adopt"
        />
        <CurvePlot
          v-model="pointed"
          title="Total slack of all work"
          measure="totalSlack"
          :points="result.value"
          :present="present"
          :due-text="dueText"
          :text="(ticks) => plan.time.roughSpan(ticks)"
          @adopt="adopt"
        />
      </div>
      <p class="readout clip" role="status">
        <template v-if="pointed">
          Due {{ dueText(pointed.due) }}: must start by {{ startText(pointed.latestStart) }}, total slack
          {{ plan.time.roughSpan(pointed.totalSlack) }}. Click to adopt.
        </template>
        <template v-else>
          In this order of work, the soonest you can promise is
          <strong>{{ dueText(result.value[0].due) }}</strong>. Click on a curve to adopt a date.
        </template>
      </p>
    </template>
    <p v-else-if="result" class="empty">
      No due date for this {{ plan.words.thing }} gives a schedule. Give it a time on a machine, or mend the
      other conflicts first.
    </p>
    <p v-else-if="failure" class="empty">{{ failure }}</p>
  </div>
  <p v-else class="empty">Add a machine and some work first.</p>
</template>

<style scoped>
.choice {
  padding: 8px 12px 4px;
  white-space: nowrap;
}
.plots {
  display: flex;
  flex: 1;
  gap: 16px;
  min-height: 0;
  padding: 0 4px;
}
.readout {
  flex: none;
  padding: 0 12px 6px;
  font-size: 12px;
}
</style>
