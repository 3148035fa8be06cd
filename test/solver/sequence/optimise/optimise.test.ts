import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OBJECTIVES } from '../../../../solver/sequence/optimise/types';
import { randomInts } from '../../../support/large-plans';
import { answerTo, planOf, range } from '../../../support/plans';
import { runs } from '../../../support/runs';
import { largeShop, order, queue, routedPlan, shopOf } from '../../../support/shops';
import { everyOutcome, optimised, totalsIn } from './support';

const lateShop = (options = {}) => largeShop(6, 24, { tightness: 2, ...options });
const operationsIn = (plan) => {
  const answer = answerTo(plan);
  return (answer.leastLate ?? answer).operations;
};
const singleSteps = (count, fields) => range(count).map((i) => order(`o${i}-`, [['saw', 10]], fields(i)));

describe.each([false, true])('with hours: %s', (hours) => {
  test('a tiny shop gets the best of all orders, and the proof', async () => {
    const tiny = routedPlan({ hours }).filter(
      ({ products }) => products.flatMap(({ steps }) => steps).length <= 5,
    );
    await fc.assert(
      fc.asyncProperty(tiny, fc.constantFrom(...OBJECTIVES), async (plan, objective) => {
        const { best, before, isProven } = await optimised(plan, { objective });
        const limit = objective === 'changeover' && before ? before.lateness : Infinity;
        const values = everyOutcome(plan).flatMap((outcome) =>
          outcome.lateness <= limit ? outcome[objective] : [],
        );
        expect(best?.value ?? Infinity).toBe(Math.min(...values));
        expect(isProven).toBe(best !== null);
      }),
      runs(30),
    );
  });

  test.each(OBJECTIVES)('%s improves, and is what the written plan comes to', async (objective) => {
    const plan = lateShop({ hours });
    const { before, best, bound, plan: written } = await optimised(plan, { objective, iterations: 6000 });
    expect(before).toMatchObject(totalsIn(plan));
    expect(best).toMatchObject(totalsIn(written));
    expect(best.value).toBeLessThan(before.value);
    expect(bound).toBeLessThanOrEqual(best.value);
    if (objective === 'changeover') expect(best.lateness).toBeLessThanOrEqual(before.lateness);
  });
});

describe('unusual plans improve', () => {
  const stepOf = (plan, i, k) => plan.products[i].steps[k];
  const oddities = {
    'a pin': (plan) => {
      const { start } = operationsIn(plan).find(({ id }) => id === 'p3s0');
      stepOf(plan, 3, 0).pinned = start;
    },
    'greatest waits': (plan) =>
      range(6).forEach((i) => Object.assign(stepOf(plan, i, 1), { wait: 0, maxWait: 10 })),
    needs: (plan) => range(4).forEach((i) => (plan.products[i + 4].needs = [`p${i}`])),
    'started work': (plan) => {
      plan.now = 60;
      Object.assign(stepOf(plan, 0, 0), { started: 0, finished: 30 });
      Object.assign(stepOf(plan, 0, 1), { started: 40, remaining: 200 });
    },
    'a rule with a greatest gap': (plan) => {
      plan.rules = [
        { id: 'r', first: { stepStart: 'p0s2' }, then: { stepStart: 'p1s2' }, minGap: 0, maxGap: 30 },
      ];
    },
    'a coordination': (plan) => {
      plan.products.forEach((product, i) =>
        Object.assign(product, { name: `Kit ${i >> 1}`, line: 'AB'[i % 2] }),
      );
      plan.coordinations = [{ id: 'c', first: 'A', then: 'B', minGap: 30 }];
    },
    'a batch oven': (plan) => {
      plan.machines.push({ id: 'oven', mode: 'parallel' });
      for (const i of range(5))
        plan.products[i].steps.push({ id: `bake${i}`, machine: 'oven', duration: 90 });
    },
    'orders that are a matrix': (plan) => {
      for (const i of range(4))
        plan.products.push({ id: `kit${i}`, durations: { m0: 50, m1: 70 }, due: 200 });
    },
  };
  test.each(Object.keys(oddities))('with %s', async (name) => {
    const plan = largeShop(6, 12, { tightness: 2 });
    oddities[name](plan);
    const { before, best, plan: written } = await optimised(plan, { iterations: 1000 });
    expect(best).toMatchObject(totalsIn(written));
    expect(best.value).toBeLessThan(before?.value ?? Infinity);
  });

  test('a version 1 run is put in its best order', async () => {
    const products = range(12).map((i) => ({ id: `p${i}`, durations: { saw: 12 - i }, due: 0 }));
    const plan = planOf({ machines: [{ id: 'saw', mode: 'sequential' }], products });
    const { orders, plan: written } = await optimised(plan);
    expect(orders.saw).toEqual(products.map(({ id }) => id).reverse());
    expect(written.version).toBe(1);
  });

  test('a plan with nothing to choose is proven at once', async () => {
    const loaves = range(20).map((i) => ({ id: `p${i}`, durations: { oven: 30 + i }, due: 35 }));
    for (const plan of [planOf({}), planOf({ machines: [{ id: 'oven' }], products: loaves })])
      expect(await optimised(plan)).toMatchObject({ isProven: true, isImproved: false, moves: 0 });
  });
});

