<script setup lang="ts" generic="Item">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useTemplateRef, watch } from 'vue';

const props = defineProps<{
  items: readonly Item[];
  rowHeight: number;
  /** The place of an item to keep in view. */
  reveal?: number;
}>();
defineSlots<{ default(slot: { item: Item; index: number }): unknown }>();

const scroller = useTemplateRef('scroller');
const count = computed(() => props.items.length);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: count.value,
    estimateSize: () => props.rowHeight,
    getScrollElement: () => scroller.value,
    overscan: 2,
  })),
);
watch(
  () => props.reveal ?? -1,
  (index) => {
    // Scrolling lays the page out, so it is left alone when the item is in view already.
    const { scrollOffset, scrollRect } = virtualizer.value;
    const top = index * props.rowHeight - (scrollOffset ?? 0);
    const isInView = top >= 0 && top + props.rowHeight <= (scrollRect?.height ?? 0);
    if (index >= 0 && !isInView) virtualizer.value.scrollToIndex(index);
  },
  { flush: 'post' },
);
</script>

<template>
  <div ref="scroller" class="scroll">
    <div class="extent" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in virtualizer.getVirtualItems()"
        :key="index"
        class="slot"
        :style="{ top: `${start}px`, height: `${rowHeight}px` }"
      >
        <slot :item="items[index]" :index="index" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.extent {
  position: relative;
}
.slot {
  position: absolute;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  width: 100%;
}
</style>
