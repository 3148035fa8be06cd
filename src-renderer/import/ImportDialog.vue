<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { DAY_SHIFT, freshId, shapeOf } from '../../solver/window/plan';
import { shiftsText } from '../../solver/window/text';
import type { ImportOptions } from '../../src-main/formats/in/options';
import type { UpdateSummary } from '../../src-main/formats/in/update-summary';
import CalendarBasics from '../calendar/CalendarBasics.vue';
import AppDialog from '../controls/AppDialog.vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import type { Source } from './import-store';
import ImportOutcome from './ImportOutcome.vue';
import { useMappings } from './mappings';
import MissingWork from './MissingWork.vue';
import MoreFiles from './MoreFiles.vue';
import NowChoice from './NowChoice.vue';
import { outcomeTitle } from './outcome';
import ReadingChoices from './ReadingChoices.vue';
import SheetsPreview from './SheetsPreview.vue';
import SummaryDialog from './SummaryDialog.vue';
import { usePreview } from './use-preview';

const props = defineProps<{ source: Source }>();
const emit = defineEmits<{ close: [] }>();
const host = useHost();
const plan = usePlan();
const messages = useMessages();

const hasWork = plan.viewed.products.length > 0;
const hasOrders = hasWork && shapeOf(plan.viewed) === 'steps';
const target = ref<'new' | 'update'>(
  plan.document !== null && (hasWork || props.source.isPasted) ? 'update' : 'new',
);
const isUpdate = computed(() => target.value === 'update');
const options = shallowRef<ImportOptions>({});
const { preview, isReading, isRemembered } = usePreview(() => props.source, options, isUpdate);
/** Set once the update is made, when it takes the preview's place. */
const summary = shallowRef<UpdateSummary>();

const { shifts: openShifts = [] } = plan.viewed.calendar ?? {};
const usualShifts = openShifts.length > 0 ? openShifts : [DAY_SHIFT];

function choose(chosen: ImportOptions): void {
  options.value = { ...options.value, ...chosen };
}
watch(target, () => choose({ now: undefined }));

const imported = computed(() =>
  preview.value && 'plan' in preview.value.result ? preview.value.result : null,
);
const missing = computed(() => imported.value?.missing ?? []);
/** A list of orders is a whole one, so what it lacks is asked about. A sheet for a matrix is often a part. */
const isUnanswered = computed(
  () =>
    hasOrders &&
    !options.value.missing &&
    missing.value.some(({ id }) => !options.value.missingByOrder?.[id]),
);
const canImport = computed(() => imported.value !== null && !isReading.value && !isUnanswered.value);

async function accept(): Promise<void> {
  const result = imported.value;
  if (!result || !canImport.value) return;
  if (isUpdate.value) plan.replaceByImport('Import', result.plan);
  else if (await host.act({ kind: 'new' }))
    plan.replaceByImport('Import', { id: freshId('plan'), ...result.plan });
  else return;
  if (preview.value?.mapping) useMappings().remember(preview.value.mapping);
  summary.value = result.summary;
  if (result.summary) return;
  messages.tell(`Imported. ${outcomeTitle(result, isUpdate.value)}.`);
  emit('close');
}

function readAfresh(): void {
  options.value = { calendar: options.value.calendar };
  isRemembered.value = false;
}

function close(): void {
  if (isReading.value) host.cancel();
  emit('close');
}
</script>

<template>
  <SummaryDialog v-if="summary" :summary="summary" @close="emit('close')" />
  <AppDialog v-else :title="`Import: ${source.name}`" is-wide @close="close" @submit="accept">
    <template v-if="preview">
      <p v-if="isRemembered" class="inline muted">
        Read as you corrected the last file with these headings.
        <button type="button" class="button quiet" @click="readAfresh">Read it afresh</button>
      </p>
      <ReadingChoices v-model="options" :preview="preview" />
      <SheetsPreview
        v-if="preview.table"
        v-model="options"
        :table="preview.table"
        :is-short="missing.length > 0"
      />
      <p v-if="imported?.workedRow" class="selectable">
        <span class="muted">For example, </span>{{ imported.workedRow }}
      </p>
      <div v-if="options.calendar && !(isUpdate && plan.viewed.calendar)" class="calendar">
        <CalendarBasics :model-value="options.calendar" @update:model-value="choose({ calendar: $event })" />
        <label class="inline">
          <input
            type="checkbox"
            :checked="!options.calendar.shifts?.length"
            @change="
              choose({
                calendar: { ...options.calendar, shifts: options.calendar.shifts?.length ? [] : usualShifts },
              })
            "
          />
          Work around the clock. Otherwise {{ shiftsText(usualShifts, plan.time) }}, which you can change
          under Calendar.
        </label>
      </div>
      <template v-if="isUpdate">
        <MissingWork v-if="missing.length > 0" v-model="options" :missing="missing" :is-asked="hasOrders" />
        <NowChoice
          v-if="hasOrders"
          :now="options.now"
          :imported="imported"
          @choose="choose({ now: $event })"
        />
      </template>
      <div class="stack" role="status" :aria-busy="isReading">
        <p v-if="'refusal' in preview.result" class="callout danger selectable">
          {{ preview.result.refusal }}
        </p>
        <ImportOutcome
          v-else
          :imported="preview.result"
          :is-update="isUpdate"
          @use-steps="choose({ steps: true })"
        />
      </div>
      <MoreFiles :source="source" />
    </template>
    <p v-else class="muted" role="status">Reading…</p>
    <template #actions>
      <ChoiceGroup
        v-if="plan.document !== null"
        v-model="target"
        class="target"
        label="Import into"
        :choices="{ update: 'Update the open plan', new: 'Make a new plan' }"
      />
      <span v-if="isUnanswered" class="muted">First say what became of the work that the list lacks.</span>
      <button type="button" class="button" @click="close">Cancel</button>
      <button class="button primary" :disabled="!canImport">Import</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.calendar {
  display: grid;
  grid-template-columns: 280px 1fr;
  gap: 24px;
}
.target {
  margin-right: auto;
}
</style>
