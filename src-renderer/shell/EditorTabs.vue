<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, ref, type Component } from 'vue';
import type { ConstraintKind } from '../../solver/window/answers';
import { shapeOf, type Machine } from '../../solver/window/plan';
import CalendarView from '../calendar/CalendarView.vue';
import { isDialogOpen } from '../controls/focus';
import MachinesView from '../machines/MachinesView.vue';
import ConvertDialog from '../matrix/ConvertDialog.vue';
import ModelView from '../model/ModelView.vue';
import ProductsTab from '../orders/ProductsTab.vue';
import RulesView from '../rules/RulesView.vue';
import { onCommand } from '../state/commands';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSchedule } from '../state/schedule';
import { useSelection, VIEWS, type View } from '../state/selection';
import WhatIfView from '../what-if/WhatIfView.vue';
import { finishTyping } from './connect';

const TABS: Record<View, { title: string; content: Component; holds?: ConstraintKind[] }> = {
  products: {
    title: 'Orders',
    content: ProductsTab,
    holds: ['due', 'notBefore', 'release', 'needs', 'pinned', 'maxWait'],
  },
  machines: { title: 'Machines', content: MachinesView, holds: ['availableFrom', 'startBy'] },
  rules: { title: 'Rules', content: RulesView, holds: ['minGap', 'maxGap', 'coordination'] },
  calendar: { title: 'Calendar', content: CalendarView },
  'what-if': { title: 'What-if', content: WhatIfView },
  model: { title: 'Model', content: ModelView },
};

const plan = usePlan();
const schedule = useSchedule();
const selection = useSelection();

const blamedKinds = computed(() => {
  const kinds = new Set(schedule.blame.map((part) => part.slice(0, part.indexOf(' '))));
  // Nearly every late order goes back to the plan's start, which is nothing to mend under Machines.
  const isHeldBack = ({ id, availableFrom }: Machine): boolean =>
    availableFrom !== undefined && selection.isBlamed(id, 'availableFrom');
  if (kinds.has('availableFrom') && !plan.viewed.machines.some(isHeldBack)) kinds.delete('availableFrom');
  return kinds;
});

const hasConflict = Object.fromEntries(
  VIEWS.map((view) => [view, computed(() => TABS[view].holds?.some((kind) => blamedKinds.value.has(kind)))]),
);

const shape = computed(() => shapeOf(plan.viewed));
const titleOf = (view: View): string =>
  view === 'products' && shape.value === 'matrix' ? 'Products' : TABS[view].title;

const isConverting = ref(false);
onCommand((name) => {
  if (name !== 'convertToSteps' || isDialogOpen()) return;
  finishTyping();
  isConverting.value = plan.base.products.some(({ durations }) => durations);
  if (!isConverting.value)
    useMessages().tell('There is nothing to convert: this plan has no products in a matrix.');
});
</script>

<template>
  <TabsRoot v-model="selection.view" class="pane">
    <div class="toolbar">
      <TabsList class="tabs" aria-label="Parts of the plan">
        <TabsTrigger v-for="view in VIEWS" :key="view" :value="view" class="tab">
          {{ titleOf(view) }}
          <TriangleAlert
            v-if="hasConflict[view].value"
            class="danger"
            role="img"
            :aria-label="schedule.trouble?.setAsideCount ? 'has a conflict' : 'has to do with lateness'"
          />
        </TabsTrigger>
      </TabsList>
      <div id="view-tools" class="tools inline push" />
    </div>
    <TabsContent v-for="view in VIEWS" :key="view" :value="view" class="content" tabindex="-1">
      <component :is="TABS[view].content" />
    </TabsContent>
    <ConvertDialog v-if="isConverting" @close="isConverting = false" />
  </TabsRoot>
</template>

<style scoped>
/* In a narrow window the tools take a line of their own. */
.toolbar {
  flex-wrap: wrap;
  row-gap: 0;
  height: auto;
  padding-left: 4px;
}
.tabs {
  display: flex;
  height: 37px;
}
.tab {
  display: flex;
  align-items: center;
  gap: 3px;
  margin-bottom: -1px;
  padding: 0 9px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font-weight: 550;
}
.tab:hover,
.tab[data-state='active'] {
  color: var(--ink);
}
.tab[data-state='active'] {
  border-bottom-color: var(--accent);
}
.tab svg {
  width: 12px;
  height: 12px;
}
.tools {
  gap: 4px;
  height: 36px;
}
.content[data-state='active'] {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  outline: none;
}
</style>
