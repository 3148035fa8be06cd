<script setup lang="ts">
import {
  ContextMenuContent,
  ContextMenuItem,
  ContextMenuPortal,
  ContextMenuRoot,
  ContextMenuTrigger,
} from 'reka-ui';
import { toValue } from 'vue';
import { useHost } from '../state/host';
import type { Menu, MenuItem } from './menu-item';

defineProps<{ items: Menu }>();
const emit = defineEmits<{ close: [] }>();
const host = useHost();

let chosen: MenuItem | undefined;

function choose(item: MenuItem): void {
  chosen = item;
}

/** An item runs once the pane has the focus again: a paste lands there, and a dialog gives it back there. */
function onClose(): void {
  emit('close');
  chosen?.run();
  chosen = undefined;
}
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as="div" class="pane"><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="floating" :collision-padding="8" @close-auto-focus.prevent="onClose">
        <ContextMenuItem
          v-for="item in toValue(items)"
          :key="item.label"
          class="option"
          :class="{ 'starts-group': item.startsGroup }"
          :disabled="item.isDisabled"
          @select="choose(item)"
        >
          {{ item.label }}<span v-if="item.keys" class="muted push">{{ host.keysText(item.keys) }}</span>
        </ContextMenuItem>
      </ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>
