<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import { allSteps, momentsOf, type Bound } from '../../solver/window/plan';
import type { Updated } from '../../src-main/formats/in/update';
import TextField from '../controls/TextField.vue';
import { likelyNow } from '../progress/likely-now';
import { usePlan } from '../state/plan';

const props = defineProps<{ now: Bound | undefined; imported: Updated | null }>();
const emit = defineEmits<{ choose: [now: Bound | undefined] }>();
const plan = usePlan();

const offered = shallowRef(likelyNow(plan.viewed, Date.now()));
const isSettled = ref(false);

/** Now cannot be before anything that has happened. */
function afterAllReports({ plan: next }: Updated, now: Bound): Bound {
  const moments = momentsOf(next);
  return allSteps(next.products)
    .flatMap(({ started, finished }) => finished ?? started ?? [])
    .reduce(
      (latest, fact) => (moments.timeOf(fact, 'start') > moments.timeOf(latest, 'start') ? fact : latest),
      now,
    );
}

// A list that tells what has been done is a later one.
watch(
  () => props.imported,
  (imported) => {
    if (!imported || isSettled.value) return;
    offered.value = afterAllReports(imported, offered.value);
    if (imported.hasProgress && offered.value !== (plan.viewed.now ?? 0)) choose(offered.value);
  },
  { immediate: true },
);

function choose(now: Bound | undefined): void {
  isSettled.value = true;
  offered.value = now ?? offered.value;
  emit('choose', now);
}
</script>

<template>
  <div class="inline">
    <label class="inline">
      <input
        type="checkbox"
        :checked="now !== undefined"
        @change="choose(now === undefined ? offered : undefined)"
      />
      Move now to
    </label>
    <TextField
      label="Now"
      :text="plan.time.editableBound(offered, 'start')"
      :accept="(text) => choose(plan.entry.bound(text, 'now', offered))"
    />
    <span class="muted">
      What has not begun is scheduled from {{ plan.time.bound(now ?? plan.viewed.now ?? 0, 'start') }}, in the
      order already planned.
    </span>
  </div>
</template>

<style scoped>
label {
  flex: none;
}
:deep(.field) {
  flex: none;
  width: 150px;
}
</style>
