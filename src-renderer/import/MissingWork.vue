<script setup lang="ts">
import { computed } from 'vue';
import { counted, listed } from '../../solver/window/text';
import type { Missing } from '../../src-main/formats/in/merge/merge';
import type { Fate, ImportOptions } from '../../src-main/formats/in/options';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import VirtualList from '../controls/VirtualList.vue';

const ROW_HEIGHT = 30;
const MOST_ROWS = 3.5;
const FATE_NAMES: Record<Fate, string> = { done: 'Done', cancelled: 'Cancelled', keep: 'Keep' };

/** Unless it `isAsked`, the work is kept until the user says otherwise. */
const props = defineProps<{ missing: readonly Missing[]; isAsked: boolean }>();
const options = defineModel<ImportOptions>({ required: true });

const question = computed(() => {
  const whole = props.missing.filter(({ steps }) => steps.length === 0).length;
  const steps = props.missing.reduce((sum, each) => sum + each.steps.length, 0);
  const parts = [
    ...(whole > 0 ? [counted(whole, props.isAsked ? 'order' : 'product')] : []),
    ...(steps > 0 ? [counted(steps, 'step')] : []),
  ];
  return `The list lacks ${parts.join(' and ')}. Done, cancelled or keep?`;
});

const fateOf = ({ id }: Missing): Fate | undefined =>
  options.value.missingByOrder?.[id] ?? options.value.missing ?? (props.isAsked ? undefined : 'keep');

const common = computed(() => {
  const fates = new Set(props.missing.map(fateOf));
  return fates.size === 1 ? [...fates][0] : undefined;
});

function chooseForAll(missing: Fate | undefined): void {
  options.value = { ...options.value, missing, missingByOrder: undefined };
}

function chooseFor({ id }: Missing, fate: Fate | undefined): void {
  if (fate)
    options.value = { ...options.value, missingByOrder: { ...options.value.missingByOrder, [id]: fate } };
}
</script>

<template>
  <section class="missing" aria-label="Not in the list">
    <div class="inline all">
      <h3>{{ question }}</h3>
      <span class="muted push">All:</span>
      <ChoiceGroup
        :model-value="common as Fate"
        label="All that the list lacks"
        :choices="FATE_NAMES"
        @update:model-value="chooseForAll"
      />
    </div>
    <div class="pane" :style="{ height: `${Math.min(missing.length, MOST_ROWS) * ROW_HEIGHT}px` }">
      <VirtualList v-slot="{ item }" :items="missing" :row-height="ROW_HEIGHT">
        <div class="inline row">
          <span class="name clip">{{ item.name }}</span>
          <span class="muted clip">{{ item.steps.length > 0 ? listed(item.steps, 6) : 'all of it' }}</span>
          <ChoiceGroup
            class="push"
            :model-value="fateOf(item) as Fate"
            :label="item.name"
            :choices="FATE_NAMES"
            @update:model-value="chooseFor(item, $event)"
          />
        </div>
      </VirtualList>
    </div>
  </section>
</template>

<style scoped>
.missing {
  flex: none;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 8px;
}
.all {
  padding: 4px 10px;
  border-bottom: 1px solid var(--line);
  background: var(--sunken);
}
.pane {
  flex: none;
}
.row {
  width: 100%;
  height: 100%;
  padding: 0 10px;
}
.name {
  flex: none;
  min-width: 90px;
  max-width: 260px;
}
</style>
