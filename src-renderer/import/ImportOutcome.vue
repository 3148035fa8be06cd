<script setup lang="ts">
import { computed } from 'vue';
import { nameOf, type Machine } from '../../solver/window/plan';
import { counted, describeChange, listed, severalAtOnce, Wording } from '../../solver/window/text';
import type { Updated } from '../../src-main/formats/in/update';
import { useHost } from '../state/host';
import { usePlan } from '../state/plan';
import { crowdingIn, outcomeTitle } from './outcome';

const MOST_CHANGES = 200;
const MOST_NOTICES = 20;

const props = defineProps<{ imported: Updated; isUpdate: boolean }>();
defineEmits<{ useSteps: [] }>();
const host = useHost();
const plan = usePlan();

const crowding = computed(() =>
  props.imported.isRouted === undefined ? undefined : crowdingIn(props.imported.plan),
);

const lines = computed(() => {
  const { plan: next, changes } = props.imported;
  if (props.isUpdate) {
    const after = new Wording(next, host.startup.locale);
    return changes.slice(0, MOST_CHANGES).map((change) => describeChange(change, plan.words, after));
  }
  const named = (machines: Machine[]): string => listed(machines, 16, nameOf);
  const ways = new Set(next.machines.map(severalAtOnce));
  return [...ways].map(
    (way) =>
      `Machines, ${way ?? 'one job at a time'}: ${named(next.machines.filter((each) => severalAtOnce(each) === way))}`,
  );
});
</script>

<template>
  <div v-if="crowding" class="callout inline">
    <p class="selectable">
      <strong>{{ crowding }}</strong>
      {{
        imported.isRouted
          ? 'That suits an oven. For one job at a time, change “Takes jobs” under Machines.'
          : 'That suits an oven. A product would also be on all its machines at once.'
      }}
    </p>
    <button v-if="!imported.isRouted" type="button" class="button push" @click="$emit('useSteps')">
      Read as steps, one job at a time
    </button>
  </div>
  <div>
    <h3>{{ outcomeTitle(imported, isUpdate) }}</h3>
    <p v-if="imported.summary" class="selectable">{{ imported.summary.headline }}</p>
    <ul v-if="lines.length > 0" class="changes muted selectable" tabindex="0" aria-label="What will change">
      <li v-for="(line, at) in lines" :key="at">{{ line }}</li>
    </ul>
  </div>
  <ul v-if="imported.notices.length > 0" class="callout selectable" aria-label="Notes">
    <li v-for="notice in imported.notices.slice(0, MOST_NOTICES)" :key="notice">{{ notice }}</li>
    <li v-if="imported.notices.length > MOST_NOTICES">
      And {{ counted(imported.notices.length - MOST_NOTICES, 'more note') }}.
    </li>
  </ul>
</template>

<style scoped>
.changes {
  max-height: 76px;
  margin: 0 -6px;
  padding: 2px 6px;
  overflow: auto;
}
.button {
  flex: none;
}
</style>
