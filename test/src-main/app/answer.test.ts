import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Interrupted, interruptWhen } from '../../../solver/algebra/interruption';
import { solve } from '../../../solver/explain/solve';
import { shopOf } from '../../../solver/schedule/operations';
import { withDelta } from '../../../solver/schedule/timetable-delta';
import { Answerer } from '../../../src-main/app/solving/answer';
import { tinyPlan } from '../../support/arbitraries';
import { twoLines } from '../../support/large-plans';
import { largeShop, order, queue, shopOf as routedShop } from '../../support/shops';

test('a shop made with the help of an earlier one is the shop made afresh', () => {
  const routed = { id: 'routed', steps: [{ id: 'step', machine: 'm0', duration: 3 }] };
  const versions = tinyPlan().chain((plan) => {
    const version = fc.record({
      unit: fc.constantFrom(plan.unit, plan.unit, 'hour'),
      machines: fc.constantFrom(plan.machines, plan.machines, plan.machines.toReversed()),
      products: fc.subarray([routed, ...plan.products, { id: 'last', durations: { m0: 2 } }]),
    });
    const whole = version.map((parts) => ({ format: 'tropiplan', version: 2, ...parts }));
    return fc.tuple(whole, whole);
  });
  const rowsOf = ({ firstOperation, productOf, options, steps }) => ({
    firstOperation,
    productOf,
    options,
    steps,
  });
  fc.assert(
    fc.property(versions, ([before, after]) => {
      expect(rowsOf(shopOf(after, shopOf(before)))).toEqual(rowsOf(shopOf(after)));
    }),
  );
});

test('a large plan is answered with its exact schedule first, and then with its slack', async () => {
  const plan = twoLines(40, 500, 10);
  const edited = { ...plan, machines: plan.machines.map((machine) => ({ ...machine, availableFrom: 0 })) };
  let table = null;
  let ticket = 0;
  async function ask(answerer, takesDraft) {
    const job = { kind: 'solve', scenario: null, locale: 'en', held: table && ticket, ticket: ++ticket };
    const answer = structuredClone(await answerer.answer({ ...job, takesDraft }));
    table = withDelta(table, answer.timetable);
    return answer.remarks?.notices ?? null;
  }
  const isSame = (one, other) => one.length === other.length && one.every((time, at) => time === other[at]);
  const exact = solve(edited).timetable.data;

  expect(await ask(new Answerer(plan), true)).toEqual([]);
  const answerer = new Answerer(edited);
  expect(await ask(answerer, true)).toBeNull();
  expect(isSame(table.machines.start, exact.machines.start)).toBe(true);
  expect(isSame(table.earliestStart, exact.earliestStart)).toBe(false);
  expect(await ask(answerer, false)).toEqual([]);
  expect(isSame(table.earliestStart, exact.earliestStart)).toBe(true);
});

test('products pair up afresh once one is renamed', () => {
  const plan = twoLines(4, 6, 2);
  const renamed = { ...plan, products: plan.products.with(0, { ...plan.products[0], name: 'Another' }) };
  const earlier = shopOf(plan);
  expect(shopOf({ ...plan }, earlier).pairs).toBe(earlier.pairs);
  expect(shopOf(renamed, earlier).pairs).toEqual(earlier.pairs.slice(1));
});

test('every late order has its due date marked, however many there are', async () => {
  const products = Array.from({ length: 30 }, (_, at) => order(`o${at}-`, [['saw', 10]], { due: 100 }));
  const plan = routedShop({
    machines: [queue('saw', { order: products.map(({ steps }) => steps[0].id) })],
    products,
  });
  const job = { kind: 'solve', scenario: null, locale: 'en', held: null, ticket: 1, takesDraft: false };
  const { remarks } = await new Answerer(plan).answer(job);
  expect(remarks.blame.filter((part) => part.startsWith('due ')).sort()).toEqual(
    products
      .slice(10)
      .map(({ id }) => `due ${id}`)
      .sort(),
  );
});

test('a question that was given up at any point is answered whole when it is asked again', async () => {
  const plan = largeShop(3, 4, { tightness: 4 });
  const job = { kind: 'solve', scenario: null, locale: 'en', held: null, ticket: 1, takesDraft: false };
  const whole = await new Answerer(plan).answer(job);
  expect(whole.remarks.blame).not.toEqual([]);
  onTestFinished(() => interruptWhen(() => false));

  let points = 0;
  for (; ; points++) {
    let passed = 0;
    interruptWhen(() => passed++ === points);
    const answerer = new Answerer(plan);
    const first = await answerer.answer(job).catch((error) => error);
    if (!(first instanceof Interrupted)) break;
    expect(await answerer.answer(job)).toEqual(whole);
  }
  expect(points).toBeGreaterThan(5);
});
