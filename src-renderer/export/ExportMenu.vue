<script setup lang="ts">
import { until } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { Timetable } from '../../solver/window/answers';
import { withUnplacedSteps, withUnreadCells, type PaperChoice } from '../../solver/window/text';
import type { ExportFormat } from '../../src-main/app/bridge';
import { isDialogOpen } from '../controls/focus';
import MenuButton from '../controls/MenuButton.vue';
import type { MenuItem } from '../controls/menu-item';
import { finishTyping } from '../shell/connect';
import { onCommand, runCommand } from '../state/commands';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import PaperDialog from './PaperDialog.vue';

type Format = ExportFormat | 'print';

const host = useHost();
const plan = usePlan();
const schedule = useSchedule();
const messages = useMessages();

const paper = shallowRef<{ format: 'pdf' | 'print'; timetable: Timetable } | null>(null);

const items = computed((): MenuItem[] => [
  ...host.startup.exportFormats.map(({ format, name }) => ({
    label: `${name}…`,
    run: () => runCommand(`export ${format}`),
  })),
  { label: 'Print…', keys: 'CmdOrCtrl+P', startsGroup: true, run: () => runCommand('print') },
]);

/** Null if the export will be refused, since nobody should make choices only to hear that. */
function printable(): Timetable | null {
  const isIncomplete = withUnreadCells(plan.viewed).length + withUnplacedSteps(plan.viewed).length > 0;
  return isIncomplete || schedule.trouble?.lateBy === null ? null : (schedule.solved?.timetable ?? null);
}

/** Late orders are everyday life in a shop, but a late matrix plan is rarely meant to go out. */
async function mayGoOut(format: Format): Promise<boolean> {
  const lateBy = schedule.trouble?.lateBy ?? null;
  if (lateBy === null || plan.viewed.products.some(({ steps }) => steps)) return true;
  return messages.prompt({
    title: 'This plan does not fit',
    text: `The least-late schedule misses due dates by up to ${plan.time.span(lateBy)}. It will be marked as late.`,
    action: `${format === 'print' ? 'Print' : 'Export'}, marked as late`,
  });
}

async function send(format: Format, choice?: PaperChoice): Promise<void> {
  paper.value = null;
  const allowLate = (schedule.trouble?.lateBy ?? null) !== null;
  await host.act({ kind: 'export', format, scenario: plan.scenario?.name ?? null, allowLate, paper: choice });
}

async function exportAs(format: Format): Promise<void> {
  finishTyping();
  await until(() => schedule.isCurrent).toBe(true);
  if (!(await mayGoOut(format))) return;
  const timetable = printable();
  if (timetable && (format === 'pdf' || format === 'print')) paper.value = { format, timetable };
  else await send(format);
}

onCommand(async (name) => {
  if (plan.document === null || isDialogOpen()) return;
  const format = host.startup.exportFormats.find((each) => name === `export ${each.format}`)?.format;
  if (format || name === 'print') await exportAs(format ?? 'print');
});
</script>

<template>
  <MenuButton :items="items" look="primary">Export</MenuButton>
  <PaperDialog v-if="paper" v-bind="paper" @send="send" @close="paper = null" />
</template>
