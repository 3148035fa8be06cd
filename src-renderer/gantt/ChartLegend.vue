<script setup lang="ts">
defineProps<{ byMachine: boolean; hasCalendar: boolean; isLate: boolean; ghostName?: string }>();
</script>

<template>
  <ul class="legend" aria-label="Legend">
    <li>
      <svg><rect class="work" y="1" width="16" height="10" rx="2" /></svg>Work
    </li>
    <li>
      <svg>
        <rect class="decides" y="1" width="16" height="10" rx="2" />
        <path d="M14 0h2v12h-2z" /></svg
      >Decides when a product is done
    </li>
    <li v-if="isLate">
      <svg><rect class="late" y="1" width="16" height="10" rx="2" /></svg>Late
    </li>
    <li v-if="ghostName">
      <svg><rect class="ghost" x="1" y="1" width="14" height="10" rx="2" /></svg
      ><span class="clip">{{ ghostName }}</span>
    </li>
    <li>
      <svg><path d="M10 1l5 5-5 5-5-5z" /></svg>Due
    </li>
    <li>
      <svg><path class="hollow" d="M7 1.5l7 4.5-7 4.5z" /></svg>Not before
    </li>
    <li v-if="byMachine">
      <svg><path d="M10 3l4 6h-8z" /></svg>Must start by
    </li>
    <li>
      <svg><path class="slack" d="M0 6h16" /></svg>Slack
    </li>
    <li v-if="hasCalendar">
      <svg><rect class="closed" x="1" y="1" width="14" height="10" /></svg>Closed
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 0 14px;
  padding: 3px 12px;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-size: 11px;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
  max-width: 240px;
}
svg {
  flex: none;
  width: 16px;
  height: 12px;
  fill: var(--ink);
}
.work {
  fill: var(--work);
}
.decides {
  fill: var(--accent);
}
.late {
  fill: var(--danger);
}
.ghost {
  fill: none;
  stroke: var(--scenario);
  stroke-dasharray: 3 2;
}
.hollow {
  fill: none;
  stroke: var(--ink);
}
.slack {
  stroke: var(--muted);
  stroke-dasharray: 2 3;
}
.closed {
  fill: var(--closed);
  stroke: var(--line-strong);
}
</style>
