<script setup lang="ts">
import ContextMenu from '../controls/ContextMenu.vue';
import type { MenuItem } from '../controls/menu-item';
import { useHost } from '../state/host';

const props = defineProps<{ items: () => readonly MenuItem[] }>();
const emit = defineEmits<{ close: [] }>();
const host = useHost();

/** The page may not read the clipboard, so the main process presses these keys for it. */
const CLIPBOARD = [
  { command: 'cut', label: 'Cut', keys: 'CmdOrCtrl+X' },
  { command: 'copy', label: 'Copy', keys: 'CmdOrCtrl+C' },
  { command: 'paste', label: 'Paste', keys: 'CmdOrCtrl+V' },
] as const;

const all = (): MenuItem[] => [
  ...CLIPBOARD.map(({ command, ...item }) => ({
    ...item,
    run: () => void host.act({ kind: 'clipboard', command }),
  })),
  ...props.items(),
];
</script>

<template>
  <ContextMenu :items="all" @close="emit('close')"><slot /></ContextMenu>
</template>
