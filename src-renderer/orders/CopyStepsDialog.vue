<script setup lang="ts">
import { computed, ref } from 'vue';
import { nameOf, type Product } from '../../solver/window/plan';
import { someOf } from '../../solver/window/text';
import AppDialog from '../controls/AppDialog.vue';
import SearchPicker, { type PickerOption } from '../controls/SearchPicker.vue';
import type { Sheet } from '../grid/sheet';
import { usePlan } from '../state/plan';
import { withStepsOf } from './order-edits';

const props = defineProps<{
  sheet: Sheet;
  /** The places in the plan of the orders that get the steps. */
  places: readonly number[];
}>();
const emit = defineEmits<{ close: [] }>();

const { products, machines } = props.sheet.plan;
const targets = new Set(props.places.map((place) => products[place]));
const sources = products.filter((order) => order.steps?.length && !targets.has(order));
const [firstTarget] = targets;
const firstDetail = ({ details = {} }: Product): string | undefined => Object.values(details).at(0);

/** The likeliest is the latest order for the same part, and else the one above. */
const likeliest =
  sources.findLast((order) => firstDetail(order) && firstDetail(order) === firstDetail(firstTarget)) ??
  products.slice(0, props.places[0]).findLast(({ steps }) => steps?.length);
const chosen = ref((likeliest ?? sources.at(0))?.id);
const source = computed(() => sources.find(({ id }) => id === chosen.value));

const { words } = usePlan();
const optionFor = ({ id }: Product): PickerOption => ({
  value: id,
  text: words.productWithDetails(words.placeOf('products', id) ?? 0),
});

const route = computed(() =>
  source.value?.steps?.map(({ name, machine, group }) => {
    const place = machines.find(({ id }) => id === machine);
    return [name, place ? nameOf(place) : group].filter(Boolean).join(' on ') || 'A blank step';
  }),
);

function copy(): void {
  emit('close');
  if (source.value) props.sheet.carryOut('Copy steps', withStepsOf(props.sheet, source.value, props.places));
}
</script>

<template>
  <AppDialog
    :title="`Copy steps to ${someOf([...targets].map(nameOf), 2)}`"
    @close="emit('close')"
    @submit="copy"
  >
    <template v-if="source">
      <div class="form">
        <span>From</span>
        <SearchPicker
          label="Copy from"
          v-bind="optionFor(source)"
          :options="() => sources.map(optionFor)"
          @pick="chosen = $event"
        />
      </div>
      <ol class="route">
        <li v-for="(text, at) in route" :key="at">{{ text }}</li>
      </ol>
      <p class="muted">
        Times and waits are copied, and pins and progress are not. They replace any steps there.
      </p>
    </template>
    <p v-else>No other order has steps yet.</p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!source" data-autofocus>Copy steps</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.route {
  padding-left: 22px;
  list-style: decimal;
}
</style>
