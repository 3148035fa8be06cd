<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { toValue } from 'vue';
import { useHost } from '../state/host';
import type { Menu } from './menu-item';

defineProps<{ items: Menu; look?: 'primary' | 'quiet' }>();
const host = useHost();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="button" :class="look"><slot /><ChevronDown /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="floating" align="end" :side-offset="4" :collision-padding="8">
        <DropdownMenuItem
          v-for="item in toValue(items)"
          :key="item.label"
          class="option"
          :class="{ 'starts-group': item.startsGroup }"
          :disabled="item.isDisabled"
          @select="item.run()"
        >
          {{ item.label }}<span v-if="item.keys" class="muted push">{{ host.keysText(item.keys) }}</span>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
