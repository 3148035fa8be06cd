<script setup lang="ts">
import { ROLE_NAMES, ROLES, type Role } from '../../src-main/formats/in/words/headings';
import type { SheetPreview } from '../../src-main/formats/in/preview';

/** Each group begins with this role and runs up to the next group's. */
const FIRST_ROLES = {
  Order: 'product',
  Step: 'step',
  Time: 'duration',
  Progress: 'status',
  Other: 'detail',
} as const;
const starts = Object.values(FIRST_ROLES).map((role) => ROLES.indexOf(role));
const GROUPS = Object.keys(FIRST_ROLES).map((label, at) => ({
  label,
  roles: ROLES.slice(starts[at], starts[at + 1]),
}));

const props = defineProps<{ table: SheetPreview }>();
const emit = defineEmits<{ assign: [letter: string, role: Role] }>();

const nameOf = (role: Role): string =>
  role === 'product' && !props.table.isRouted ? 'Product' : ROLE_NAMES[role];

function assign(letter: string, { target }: Event): void {
  if (target instanceof HTMLSelectElement) emit('assign', letter, ROLES[target.selectedIndex]);
}
</script>

<template>
  <div class="preview" tabindex="0" role="region" aria-label="The sheet">
    <table class="table" aria-label="The first rows">
      <thead>
        <tr>
          <td />
          <td v-for="{ letter, role } in table.columns" :key="letter">
            <select
              class="field"
              :aria-label="`Column ${letter} holds`"
              :value="role"
              :style="{ minWidth: `${nameOf(role).length * 0.58 + 3.2}em` }"
              @change="assign(letter, $event)"
            >
              <optgroup v-for="{ label, roles } in GROUPS" :key="label" :label="label">
                <option v-for="each in roles" :key="each" :value="each">{{ nameOf(each) }}</option>
              </optgroup>
            </select>
          </td>
        </tr>
        <tr>
          <th>{{ table.headerRow }}</th>
          <th v-for="{ letter, heading } in table.columns" :key="letter" class="clip">
            {{ letter }} · <strong>{{ heading }}</strong>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ number, cells } in table.rows" :key="number">
          <th scope="row" class="muted">{{ number }}</th>
          <td
            v-for="(text, at) in cells"
            :key="at"
            class="clip"
            :class="{ unused: table.columns[at].role === 'ignore' }"
          >
            {{ text }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.preview {
  flex: none;
  max-height: 172px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
}
.table {
  font-size: 12px;
}
.table td,
.table th {
  max-width: 170px;
  padding: 2px 6px;
}
thead {
  background: var(--sunken);
}
select {
  width: 100%;
  font-size: 12px;
}
strong {
  color: var(--ink);
}
.unused {
  color: var(--muted);
  text-decoration: line-through;
}
</style>
