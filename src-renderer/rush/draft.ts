import { toRaw } from 'vue';
import {
  at,
  InputError,
  nameOf,
  rushOrder,
  shapeOf,
  workOf,
  type Plan,
  type Product,
  type Work,
} from '../../solver/window/plan';
import { unusedName } from '../../solver/window/text';
import type { RushDraft, StepDraft } from '../state/drafts';
import type { Entry } from '../state/entry';

/** It has steps if the product that it is like has, or else if the plan does. */
export function isRouted({ like }: RushDraft, plan: Plan): boolean {
  const source = plan.products.find(({ id }) => id === like);
  return source ? source.steps !== undefined : shapeOf(plan) === 'steps';
}

/** The draft with another product's work and family, and its quantity unless one was typed. */
export function draftLike(draft: RushDraft, source: Product, entry: Entry): RushDraft {
  const text = (amount: number | undefined): string => (amount === undefined ? '' : entry.spanText(amount));
  const quantity = source.quantity === undefined ? '' : entry.amountText(source.quantity);
  return {
    ...draft,
    like: source.id,
    family: source.family ?? '',
    quantity: draft.like === '' && draft.quantity.trim() !== '' ? draft.quantity : quantity,
    steps: workOf(source).map(({ duration, each, ...work }) => ({
      work,
      duration: text(duration),
      each: text(each),
    })),
  };
}

/** The order that the draft describes; null until it has some work. Throws if any of it cannot be read. */
export function orderOf(draft: RushDraft, id: string, plan: Plan, entry: Entry): Product | null {
  const hasSteps = isRouted(draft, plan);
  const work = draft.steps.flatMap((step, place) => at(`Line ${place + 1}`, () => workIn(step, entry)));
  if (work.length === 0) return null;
  const quantity = hasSteps ? read('Quantity', draft.quantity, (text) => entry.amount(text)) : undefined;
  if (quantity === 0) throw new InputError('Quantity: must be more than 0.');
  // An update from a spreadsheet matches orders by name, so a second rush order needs its own.
  const names = new Set(plan.products.map(nameOf));
  // The floor's paper names the part. The customer and other details are not this order's.
  const part = plan.products.find((product) => product.id === draft.like)?.details?.Part;
  const fields = {
    id,
    name: unusedName(draft.name.trim() || 'Rush order', (name) => names.has(name)),
    details: part === undefined ? undefined : { Part: part },
    quantity,
    family: draft.family || undefined,
    release: read('Material from', draft.material, (text) => entry.bound(text, 'release')),
  };
  return rushOrder(fields, work, hasSteps);
}

function read<Value>(label: string, text: string, reader: (text: string) => Value): Value | undefined {
  return text.trim() === '' ? undefined : at(label, () => reader(text));
}

function workIn({ work, duration, each }: StepDraft, entry: Entry): Work[] {
  if (duration.trim() + each.trim() === '') return [];
  return [
    {
      // Vue's proxies cannot be sent to the solver.
      ...toRaw(work),
      ...(duration.trim() && { duration: entry.duration(duration) }),
      ...(each.trim() && { each: entry.duration(each) }),
    },
  ];
}
