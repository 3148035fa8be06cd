import {
  allSteps,
  attempt,
  freshId,
  hasBegun,
  InputError,
  mapped,
  nameOf,
  quoted,
  type Product,
  type Step,
} from '../../solver/window/plan';
import { counted, someOf } from '../../solver/window/text';
import { withUnread } from '../grid/fields';
import type { ListEdits } from '../grid/list-menu';
import { withEntry, withField, without } from '../grid/records';
import { afterRemoval, withoutItems } from '../grid/removal';
import type { Edit, Sheet } from '../grid/sheet';
import { withInserted, withRowsMoved } from '../grid/table';
import { checkLength } from './lengths';
import { newOrder, type OrderGrid } from './order-grid';

const NOT_COPIED = ['started', 'finished', 'remaining', 'ranOn', 'pinned'] as const;

/** The same work, still to be done and free to move. */
export function copyOfStep(step: Step): Step {
  const copy: Step = { ...without(step, NOT_COPIED), id: freshId('s') };
  return NOT_COPIED.reduce((rest, key) => withUnread(rest, key), copy);
}

const copyOfProduct = (product: Product): Product =>
  withField(
    { ...product, id: freshId('p'), name: `${nameOf(product)} copy` },
    'steps',
    product.steps?.map(copyOfStep),
  );

/** For the rows of a grid of products, whether they have steps or not. */
export function productEdits(
  sheet: Sheet,
  shown: readonly number[],
  rows: readonly number[],
  create: (number: number) => Product,
  { thing, canMove }: Pick<ListEdits, 'thing' | 'canMove'>,
): ListEdits {
  const { plan } = sheet;
  const { products } = plan;
  const places = rows.map((row) => shown[row]);
  const having = (next: Product[]): Edit => ({ plan: withField(plan, 'products', next) });
  return {
    thing,
    canMove,
    count: rows.length,
    inserted: () => having(withInserted(products, places[0], [create(products.length + 1)])),
    moved: (step) => having(withRowsMoved({ items: products, places: shown }, rows, step)),
    duplicated() {
      const copies = places.map((place) => copyOfProduct(products[place]));
      return having(withInserted(products, places[places.length - 1] + 1, copies));
    },
    removed: () => withoutItems(sheet, 'products', places, thing),
  };
}

export const orderEdits = (grid: OrderGrid, rows: readonly number[]): ListEdits =>
  productEdits(grid.sheet, grid.places, rows, newOrder, {
    thing: 'order',
    canMove: !grid.isNarrowed && !grid.view.sorting,
  });

/** Gives orders the steps of another, in place of their own. */
export function withStepsOf(sheet: Sheet, source: Product, places: readonly number[]): Edit {
  const { plan } = sheet;
  const { steps = [] } = source;
  const targets = new Set(places.map((place) => plan.products[place]).filter((order) => order !== source));
  for (const order of targets) {
    const fault = attempt(() => steps.forEach((step) => checkLength(step, order.quantity, plan.unit)));
    if (fault instanceof InputError) return { plan, notes: [`${nameOf(order)}: ${fault.message}`] };
  }
  const products = mapped(plan.products, (order) =>
    targets.has(order) ? { ...order, steps: steps.map(copyOfStep) } : order,
  );
  const replaced = allSteps([...targets]);
  const gone = new Set(replaced.map(({ id }) => id));
  const after = afterRemoval(sheet, withField(plan, 'products', products), 'steps', gone);
  const reported = [...targets].filter((order) => order.steps?.some(hasBegun));
  const lost = [...reported.map((order) => `The progress reported on ${nameOf(order)}`), ...after.lost];
  const question = { title: 'Replace the steps?', text: 'These go too:', items: lost, action: 'Replace' };
  const names = someOf([...targets].map(nameOf));
  return {
    plan: after.plan,
    question: lost.length > 0 ? question : undefined,
    notes: [`Copied ${counted(steps.length, 'step')} from ${quoted(nameOf(source))} to ${names}.`],
  };
}

export function withoutDetail({ plan }: Sheet, name: string): Edit {
  const products = mapped(plan.products, (order) =>
    withField(order, 'details', withEntry(order.details, name, undefined)),
  );
  return { plan: withField(plan, 'products', products), notes: [`Deleted the column ${quoted(name)}.`] };
}
