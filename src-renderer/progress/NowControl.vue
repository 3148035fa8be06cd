<script setup lang="ts">
import { Clock } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { attempt, InputError, isFinished, withNow } from '../../solver/window/plan';
import { isDialogOpen } from '../controls/focus';
import type { MenuItem } from '../controls/menu-item';
import MenuButton from '../controls/MenuButton.vue';
import { onCommand, runCommand } from '../state/commands';
import { usePlan } from '../state/plan';
import MoveNowDialog from './MoveNowDialog.vue';
import { clearFinished, record } from './report';
import ReportDialog from './ReportDialog.vue';
import { useReportRequest } from './requests';

const plan = usePlan();
const reporting = useReportRequest();
const isMoving = ref(false);

const nowText = computed(() => {
  const { now } = plan.viewed;
  const text = now === undefined ? undefined : attempt(() => plan.time.bound(now, 'start'));
  return text instanceof InputError ? String(now) : text;
});

const items = (): MenuItem[] => [
  { label: 'Move now to…', run: () => runCommand('moveNow') },
  {
    label: 'Clear out finished orders…',
    isDisabled: !plan.viewed.products.some(isFinished),
    run: clearFinished,
  },
  {
    label: 'Remove now',
    isDisabled: plan.viewed.now === undefined,
    run: () => record('Remove now', (viewed) => withNow(viewed, undefined)),
  },
];

// A dialog works on the plan as it found it, so it must not outlive an undo from the menu.
watch(
  () => plan.viewed,
  () => {
    isMoving.value = false;
    reporting.request = null;
  },
  { flush: 'sync' },
);

onCommand((name) => {
  if (isDialogOpen()) return;
  if (name === 'moveNow') isMoving.value = true;
  if (name === 'clearFinished') void clearFinished();
});
</script>

<template>
  <MenuButton :items="items" look="quiet"><Clock />{{ nowText ? `Now ${nowText}` : 'Now' }}</MenuButton>
  <MoveNowDialog v-if="isMoving" @close="isMoving = false" />
  <ReportDialog v-if="reporting.request" :request="reporting.request" @close="reporting.request = null" />
</template>
