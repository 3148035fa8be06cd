import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultInSchedule } from '../../../solver/schedule/check';
import { scheduleFrom } from '../../../solver/schedule/times';
import { solve } from '../../../solver/explain/solve';
import { int, tinyPlan } from '../../support/arbitraries';
import { linearModel, solveWithHighs } from '../../support/highs';
import { holds, least, meaningOf, most, solutionsOf, valueOf } from '../../support/meaning';
import { answerTo, examplePlan, planOf, startsOf } from '../../support/plans';
import { runs } from '../../support/runs';

const starts = ({ machines }) => machines.map(({ start }) => start);
const twoMachines = (parts) =>
  planOf({
    machines: [{ id: 'a' }, { id: 'b' }],
    products: [{ id: 'p', durations: { a: 10, b: 30 }, due: 100 }],
    ...parts,
  });

test('schedules are the ones that trying every start finds', () => {
  fc.assert(
    fc.property(tinyPlan(2), (plan) => {
      const [meaning, answer] = [meaningOf(plan), answerTo(plan)];
      const all = solutionsOf(meaning, 0, 90);
      expect(answer.status).toBe(all.length > 0 ? 'feasible' : 'infeasible');
      if (all.length === 0) return;
      const x = starts(answer);
      expect(all).toContainEqual(x);
      answer.machines.forEach(({ start, latestStart }, j) => {
        const latest = most(all.map((other) => other[j]));
        expect(latestStart).toBe(latest > 50 ? null : latest);
        if (plan.goal === 'latest' && latestStart !== null) expect(start).toBe(latest);
        else
          expect(meaning.demands.every((demand) => holds(demand, x.with(j, start - meaning.step)))).toBe(
            false,
          );
      });
      if (plan.goal === 'earliest')
        expect(answer.makespan).toBe(least(all.map((other) => valueOf(meaning.end, other))));
    }),
  );
});

test('the least makespan is the one that HiGHS finds', () => {
  fc.assert(
    fc.property(tinyPlan(6), (plan) => {
      const meaning = meaningOf(plan);
      expect(answerTo({ ...plan, goal: 'earliest' }).makespan ?? null).toBe(
        solveWithHighs(linearModel(meaning, meaning.end, [0, 200])).value,
      );
    }),
  );
});

test('shifting every date shifts the schedule', () => {
  fc.assert(
    fc.property(tinyPlan(5), int(-1e6, 1e6), (plan, slots) => {
      const by = slots * (plan.slot ?? 1);
      const shift = (item, fields) => ({
        ...item,
        ...Object.fromEntries(
          fields.filter((field) => field in item).map((field) => [field, item[field] + by]),
        ),
      });
      const machines = plan.machines.map((machine) =>
        shift({ availableFrom: 0, ...machine }, ['availableFrom', 'startBy']),
      );
      const [before, after] = [
        plan,
        { ...plan, machines, products: plan.products.map((product) => shift(product, ['due', 'notBefore'])) },
      ].map(answerTo);
      expect([after.status, after.lateBy]).toEqual([before.status, before.lateBy]);
      if (before.status === 'feasible')
        expect(starts(after)).toEqual(starts(before).map((start) => start + by));
    }),
  );
});

test('the order of machines and rules changes no latest start, makespan or lateness', () => {
  const facts = ({ status, lateBy, makespan, machines = [] }) => [
    status,
    lateBy,
    makespan,
    Object.fromEntries(machines.map(({ id, latestStart }) => [id, latestStart])),
  ];
  fc.assert(
    fc.property(tinyPlan(5), (plan) => {
      expect(
        facts(answerTo({ ...plan, machines: plan.machines.toReversed(), rules: plan.rules.toReversed() })),
      ).toEqual(facts(answerTo(plan)));
    }),
  );
});

test.each([
  ['residuation', {}],
  ['tslp', { rules: [{ id: 'r', first: { done: 'p' }, then: { finish: 'b' } }] }],
  ['two-sided', { rules: [{ id: 'r', first: { start: 'a' }, then: { done: 'p' } }] }],
])('the answer names %s where that is the cheapest exact method', (method, parts) => {
  expect(answerTo(twoMachines(parts))).toMatchObject({ method, machines: [{ start: 90 }, { start: 70 }] });
});

test('a queue takes its listed products first, then by due date, then in file order', () => {
  const products = [
    { id: 'none' },
    { id: 'late', due: 900 },
    { id: 'tie', due: 900 },
    { id: 'soon', due: 500 },
    { id: 'listed' },
  ];
  const plan = planOf({
    goal: 'earliest',
    machines: [{ id: 'm', mode: 'sequential', changeover: 1, order: ['listed'] }],
    products: products.map((product) => ({ ...product, durations: { m: 10 } })),
  });
  expect(answerTo(plan).products.map(({ done }) => done)).toEqual([54, 32, 43, 21, 10]);
});

test('decimals are kept to the millisecond', () => {
  expect(
    startsOf(
      twoMachines({ unit: 'second', products: [{ id: 'p', durations: { a: 0.1, b: 0.2004 }, due: 0.3 }] }),
    ),
  ).toEqual({ a: 0.2, b: 0.1 });
});

test('a product with no machine is left out, and nothing waits for it', () => {
  const plan = twoMachines({ rules: [{ id: 'r', first: { start: 'a' }, then: { done: 'q' } }] });
  plan.products.push({ id: 'q', durations: {}, due: 1, notBefore: 5 });
  expect(answerTo(plan).products.map(({ done }) => done)).toEqual([100, null]);
});

test('an empty plan has an empty schedule', () => {
  expect(answerTo(planOf({}))).toMatchObject({ status: 'feasible', makespan: 0, machines: [], products: [] });
});

test('machines may be named like the members of every object', () => {
  const plan = planOf({
    machines: [{ id: 'constructor' }, { id: 'toString' }],
    products: [{ id: 'valueOf', durations: { toString: 5 }, due: 20 }],
  });
  expect(startsOf(plan)).toEqual({ constructor: 0, toString: 15 });
});

test.each(['two-lines', 'plant'])('the example %s fits', (name) => {
  expect(answerTo(examplePlan(name)).status).toBe('feasible');
});

test('the job shop example has a few late orders, and no clash', () => {
  const { late } = answerTo(examplePlan('job-shop')).leastLate;
  expect(late.length).toBeGreaterThan(0);
  expect(late.length).toBeLessThan(10);
});

test('the checker passes just those starts that the plan allows', () => {
  fc.assert(
    fc.property(tinyPlan(), fc.array(int(-2, 2), { minLength: 3, maxLength: 3 }), (plan, nudges) => {
      const [{ model, schedule, trouble }, meaning] = [solve(plan), meaningOf(plan)];
      if (trouble) return;
      const x = Array.from(schedule.start, (start, j) => start / 60_000 + nudges[j]);
      const ticks = (values) => Float64Array.from(values, (value) => value * 60_000);
      const nudged = scheduleFrom(model, { start: ticks(x), latestStart: ticks(x) });
      expect(nudged.done).toEqual(ticks(Object.values(meaning.done).map((side) => valueOf(side, x))));
      const isAllowed =
        x.every((start) => start % meaning.step === 0) && meaning.demands.every((demand) => holds(demand, x));
      expect(faultInSchedule(model, nudged) === undefined).toBe(isAllowed);
    }),
    runs(300),
  );
});