describe('from orders that clash', () => {
  test('it finds some that do not', async () => {
    const { plan } = await optimised(lateShop());
    for (const machine of plan.machines) machine.order.reverse();
    const { before, best, plan: written } = await optimised(plan);
    expect(before).toBeNull();
    expect(best).toMatchObject(totalsIn(written));
  });

  test('it returns none if no order can help', async () => {
    const plan = shopOf({
      machines: [queue('saw')],
      products: ['a', 'b'].map((id) => order(id, [['saw', 10, { pinned: 5 }]])),
    });
    expect(await optimised(plan)).toMatchObject({ before: null, best: null, orders: null, isProven: false });
    await expect(optimised(plan, { frozenUntil: 20 })).rejects.toThrow(/Nothing can be frozen/);
  });
});

test('one machine with changeovers gets the optimum that dynamic programming finds', async () => {
  const int = randomInts(3);
  const jobs = range(12).map(() => ({ length: int(20, 90), priority: int(1, 5) }));
  const between = jobs.map(() => jobs.map(() => int(0, 40)));
  const changeovers = Object.fromEntries(between.map((row, i) => [i, { ...row }]));
  const products = jobs.map(({ length, priority }, i) =>
    order(`o${i}-`, [['saw', length]], { priority, due: 0, family: `${i}` }),
  );
  // With everything due at 0, each stretch of time costs the priorities of all that is not yet done.
  const known = new Map();
  const leastAfter = (last, left) => {
    const key = `${last} ${left}`;
    const stake = left.reduce((sum, i) => sum + jobs[i].priority, 0);
    const costOf = (i) =>
      stake * ((between[last]?.[i] ?? 0) + jobs[i].length) +
      leastAfter(
        i,
        left.filter((j) => j !== i),
      );
    if (!known.has(key)) known.set(key, left.length === 0 ? 0 : Math.min(...left.map(costOf)));
    return known.get(key);
  };
  const { best } = await optimised(shopOf({ machines: [queue('saw', { changeovers })], products }), {
    iterations: 30_000,
  });
  expect(best.value).toBe(leastAfter(-1, range(12)));
});

test('frozen work keeps its machine and its start, and the rest improves', async () => {
  const plan = lateShop();
  const frozen = operationsIn(plan).filter(({ start }) => start < 600);
  const { plan: written, before, best } = await optimised(plan, { frozenUntil: 600 });
  const placed = ({ id, machine, start }) => `${id} ${machine} ${start}`;
  expect(frozen.length).toBeGreaterThan(10);
  expect(operationsIn(written).map(placed)).toEqual(expect.arrayContaining(frozen.map(placed)));
  expect(best.value).toBeLessThan(before.value);
});

test('it changes no more of today’s order than pays', async () => {
  const products = singleSteps(30, (i) => ({ due: i === 20 ? 150 : 1000 }));
  const today = products.map(({ steps }) => steps[0].id);
  const { orders, best, isProven, moves } = await optimised(
    shopOf({ machines: [queue('saw', { order: today })], products }),
    {
      iterations: 1e6,
    },
  );
  expect({ value: best.value, isProven }).toEqual({ value: 0, isProven: true });
  expect(orders.saw).toEqual([...today.slice(0, 14), today[20], ...today.slice(14, 20), ...today.slice(21)]);
  expect(moves).toBeLessThan(1e5);
});

test('at equal lateness it ends sooner', async () => {
  const products = singleSteps(16, (i) => ({ due: 10_000, family: 'ab'[i % 2] }));
  const machine = queue('saw', { changeover: 30, order: products.map(({ steps }) => steps[0].id) });
  const { before, best } = await optimised(shopOf({ machines: [machine], products }), {
    iterations: 100_000,
  });
  expect([before.makespan, best.makespan]).toEqual([160 + 15 * 30, 160 + 30]);
});

test('the bound adds up what each machine cannot do on time', async () => {
  const products = range(40).map((i) => order(`o${i}-`, [[i % 2 ? 'saw' : 'mill', 10]], { due: 100 }));
  const { best, bound } = await optimised(shopOf({ machines: [queue('saw'), queue('mill')], products }));
  expect(best.value).toBe(1100);
  expect(bound).toBeGreaterThan(960);
  expect(bound).toBeLessThanOrEqual(1100);
});

test('seed, threads and iterations settle the result', async () => {
  const ordersBy = async (seed) =>
    (await optimised(largeShop(6, 10, { tightness: 3 }), { seed, threads: 2, iterations: 1000 })).orders;
  expect(await ordersBy(1)).toEqual(await ordersBy(1));
  expect(await ordersBy(2)).not.toEqual(await ordersBy(1));
});

test('reports never get worse, and a stop keeps the best of them', async () => {
  const values = [];
  const { best } = await optimised(lateShop(), {
    iterations: 1e6,
    report: (progress) => values.push(progress.best.value),
    isStopped: () => values.length >= 3,
  });
  expect(values).toEqual(values.toSorted((a, b) => b - a));
  expect(values.at(-1)).toBeLessThan(values[0]);
  expect(best.value).toBeLessThanOrEqual(values.at(-1));
});
