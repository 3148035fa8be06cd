import fc from 'fast-check';
import { createPinia, setActivePinia } from 'pinia';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parsePlan } from '../../solver/plan/file/parse';
import { patchBetween, patched } from '../../solver/plan/file/patch';
import { formatPlan } from '../../solver/plan/file/text';
import { departsFrom, withOrderReplaced } from '../../solver/plan/kept-order';
import { Answerer } from '../../src-main/app/solving/answer';
import { verdictOn } from '../../src-renderer/shell/verdict';
import { usePlan } from '../../src-renderer/state/plan';
import { useSchedule } from '../../src-renderer/state/schedule';
import { runs } from '../support/runs';

const order = (id, due, machines = ['saw', 'Mills']) => ({
  id,
  due,
  steps: machines.map((where, at) => ({
    id: `${id}${at + 1}`,
    [where === 'Mills' ? 'group' : 'machine']: where,
    duration: 10,
  })),
});

const SHOP = {
  format: 'tropiplan',
  version: 2,
  unit: 'minute',
  goal: 'earliest',
  machines: [
    { id: 'saw', mode: 'queue' },
    { id: 'mill1', mode: 'queue', group: 'Mills' },
    { id: 'mill2', mode: 'queue', group: 'Mills' },
  ],
  products: [order('a', 100), order('b', 200), order('c', 300)],
};

afterEach(() => vi.unstubAllGlobals());

/** The window's stores, with the main process's copy of the plan and the worker's answers close at hand. */
async function opened(start = SHOP) {
  const main = { plan: structuredClone(start) };
  vi.stubGlobal('window', {
    tropiplan: {
      update: (_, patch) => (main.plan = patched(main.plan, patch)),
      promptReply: () => null,
      ask: async (query) => {
        const value = await new Answerer(main.plan).answer({ ...query, locale: 'en-GB' });
        return { status: 'answered', value: structuredClone(value) };
      },
    },
  });
  setActivePinia(createPinia());
  const plan = usePlan();
  const schedule = useSchedule();
  const solved = async () => {
    await vi.waitUntil(() => schedule.isCurrent, { interval: 1 });
    return schedule.solved;
  };
  plan.load(1, patchBetween(undefined, main.plan));
  await solved();
  return {
    plan,
    main,
    solved,
    /** The saw's queue in the schedule shown, and as the main process would save it. */
    shown: async () => (await solved()).timetable.orders()[0].join(' '),
    stored: () => main.plan.machines[0].order?.join(' '),
  };
}

const rush = (draft) => (draft.products[2].due = 20);
const addOrder = (draft) => draft.products.push(order('d', 25));

describe('the order of work', () => {
  test('is written down by the first edit, in its undo step, and can be forgotten', async () => {
    const { plan, main, shown, stored } = await opened();
    plan.edit('Rush', rush);
    expect([await shown(), stored()]).toEqual(['a1 b1 c1', 'a1 b1 c1']);
    expect(main.plan.machines.flatMap(({ order = [] }) => order)).toHaveLength(6);
    plan.undo();
    expect(main.plan).toEqual(SHOP);
    plan.redo();
    plan.forgetOrder();
    expect([await shown(), stored()]).toEqual(['c1 a1 b1', undefined]);
  });

  test('leaves an order that is being typed to find its place, until a save', async () => {
    const { plan, shown, stored } = await opened();
    plan.edit('Add', (draft) => draft.products.push(order('d', 400)));
    expect(await shown()).toBe('a1 b1 c1 d1');
    plan.edit('Due', (draft) => (draft.products[3].due = 20));
    expect([await shown(), stored()]).toEqual(['d1 a1 b1 c1', 'a1 b1 c1']);
    plan.writeOrderDown('save');
    expect([stored(), plan.undoLabel]).toEqual(['d1 a1 b1 c1', 'Due']);
  });

  test('is not written into a plan that is typed from nothing, but is after an import', async () => {
    const { plan, shown, stored } = await opened({ ...SHOP, products: [] });
    plan.edit('Type', (draft) => (draft.products = SHOP.products));
    await shown();
    plan.edit('Rush', rush);
    expect([await shown(), stored()]).toEqual(['c1 a1 b1', undefined]);

    plan.replaceByImport('Import', { ...plan.viewed, products: [...SHOP.products, order('d', 400)] });
    expect([await shown(), stored()]).toEqual(['c1 a1 b1 d1', 'c1 a1 b1']);
    plan.editBase('Rename', (draft) => (draft.name = 'Week 9'));
    expect(stored()).toBe('c1 a1 b1 d1');
  });

  test('leaves an untouched plan unmodified on an export', async () => {
    const { plan, main } = await opened();
    plan.writeOrderDown('export');
    expect(main.plan).toEqual(SHOP);
  });

  test('keeps a move, though the schedule has not caught up with it', async () => {
    const { plan, stored } = await opened();
    plan.keepOrders('Move', ({ machines }) => machines[0].order.reverse());
    plan.keepOrders('Pin', ({ products }) => (products[0].steps[0].pinned = 50));
    plan.writeOrderDown('save');
    expect(stored()).toBe('c1 b1 a1');
  });

  test('remembers which machine of a group did a finished step', async () => {
    const machines = SHOP.machines.with(2, { ...SHOP.machines[2], order: ['a2'] });
    const { plan, solved } = await opened({ ...SHOP, machines });
    plan.keepOrders('Finish', ({ products }) => products[0].steps.forEach((step) => (step.finished = 20)));
    await solved();
    plan.writeOrderDown('save');
    plan.forgetOrder();
    expect((await solved()).timetable.ofStep('a2').machine).toBe(2);
  });
});

