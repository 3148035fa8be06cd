import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { modelOfPlan, solve } from '../../../solver/explain/solve';
import { withOrders } from '../../../solver/plan/orders';
import { faultInSchedule } from '../../../solver/schedule/check';
import { sweptSolutions } from '../../../solver/schedule/engine';
import { networkOf } from '../../../solver/schedule/network';
import { greatestOf } from '../../../solver/schedule/sweep/fall';
import { leastOfPlain } from '../../../solver/schedule/sweep/rise';
import { scheduleFrom } from '../../../solver/schedule/times';
import { tinyPlan } from '../../support/arbitraries';
import { minuteOf, startsOnTheFloor } from '../../support/floor';
import { answerTo, timesIn } from '../../support/plans';
import { runs } from '../../support/runs';
import { order, queue, routedPlan, shopOf } from '../../support/shops';

const MINUTE = 60_000;

describe.each([
  ['in plain numbers', false, 120],
  ['with hours, in zones whose clocks change', true, 70],
])('%s', (_, hours, count) => {
  test('starts are those that moving them minute by minute finds', () => {
    const seen = new Set();
    fc.assert(
      fc.property(routedPlan({ hours }), (plan) => {
        const answer = answerTo({ ...plan, goal: 'earliest' });
        const onTime = startsOnTheFloor(plan, answer.orders, { withDueDates: true });
        const floor = onTime ?? startsOnTheFloor(plan, answer.orders, { withDueDates: false });
        expect([answer.status === 'feasible', answer.lateBy !== null]).toEqual([
          onTime !== null,
          floor !== null,
        ]);
        seen.add(`${answer.status} ${floor !== null}`);
        if (!floor) return;
        const column = (rows, field) =>
          Object.fromEntries(rows.map((row) => [row.id, minuteOf(plan, row[hours ? `${field}At` : field])]));
        expect(column((answer.leastLate ?? answer).operations, 'start')).toEqual(floor.least);
        if (!onTime) return;
        const bounded = Object.entries(floor.greatest).map(([id, time]) => [
          id,
          time < floor.far ? time : null,
        ]);
        expect(column(answer.operations, 'latestStart')).toEqual(Object.fromEntries(bounded));
        const lastMinute = column(answerTo({ ...plan, goal: 'latest' }).operations, 'start');
        expect(lastMinute).toMatchObject(Object.fromEntries(bounded.filter(([, time]) => time !== null)));
      }),
      runs(count),
    );
    expect(seen.size).toBe(3);
  });

  test('one sweep up finds what a sweep each way finds', () => {
    let compared = 0;
    fc.assert(
      fc.property(routedPlan({ hours }), (plan) => {
        const network = networkOf(modelOfPlan(plan));
        if (network.choices.length > 0 || network.graph.isLoop.includes(1)) return;
        compared++;
        expect(leastOfPlain(network)).toEqual(sweptSolutions(network, greatestOf(network))?.lowest() ?? null);
      }),
      runs(count),
    );
    expect(compared).toBeGreaterThan(10);
  });

  test('the checker refuses any operation that starts sooner than the earliest schedule has it', () => {
    fc.assert(
      fc.property(routedPlan({ hours }), fc.nat(), (plan, pick) => {
        const { model, schedule, trouble } = solve({ ...plan, goal: 'earliest' });
        if (trouble) return;
        const start = schedule.start.slice();
        const variable = model.variable[pick % model.variable.length];
        start[variable] -= (plan.slot ?? 1) * MINUTE;
        expect(faultInSchedule(model, scheduleFrom(model, { ...schedule, start }))).toBeDefined();
      }),
      runs(count),
    );
  });

  test('writing the orders down changes nothing', () => {
    fc.assert(
      fc.property(routedPlan({ hours }), (plan) => {
        const kept = withOrders(plan, solve(plan).timetable.orders());
        expect(answerTo(kept)).toEqual(answerTo(plan));
      }),
      runs(30),
    );
  });
});

