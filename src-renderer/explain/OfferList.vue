<script setup lang="ts">
import type { Offer } from '../../solver/window/text';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import OfferButton from './OfferButton.vue';

const props = defineProps<{
  offers: readonly Offer[];
  /** What one of them is called, also in the undo list. */
  kind: 'Rescue' | 'Mend';
  isOutdated: boolean;
}>();
const plan = usePlan();
const messages = useMessages();

function apply(title: string, changes: Offer['changes']): void {
  plan.change(props.kind, changes);
  messages.tell(`Done: ${title}.`);
}
</script>

<template>
  <ul class="offers" :class="{ outdated: isOutdated }" :aria-label="`${kind}s`">
    <li v-for="{ changes, ...offer } in offers" :key="offer.title">
      <OfferButton v-bind="offer" :disabled="isOutdated" @click="apply(offer.title, changes)" />
    </li>
    <slot />
  </ul>
</template>

<style scoped>
.offers {
  display: grid;
  gap: 5px;
}
</style>
