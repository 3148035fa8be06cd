<script setup lang="ts">
defineProps<{ line: string; under?: string; isName: boolean }>();
</script>

<template>
  <div
    role="cell"
    :class="{ name: isName }"
    :title="under ? `${line} ${under}` : line"
    :aria-label="isName ? line : undefined"
  >
    <bdi>{{ line + ' ' }}</bdi><bdi v-if="under">{{ under + ' ' }}</bdi>
  </div>
</template>

<style scoped>
bdi {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  font-size: 11px;
}
bdi:not(:only-child) {
  display: block;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.name {
  padding-right: 4px;
}
.name bdi:first-child,
:not(.name) > bdi + bdi {
  font-size: 12px;
  font-weight: 550;
}
.name bdi + bdi {
  color: var(--muted);
}
</style>