test('sweeping a matrix plan gives what the linear engine gives', () => {
  const facts = ({ status, lateBy, machines = [] }) => [
    status,
    lateBy,
    machines.map(({ latestStart }) => latestStart),
  ];
  const end = ({ products = [] }) => Math.max(...products.map(({ done }) => done));
  fc.assert(
    fc.property(tinyPlan(5), (plan) => {
      // Idle machines count for the makespan in version 1 alone.
      fc.pre(plan.machines.every(({ id }) => plan.products.some(({ durations }) => id in durations)));
      const [linear, swept] = [plan, { ...plan, version: 2, now: 0 }].map(answerTo);
      expect(facts(swept)).toEqual(facts(linear));
      if (plan.goal === 'earliest') expect(end(swept)).toBe(end(linear));
    }),
    runs(200),
  );
});

test('a step takes its set-up and its time for each piece, or an alternative’s', () => {
  const steps = [['saw', 10, { each: 2, alternatives: [{ machine: 'laser', each: 1 }] }]];
  const plan = shopOf({
    machines: [queue('saw'), queue('laser')],
    products: [order('a', steps, { quantity: 20 }), order('b', steps, { quantity: 20 })],
  });
  expect(Object.values(timesIn(plan)).sort()).toEqual(['laser 0–30', 'saw 0–50']);
});

test('a changeover goes by the table, else by family, and needs no part to be there', () => {
  const families = ['black', 'white', 'white', 'black', undefined, undefined];
  const plan = shopOf({
    machines: [
      queue('booth', {
        changeover: 5,
        changeovers: { black: { white: 30 } },
        order: [...'abcdef'].map((id) => `${id}1`),
      }),
    ],
    products: families.map((family, i) =>
      order('abcdef'[i], [['booth', 10]], { family, release: i === 1 ? 35 : 0 }),
    ),
  });
  expect(answerTo(plan).operations.map(({ start }) => start)).toEqual([0, 40, 50, 65, 80, 95]);
});

test('steps and a matrix share machines of every kind', () => {
  const plan = shopOf({
    machines: [queue('saw', { order: ['kit', 'a1'] }), { id: 'oven' }, { id: 'rack', mode: 'unlimited' }],
    products: [
      { id: 'kit', durations: { saw: 20, oven: 50 } },
      order('a', [
        ['saw', 10],
        ['oven', 30],
        ['rack', 5],
      ]),
      order('b', [['rack', 40]], { needs: ['kit'] }),
    ],
  });
  expect(answerTo(plan)).toMatchObject({
    orders: { saw: ['kit', 'a1'], oven: ['kit', 'a2'], rack: ['a3', 'b1'] },
    machines: [
      { start: 0, finish: 30 },
      { start: 30, finish: 80 },
      { start: 60, finish: 120 },
    ],
    products: [{ done: 80 }, { done: 65 }, { done: 120 }],
  });
});

test('a step with no machine yet is left out', () => {
  const plan = shopOf({
    machines: [queue('saw')],
    products: [
      order('a', [
        ['saw', 10],
        [undefined, 99],
        ['saw', 5],
      ]),
    ],
  });
  expect(timesIn(plan)).toEqual({ a1: 'saw 0–10', a3: 'saw 10–15' });
  expect(
    solve(plan)
      .timetable.ofProduct(0)
      .map(({ step }) => step.id),
  ).toEqual(['a1', 'a3']);
});

test('the timetable gives each operation’s slack, and each order’s lateness', () => {
  const { timetable } = solve(
    shopOf({
      goal: 'latest',
      machines: [queue('saw'), queue('mill')],
      products: [order('a', [['saw', 10]], { due: 50 }), order('b', [['mill', 30]], { due: 20 })],
    }),
  );
  expect(timetable.ofStep('a1')).toMatchObject({ start: 40 * MINUTE, earliestStart: 0, slack: 40 * MINUTE });
  expect([timetable.late, timetable.product(1).lateBy]).toEqual([[1], 10 * MINUTE]);
});
