<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import AppDialog from '../controls/AppDialog.vue';
import IconButton from '../controls/IconButton.vue';
import { useMessages } from '../state/messages';

const MOST_ITEMS = 500;

const messages = useMessages();
const prompt = computed(() => messages.prompts.at(0));
</script>

<template>
  <AppDialog
    v-if="prompt"
    :title="prompt.title"
    @close="messages.answer(false)"
    @submit="messages.answer(prompt.action !== undefined)"
  >
    <p v-if="prompt.text" class="selectable">{{ prompt.text }}</p>
    <ul v-if="prompt.items" class="items bullets selectable" tabindex="0" :aria-label="prompt.title">
      <li v-for="(item, at) in prompt.items.slice(0, MOST_ITEMS)" :key="at">{{ item }}</li>
      <li v-if="prompt.items.length > MOST_ITEMS">and {{ prompt.items.length - MOST_ITEMS }} more</li>
    </ul>
    <template #actions>
      <button v-if="prompt.action" type="button" class="button" @click="messages.answer(false)">
        Cancel
      </button>
      <button class="button primary" data-autofocus>{{ prompt.action ?? 'Close' }}</button>
    </template>
  </AppDialog>
  <div role="status" aria-label="Messages">
    <div v-if="messages.toast" class="toast floating inline">
      <div>
        <p v-for="(line, at) in messages.toast.lines" :key="at" :class="{ muted: at > 0 }">{{ line }}</p>
      </div>
      <IconButton label="Dismiss" :icon="X" @click="messages.toast = null" />
    </div>
  </div>
</template>

<style scoped>
.items {
  max-height: 340px;
  overflow: auto;
}
.toast {
  position: fixed;
  right: 20px;
  bottom: 20px;
  max-width: 420px;
  padding: 6px 6px 6px 14px;
  border-left: 3px solid var(--accent);
  overflow-wrap: anywhere;
}
</style>
