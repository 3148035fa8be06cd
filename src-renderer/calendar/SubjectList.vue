<script setup lang="ts">
import { useId } from 'vue';
import VirtualList from '../controls/VirtualList.vue';
import type { Subject } from './subjects';

const props = defineProps<{ subjects: readonly Subject[] }>();
const place = defineModel<number>({ required: true });
const id = useId();

function noteOn({ machine, members: [member] }: Subject): string {
  if (machine === undefined) return '';
  if (member.shifts) return member.shifts.length > 0 ? 'own shifts' : '24 h';
  if (member.closed?.length) return 'downtime';
  return member.open?.length ? 'overtime' : '';
}

function go(to: number): void {
  place.value = Math.max(0, Math.min(props.subjects.length - 1, to));
}
</script>

<template>
  <VirtualList
    v-slot="{ item, index }"
    class="subjects"
    role="listbox"
    tabindex="0"
    aria-label="Hours of"
    :aria-activedescendant="`${id}-${place}`"
    :items="subjects"
    :row-height="26"
    :reveal="place"
    @keydown.down.prevent="go(place + 1)"
    @keydown.up.prevent="go(place - 1)"
    @keydown.home.prevent="go(0)"
    @keydown.end.prevent="go(Infinity)"
  >
    <div
      :id="`${id}-${index}`"
      class="subject inline"
      :class="{
        several: item.machine === undefined,
        member: item.isUnderGroup,
      }"
      role="option"
      :aria-selected="index === place"
      :title="item.name"
      @click="go(index)"
    >
      <span class="clip">{{ item.name }}</span>
      <span class="note muted clip">{{ noteOn(item) }}</span>
    </div>
  </VirtualList>
</template>

<style scoped>
.subjects {
  border-right: 1px solid var(--line);
}
.subject {
  gap: 4px;
  padding: 0 6px 0 12px;
}
.subject:hover {
  background: var(--hover);
}
.subject[aria-selected='true'] {
  background: var(--accent-soft);
}
.several {
  font-weight: 600;
}
.member {
  padding-left: 24px;
}
.note {
  flex: 1 1 0;
  text-align: right;
  font-size: 11px;
}
</style>
