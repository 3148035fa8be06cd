<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, ref } from 'vue';
import type { Way } from '../../solver/window/answers';
import { attempt, freshId, InputError, nameOf } from '../../solver/window/plan';
import SearchPicker, { type PickerOption } from '../controls/SearchPicker.vue';
import { blankRush, useDrafts } from '../state/drafts';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import { useExplanation } from '../state/use-explanation';
import { addScenario } from '../what-if/scenarios';
import { draftLike, isRouted, orderOf } from './draft';
import QuoteChoices from './QuoteChoices.vue';
import RushSteps from './RushSteps.vue';

const emit = defineEmits<{ added: [] }>();
const plan = usePlan();
const messages = useMessages();
const selection = useSelection();
const { rush } = storeToRefs(useDrafts());
const id = ref(freshId('p'));
const picked = ref<Way>();

const hasSteps = computed(() => isRouted(rush.value, plan.viewed));
const source = computed(() => plan.viewed.products.find((product) => product.id === rush.value.like));
const families = computed(() =>
  [...new Set(plan.viewed.products.flatMap(({ family }) => family ?? []))].sort(),
);
const order = computed(() => attempt(() => orderOf(rush.value, id.value, plan.viewed, plan.entry)));

const { result, failure, isOutdated } = useExplanation(({ scenario }) =>
  order.value && !(order.value instanceof InputError)
    ? { kind: 'quotes', scenario, order: order.value }
    : null,
);
/** Until one is picked, the soonest date that hurts nobody. */
const chosen = computed(() => {
  const dated = result.value?.value.filter(({ date }) => date !== null) ?? [];
  const harmless = dated.findLast(({ harm }) => harm === null);
  return (
    dated.find(({ way }) => way === picked.value) ??
    dated.find(({ date }) => date === harmless?.date) ??
    dated[0]
  );
});

const sources = (): PickerOption[] =>
  plan.viewed.products.map((product, at) => ({
    value: product.id,
    text: plan.words.productWithDetails(at),
  }));

function copyFrom(like: string): void {
  const product = plan.viewed.products.find((each) => each.id === like);
  if (product) rush.value = draftLike(rush.value, product, plan.entry);
}

function accept(asScenario: boolean): void {
  if (!chosen.value || !order.value || order.value instanceof InputError) return;
  const { changes, date } = chosen.value;
  const name = nameOf(order.value);
  if (asScenario) addScenario(name, changes);
  else plan.change('Add rush order', changes);
  messages.tell(`${name} is due ${date}.`);
  selection.select({ product: id.value });
  id.value = freshId('p');
  picked.value = undefined;
  rush.value = blankRush();
  if (asScenario) emit('added');
}
</script>

<template>
  <div v-if="plan.viewed.machines.length > 0" class="rush">
    <div class="draft scroll padded">
      <div class="form">
        <label>Name <input v-model="rush.name" class="field" /></label>
        <span aria-hidden="true">Same as</span>
        <SearchPicker
          label="Same as"
          :value="rush.like"
          :text="source ? plan.words.named('products', source.id) : ''"
          :options="sources"
          @pick="copyFrom"
        />
        <label v-if="hasSteps"
          >Quantity <input v-model="rush.quantity" class="field" placeholder="1"
        /></label>
        <label>Material from <input v-model="rush.material" class="field" placeholder="In stock" /></label>
        <label v-if="families.length > 0">
          Family
          <select v-model="rush.family" class="field">
            <option value="">None</option>
            <option v-for="family in families" :key="family">{{ family }}</option>
          </select>
        </label>
        <p v-if="source?.needs?.length" class="callout">
          The parts that {{ nameOf(source) }} needs are not made again. Give their date as “Material from”.
        </p>
      </div>
      <RushSteps v-model="rush.steps" :is-routed="hasSteps" />
    </div>
    <div class="answer pane" :class="{ outdated: isOutdated }" :aria-busy="isOutdated" aria-live="polite">
      <p v-if="order instanceof InputError" class="empty danger">{{ order.message }}</p>
      <template v-else-if="result">
        <QuoteChoices
          class="scroll"
          :quotes="result.value"
          :model-value="chosen?.way"
          @update:model-value="picked = $event"
        />
        <div class="inline">
          <button class="button primary" :disabled="isOutdated || !chosen" @click="accept(false)">
            Add to the plan
          </button>
          <button class="button" :disabled="isOutdated || !chosen" @click="accept(true)">
            Try as a scenario
          </button>
        </div>
      </template>
      <p v-else-if="failure" class="empty danger">{{ failure }}</p>
      <p v-else-if="isOutdated" class="empty">Working out the dates…</p>
      <p v-else class="empty">
        Type how long the order takes on each machine, or choose one that it is the same as. The dates that
        you can promise appear here.
      </p>
    </div>
  </div>
  <p v-else class="empty">Add a machine first.</p>
</template>

<style scoped>
.rush {
  display: grid;
  flex: 1;
  grid-template-columns: min(64%, 720px) minmax(0, 460px);
  grid-template-rows: minmax(0, 1fr);
  min-height: 0;
}
.draft {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 5fr);
  align-items: start;
  gap: 14px;
}
.form {
  gap: 4px 8px;
}
.callout {
  grid-column: 1 / -1;
  font-size: 12px;
}
.answer {
  gap: 6px;
  padding: 8px 10px 6px;
  border-left: 1px solid var(--line);
}
.answer .scroll {
  flex: 0 1 auto;
}
.empty.danger {
  color: var(--danger);
}
</style>