describe('an edit of a routing', () => {
  const unlisted = ({ machines, products }) =>
    products
      .flatMap(({ steps }) => steps.map(({ id }) => id))
      .filter((id) => !machines.some(({ order }) => order?.includes(id)))
      .join(' ');
  const renameGroup = ({ machines, products }) =>
    [...machines, ...products.flatMap(({ steps }) => steps)]
      .filter(({ group }) => group)
      .forEach((item) => (item.group = 'Milling'));

  const EDITS = [
    ['steps in another order', ({ products }) => products[1].steps.reverse(), 'b2 b1'],
    ['another machine', ({ products }) => (products[1].steps[1] = { id: 'b2', machine: 'saw' }), 'b2'],
    ['a deleted step', ({ products }) => products[1].steps.shift(), ''],
    ['a new need', ({ products }) => (products[0].needs = ['c']), 'a1 a2'],
    ['later material', ({ products }) => (products[0].release = 60), 'a1 a2'],
    ['a renamed group', renameGroup, ''],
    ['a longer step', ({ products }) => (products[0].steps[0].duration = 30), ''],
  ];

  test.each(EDITS)('with %s has just that work fitted in again', async (_, recipe, expected) => {
    const { plan, main, solved } = await opened();
    plan.edit('Edit', recipe);
    expect(unlisted(main.plan)).toBe(expected);
    expect((await solved()).trouble).toBeNull();
  });

  test('never leaves a clash, or a file that would not open, whatever is undone and saved between', () => {
    const edits = EDITS.filter(([name]) => name !== 'another machine').map(
      ([, recipe]) =>
        (plan) =>
          plan.edit('Edit', recipe),
    );
    const others = [
      (plan) => plan.undo(),
      (plan) => plan.redo(),
      (plan) => plan.forgetOrder(),
      (plan) => plan.writeOrderDown('save'),
    ];
    const acts = fc.array(fc.tuple(fc.constantFrom(...edits, ...others), fc.boolean()), { maxLength: 8 });
    return fc.assert(
      fc.asyncProperty(acts, async (script) => {
        const { plan, main, solved } = await opened();
        for (const [act, waits] of script) {
          act(plan);
          if (waits) await solved();
        }
        expect((await solved()).trouble?.lateBy).not.toBeNull();
        expect(parsePlan(formatPlan(main.plan))).toEqual(plan.base);
      }),
      runs(40),
    );
  });
});

describe('a scenario', () => {
  const changes = [{ kind: 'set', path: ['products', 'c', 'due'], value: 20 }];
  async function inScenario() {
    const stores = await opened({ ...SHOP, scenarios: [{ id: 's', name: 'Rush', changes }] });
    stores.plan.view('s');
    await stores.solved();
    return stores;
  }
  const reordered = ({ scenario }) =>
    scenario.changes.filter(({ path }) => path?.[2] === 'order').map(({ path }) => path[1]);

  test('keeps the base’s order of work without holding it', async () => {
    const { plan, shown, stored, solved } = await inScenario();
    expect([await shown(), stored()]).toEqual(['a1 b1 c1', undefined]);
    for (const recipe of [addOrder, (draft) => draft.products[1].steps.reverse()]) {
      plan.edit('Edit', recipe);
      await solved();
    }
    plan.edit('Delete', (draft) => draft.products.shift());
    await solved();
    plan.keepOrders('Start', ({ products }) => (products[1].steps[0].started = 0));
    expect([reordered(plan), stored()]).toEqual([[], 'a1 b1 c1']);
    expect((await solved()).trouble?.lateBy).not.toBeNull();
  });

  test('holds only the order of the machine on which work was moved', async () => {
    const { plan, shown, stored } = await inScenario();
    plan.keepOrders('Move', ({ machines }) => machines[0].order.reverse());
    expect([reordered(plan), await shown(), stored()]).toEqual([['saw'], 'c1 b1 a1', 'a1 b1 c1']);
  });
});

test('an order of work that a search found takes later edits in, and knows when work was moved', async () => {
  const { plan, solved } = await opened();
  const origin = (await solved()).timetable;
  const found = { plan: origin.plan, orders: () => [['c1', 'b1', 'a1'], ['c2', 'b2', 'a2'], []] };
  plan.edit('Edit', (draft) => {
    draft.products.splice(1, 1, order('d', 25));
    draft.products[0].quantity = 7;
  });
  const proposed = withOrderReplaced(found, plan.viewed);
  expect(proposed.products).toBe(plan.viewed.products);
  expect(proposed.machines.map(({ order }) => order)).toEqual([['c1', 'a1'], ['c2', 'a2'], undefined]);
  expect(departsFrom(origin, plan.viewed)).toBe(false);
  plan.keepOrders('Move', ({ machines }) => machines[0].order.reverse());
  expect(departsFrom(origin, plan.viewed)).toBe(true);
});

test.each([
  [() => {}, 'Fits. All work ends 40 min'],
  [rush, '1 order late, by 20 min'],
  [({ products }) => products.forEach((each) => (each.due = 25)), '2 orders late, by up to 15 min'],
  [({ products }) => products[1].steps.push({ id: 'x' }), 'Incomplete: a step of “b” has no machine'],
  [({ products }) => (products[1].steps[0].unread = { each: '5 mn' }), 'Incomplete: correct “b”'],
  [({ products }) => products.push({ id: 'd', steps: [] }), 'Incomplete: no steps for “d”'],
  [({ products }) => (products[0].steps[0].finished = -30), 'Fits. All work ends 30 min'],
  [({ products }) => products.forEach(({ steps }) => (steps[0].pinned = 0)), 'Does not fit: rules clash'],
])('the verdict says what the floor can do (%#)', async (recipe, text) => {
  const { plan, solved } = await opened();
  plan.edit('Edit', recipe);
  expect(verdictOn(await solved()).text).toBe(text);
});
