import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../solver/explain/solve';
import { withOrders } from '../../../solver/plan/orders';
import { startsOnTheFloor } from '../../support/floor';
import { answerTo, timesIn } from '../../support/plans';
import { runs } from '../../support/runs';
import { largeShop, order, queue, routedPlan, shopOf } from '../../support/shops';

const onSaw = (products, fields = {}) =>
  answerTo(shopOf({ machines: [queue('saw', fields)], products })).orders.saw;
const job = (id, fields) => order(id, [['saw', 60]], fields);

test('it goes by due date, and by priority between late orders', () => {
  expect(onSaw([job('a'), job('b', { due: 900 }), job('c', { due: 200 })])).toEqual(['c1', 'b1', 'a1']);
  expect(onSaw([job('a', { due: 10 }), job('b', { due: 20, priority: 3 })])).toEqual(['b1', 'a1']);
});

test('it keeps a family together while there is time, and not when that would make an order late', () => {
  const jobs = (due) => [
    job('a', { family: 'x', due: 60 }),
    job('b', { family: 'y', due }),
    job('c', { family: 'x', due: 2100 }),
  ];
  expect(onSaw(jobs(2000), { changeover: 30 })).toEqual(['a1', 'c1', 'b1']);
  expect(onSaw(jobs(150), { changeover: 30 })).toEqual(['a1', 'b1', 'c1']);
});

test('it fills the gap before a pin with what fits there', () => {
  const pinned = order('p', [['saw', 60, { pinned: 50 }]]);
  expect(onSaw([pinned, job('a', { due: 100 }), order('b', [['saw', 40]])])).toEqual(['b1', 'p1', 'a1']);
});

test('it spreads work over a group', () => {
  const machines = ['m1', 'm2', 'm3'].map((id) => queue(id, { group: 'Mills' }));
  const products = [...'abcdef'].map((id) => order(id, [[undefined, 60, { group: 'Mills' }]]));
  expect(answerTo(shopOf({ machines, products })).makespan).toBe(120);
});

test('new work goes into a stored order where it makes nothing late', () => {
  const planned = (due) => [job('a', { due: 60 }), job('b', { due: 500 }), job('n', { due })];
  expect(onSaw(planned(130), { order: ['a1', 'b1'] })).toEqual(['a1', 'n1', 'b1']);
  const idleFirst = [job('a', { release: 30, due: 90 }), job('n', { due: 900 })];
  expect(onSaw(idleFirst, { order: ['a1'] })).toEqual(['a1', 'n1']);
});

test('it takes the first step of a pinned order before more urgent work', () => {
  const plan = shopOf({
    machines: [queue('saw'), queue('mill')],
    products: [
      job('a', { due: 60, priority: 9 }),
      order(
        'p',
        [
          ['saw', 30],
          ['mill', 10, { pinned: 40 }],
        ],
        { release: 5 },
      ),
    ],
  });
  expect(timesIn(plan)).toMatchObject({ p1: 'saw 5–35', p2: 'mill 40–50' });
});

test('it moves other work out from between two steps that a rule holds together', () => {
  const plan = shopOf({
    machines: [queue('saw')],
    products: [job('a', { due: 60 }), job('b', { due: 120 }), job('c', { due: 900 })],
    rules: [{ id: 'r', first: { stepEnd: 'a1' }, then: { stepStart: 'c1' }, maxGap: 0 }],
  });
  expect(answerTo(plan).lateBy).not.toBeNull();
});

test.each([false, true])(
  'it never clashes where one order after another would not (hours: %s)',
  (hours) => {
    fc.assert(
      fc.property(routedPlan({ hours, ties: false }), (plan) => {
        const { orders, lateBy } = answerTo(plan);
        if (lateBy !== null) return;
        const inTurn = Object.fromEntries(Object.entries(orders).map(([id, ids]) => [id, ids.toSorted()]));
        expect(startsOnTheFloor(plan, inTurn, { withDueDates: false })).toBeNull();
      }),
      runs(100),
    );
  },
  60_000,
);

test('a new order with time to spare leaves a stored order of work, and every due date, as they were', () => {
  const plan = largeShop(9, 60, { hours: true, tightness: 0.7 });
  const before = solve(plan).timetable;
  const [{ steps }] = plan.products;
  const added = {
    id: 'new',
    quantity: 30,
    due: '2027-06-01T12:00',
    steps: steps.map((step) => ({ ...step, id: `new-${step.id}` })),
  };
  const kept = withOrders(plan, before.orders());
  const after = solve({ ...kept, products: [...kept.products, added] }).timetable;
  expect(after.orders().map((ids) => ids.filter((id) => !id.startsWith('new')))).toEqual(before.orders());
  expect(after.late.map((i) => after.product(i).lateBy)).toEqual(
    before.late.map((i) => before.product(i).lateBy),
  );
});

test('new work takes the idle machine of a group, and not one with planned work to come', () => {
  const plan = shopOf({
    machines: [
      queue('saw'),
      queue('mill1', { group: 'Mills', order: ['b2'] }),
      queue('mill2', { group: 'Mills' }),
    ],
    products: [
      order('b', [
        ['saw', 30],
        ['mill1', 60],
      ]),
      order('a', [[undefined, 300, { group: 'Mills' }]]),
    ],
  });
  expect(timesIn(plan)).toMatchObject({ a1: 'mill2 0–300', b2: 'mill1 30–90' });
});
