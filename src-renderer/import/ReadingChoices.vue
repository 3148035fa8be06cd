<script setup lang="ts">
import { computed, type WritableComputedRef } from 'vue';
import { UNITS } from '../../solver/window/plan';
import { DATE_ORDERS, ORDER_NAMES } from '../../solver/window/text';
import type { ImportOptions } from '../../src-main/formats/in/options';
import type { Preview } from '../../src-main/formats/in/preview';

const props = defineProps<{ preview: Preview }>();
const options = defineModel<ImportOptions>({ required: true });

/** The choice that would settle the refusal, if there is one. */
const wanted = computed(() => ('refusal' in props.preview.result ? props.preview.result.option : undefined));

const isRouted = computed(() => ('plan' in props.preview.result ? props.preview.result.isRouted : undefined));

function option<Key extends keyof ImportOptions>(
  key: Key,
  alsoClear: ImportOptions = {},
): WritableComputedRef<ImportOptions[Key]> {
  return computed({
    get: () => options.value[key],
    set: (value) => {
      options.value = { ...options.value, ...alsoClear, [key]: value };
    },
  });
}

const unit = option('unit');
const dateOrder = option('dateOrder');
const decimalMark = option('decimalMark');
const encoding = option('encoding');
const steps = option('steps');
const sheet = option('sheet', { headerRow: undefined, columns: undefined });
const headerRow = option('headerRow', { columns: undefined });

const valueOf = ({ target }: Event): string =>
  target instanceof HTMLInputElement || target instanceof HTMLSelectElement ? target.value : '';
</script>

<template>
  <div class="choices">
    <label v-if="preview.table && preview.table.sheets.length > 1">
      Sheet with the work
      <select class="field" :value="preview.table.sheet" @change="sheet = valueOf($event)">
        <option v-for="name in preview.table.sheets" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
    <label v-if="preview.table">
      Headings in row
      <input
        class="field row"
        type="number"
        min="1"
        :value="preview.table.headerRow"
        @change="headerRow = Math.max(1, Math.round(Number(valueOf($event))))"
      />
    </label>
    <label>
      Plain numbers are
      <select v-model="unit" class="field" :aria-invalid="wanted === 'unit'">
        <option :value="undefined">as the sheet says</option>
        <option v-for="each in UNITS" :key="each" :value="each">{{ each }}s</option>
      </select>
    </label>
    <label>
      Dates are written
      <select v-model="dateOrder" class="field" :aria-invalid="wanted === 'dateOrder'">
        <option :value="undefined">as the sheet shows</option>
        <option v-for="order in DATE_ORDERS" :key="order" :value="order">{{ ORDER_NAMES[order] }}</option>
      </select>
    </label>
    <label v-if="isRouted !== undefined || steps !== undefined">
      Each order’s work is
      <select class="field" :value="String(steps ?? isRouted)" @change="steps = valueOf($event) === 'true'">
        <option value="true">steps, one after another</option>
        <option value="false">done side by side</option>
      </select>
    </label>
    <label v-if="decimalMark || wanted === 'decimalMark'">
      1,500 means
      <select v-model="decimalMark" class="field" :aria-invalid="wanted === 'decimalMark'">
        <option value=".">fifteen hundred</option>
        <option value=",">one and a half</option>
      </select>
    </label>
    <label v-if="preview.encodings">
      Encoding
      <select v-model="encoding" class="field">
        <option :value="undefined">best fit</option>
        <option v-for="name in preview.encodings" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 14px;
}
label {
  display: grid;
  gap: 2px;
  color: var(--muted);
  font-size: 12px;
}
.field {
  max-width: 200px;
  color: var(--ink);
}
.row {
  width: 96px;
}
</style>
