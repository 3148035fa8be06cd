<script setup lang="ts">
import { computed, ref } from 'vue';
import { withColumnBeside } from '../../src-main/formats/in/mapping';
import type { ImportOptions } from '../../src-main/formats/in/options';
import type { Preview, SheetUse } from '../../src-main/formats/in/preview';
import type { Role } from '../../src-main/formats/in/words/headings';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import TablePreview from './TablePreview.vue';

const USES: Record<SheetUse, string> = {
  orders: 'The orders are read from this sheet.',
  machines: 'The machines’ groups are read from this sheet.',
  link: 'The machines for each step are read from this sheet.',
  nothing: 'Left out. A sheet of orders needs the order or part, and its due date or quantity.',
};
const LONGEST_NAME = 24;

const props = defineProps<{ table: NonNullable<Preview['table']>; isShort: boolean }>();
const options = defineModel<ImportOptions>({ required: true });

/** Keys that look like numbers would be listed first, so each name gets a mark. */
const keyOf = ({ sheet }: { sheet?: string }): string => `sheet ${sheet}`;
const shortened = (name = ''): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name;

const chosen = ref<string>();
const other = computed(() => props.table.beside.find((each) => keyOf(each) === chosen.value));
const choices = computed(() =>
  Object.fromEntries(
    [props.table, ...props.table.beside].map((each) => [keyOf(each), shortened(each.sheet)]),
  ),
);

function assign(letter: string, role: Role): void {
  options.value = other.value
    ? withColumnBeside(options.value, other.value.headings, letter, role)
    : { ...options.value, columns: { ...options.value.columns, [letter]: role } };
}
</script>

<template>
  <div v-if="table.beside.length > 0" class="inline">
    <ChoiceGroup
      :model-value="keyOf(other ?? table)"
      label="Sheet in view"
      :choices="choices"
      @update:model-value="chosen = $event"
    />
    <span class="muted clip">{{ other ? USES[other.use] : 'The work is read from this sheet.' }}</span>
  </div>
  <TablePreview :class="{ short: isShort }" :table="other ?? table" @assign="assign" />
</template>

<style scoped>
.preview.short {
  max-height: 126px;
}
</style>
