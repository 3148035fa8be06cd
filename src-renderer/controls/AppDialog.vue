<script setup lang="ts">
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';

defineProps<{ title: string; isWide?: boolean }>();
const emit = defineEmits<{ close: []; submit: [] }>();

function focusPreferred(event: Event): void {
  const preferred =
    event.target instanceof HTMLElement && event.target.querySelector<HTMLElement>('[data-autofocus]');
  if (!preferred) return;
  event.preventDefault();
  preferred.focus();
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="overlay" />
      <DialogContent
        as-child
        :aria-describedby="undefined"
        @interact-outside.prevent
        @open-auto-focus="focusPreferred"
      >
        <div class="dialog" :class="{ wide: isWide }">
          <form class="pane" @submit.prevent="emit('submit')">
            <DialogTitle class="title clip">{{ title }}</DialogTitle>
            <div class="body scroll stack"><slot /></div>
            <div class="actions inline"><slot name="actions" /></div>
          </form>
        </div>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(10 20 25 / 45%);
}
.dialog {
  position: fixed;
  top: 50%;
  left: 50%;
  z-index: 21;
  display: flex;
  width: 540px;
  max-height: calc(100vh - 40px);
  border-radius: 12px;
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
  translate: -50% -50%;
}
.wide {
  width: min(980px, calc(100vw - 60px));
}
.title {
  flex: none;
  padding: 16px 20px 8px;
  font-size: 15px;
}
.body {
  flex: auto;
  padding: 4px 20px;
}
.actions {
  justify-content: flex-end;
  padding: 14px 20px 16px;
}
</style>
