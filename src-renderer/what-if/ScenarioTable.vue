<script setup lang="ts">
import { Check, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Displacement, Summary } from '../../solver/window/answers';
import { shapeOf } from '../../solver/window/plan';
import { counted } from '../../solver/window/text';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useSelection } from '../state/selection';
import { useExplanation } from '../state/use-explanation';

const plan = usePlan();
const selection = useSelection();
const messages = useMessages();
const { result, isOutdated } = useExplanation(() => ({ kind: 'compare', scenario: null }));

const rows = computed(() =>
  [null, ...(plan.base.scenarios ?? [])].map((scenario) => {
    const name = scenario?.name ?? null;
    const found = result.value?.value.find((comparison) => comparison.scenario === name)?.summary;
    return {
      id: scenario?.id ?? null,
      name: name ?? 'Base plan',
      summary: typeof found === 'string' ? undefined : found,
      fault: typeof found === 'string' ? found : undefined,
    };
  }),
);
const viewedId = computed(() => plan.scenario?.id ?? null);
const hasSlack = computed(() =>
  rows.value.some(({ summary }) => summary?.fits && summary.leastSlack !== null),
);
const isRouted = computed(() => shapeOf(plan.base) === 'steps');

function lateText({ lateCount, totalLateness }: Summary): string {
  const span = plan.time.span(totalLateness);
  return `${counted(lateCount, plan.words.thing)}, ${lateCount > 1 ? `${span} in all` : span}`;
}

const endText = ({ end }: Summary): string => (end === null ? '–' : plan.time.at(end, 'finish'));

const moveText = ({ name, by }: Displacement): string => `${name} ${plan.time.signedSpan(by)}`;

/** `12 orders later, 1 sooner`. */
function ordersMoved({ products }: Summary): string {
  const later = products.filter(({ by }) => by > 0).length;
  const sooner = products.length - later;
  if (later === 0) return sooner === 0 ? '' : `${counted(sooner, 'order')} sooner`;
  return `${counted(later, 'order')} later${sooner > 0 ? `, ${sooner} sooner` : ''}`;
}

/** In a matrix it is the machines' starts that a planner compares. */
function startsMoved({ machines, products }: Summary): string {
  const [largest, ...others] = machines.length > 0 ? machines : products;
  if (!largest) return '';
  return moveText(largest) + (others.length > 0 ? ` and ${others.length} more` : '');
}

function movesText(summary: Summary): string {
  const moved = isRouted.value ? ordersMoved(summary) : startsMoved(summary);
  const { length } = summary.skipped;
  return [moved, length > 0 ? `${counted(length, 'change')} skipped` : ''].filter(Boolean).join('; ');
}

function showMoves(name: string, { machines, products, skipped }: Summary): void {
  const moves = isRouted.value
    ? products.map(moveText)
    : [
        ...machines.map((move) => `Start of ${moveText(move)}`),
        ...products.map((move) => `Completion of ${moveText(move)}`),
      ];
  const what = isRouted.value ? 'When each order is done' : 'What moves';
  const text = `${what}, against the base plan and in working time:`;
  void messages.prompt({ title: name, text, items: [...skipped, ...moves] });
}
</script>

<template>
  <div class="scroll">
    <table class="table" aria-label="Scenarios">
      <thead>
        <tr>
          <th>Scenario</th>
          <th>Late</th>
          <th>All work ends</th>
          <th v-if="hasSlack" title="How far all due dates could be pulled in together">Least slack</th>
          <th>What moves</th>
          <th title="Draw it in the chart as dashed outlines">Overlay</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, name, summary, fault } in rows" :key="id ?? ''" :class="{ viewed: id === viewedId }">
          <th scope="row">
            <label class="inline">
              <input type="radio" name="scenario" :checked="id === viewedId" @change="plan.view(id)" />
              {{ name }}
            </label>
          </th>
          <template v-if="summary">
            <td :class="{ outdated: isOutdated }">
              <span v-if="summary.fits" class="inline"><Check />None</span>
              <span v-else-if="summary.lateBy === null" class="inline danger"
                ><TriangleAlert />Rules clash</span
              >
              <span v-else class="inline danger" :title="`At worst ${plan.time.span(summary.lateBy)} late`">
                <TriangleAlert />{{ lateText(summary) }}
              </span>
            </td>
            <td :class="{ outdated: isOutdated }">{{ endText(summary) }}</td>
            <td v-if="hasSlack" :class="{ outdated: isOutdated }">
              {{ summary.fits && summary.leastSlack !== null ? plan.time.span(summary.leastSlack) : '–' }}
            </td>
            <td class="moves" :class="{ outdated: isOutdated }">
              <button v-if="movesText(summary)" class="link" @click="showMoves(name, summary)">
                {{ movesText(summary) }}
              </button>
              <span v-else class="muted">{{ id === null || summary.end === null ? '–' : 'Nothing' }}</span>
            </td>
          </template>
          <td v-else :colspan="hasSlack ? 4 : 3" class="moves" :class="fault ? 'danger' : 'muted'">
            {{ fault ?? '…' }}
          </td>
          <td>
            <input
              v-if="id !== viewedId"
              type="checkbox"
              :aria-label="`Overlay ${name} in the chart`"
              :checked="selection.ghost === id"
              @change="selection.ghost = selection.ghost === id ? undefined : id"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length === 1" class="empty">
      A scenario tries a change and leaves the plan as it is. Start with “New scenario”.
    </p>
  </div>
</template>

<style scoped>
.table {
  font-size: 12px;
}
td {
  white-space: nowrap;
}
td .inline {
  gap: 4px;
}
td > input {
  display: block;
}
.moves {
  white-space: normal;
}
.viewed {
  background: var(--accent-soft);
}
</style>
