import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { shapeOf } from '../../solver/window/plan';
import { counted } from '../../solver/window/text';
import { readHeading } from '../../src-main/formats/in/words/headings';
import type { Updated } from '../../src-main/formats/in/update';
import { useHost } from '../state/host';
import { useMessages } from '../state/messages';
import { usePlan } from '../state/plan';
import { useMappings } from './mappings';

export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly isPasted?: boolean;
  /** Files that go with it, such as routings beside orders. */
  readonly others?: { name: string; bytes: Uint8Array }[];
}

/** Whether a pasted block is a table with its headings, rather than cells to put at the cursor. */
export function hasHeadings(rows: readonly (readonly string[])[]): boolean {
  if (rows.length < 2 || rows.every(({ length }) => length < 2)) return false;
  const isValue = (text = ''): boolean => /^\s*\d/.test(text);
  const isWord = (text: string): boolean => /^\s*\p{L}/u.test(text) && !/\d:\d|^n\/a$/i.test(text);
  const namesProducts = rows
    .slice(0, 5)
    .some((cells) => cells.some((text) => readHeading(text).role === 'product'));
  const [, ...headings] = rows[0];
  return (
    namesProducts ||
    (headings.every(isWord) &&
      headings.some((_, at) => rows.slice(1).some((cells) => isValue(cells[at + 1]))))
  );
}

export const useImport = defineStore('import', () => {
  const host = useHost();
  const plan = usePlan();
  const messages = useMessages();
  /** What the preview is open for. */
  const source = shallowRef<Source | null>(null);

  /** The open plan with a table in it; undefined if the table cannot be read without a question. */
  async function updatedBy({ name, bytes }: Source): Promise<Updated | undefined> {
    if (plan.document === null) return undefined;
    const before = plan.viewed;
    const scenario = plan.scenario?.name ?? null;
    const reply = await host.ask({ kind: 'import', scenario, name, bytes, options: {}, isUpdate: true });
    if (reply.status !== 'answered' || plan.viewed !== before) return undefined;
    return 'plan' in reply.value.result ? reply.value.result : undefined;
  }

  /** A table that reads cleanly, in the plan's shape, and only adds to it goes straight in; any other is previewed. */
  async function paste(text: string): Promise<void> {
    const pasted = { name: 'Pasted table', bytes: new TextEncoder().encode(text), isPasted: true };
    const before = plan.viewed;
    const isRouted = shapeOf(before) === 'steps';
    const result = (await useMappings().mappingFor(pasted)) ? undefined : await updatedBy(pasted);
    const added = (list: 'machines' | 'products'): number =>
      (result?.plan ?? before)[list].length - before[list].length;
    const count = added('machines') + added('products');
    if (!result || result.isRouted !== isRouted || count === 0 || result.changes.length !== count) {
      source.value = pasted;
      return;
    }
    plan.replaceByImport('Paste', result.plan);
    messages.tell(
      `Added ${counted(added('products'), isRouted ? 'order' : 'product')} and ${counted(added('machines'), 'machine')}.`,
      ...(isRouted && result.workedRow ? [`${result.workedRow}.`] : []),
      ...result.notices,
    );
  }

  return { source, paste };
});
