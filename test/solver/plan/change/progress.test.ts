import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../solver/explain/solve';
import { withoutFinished } from '../../../../solver/plan/change/finished';
import {
  momentsOf,
  outOfSequence,
  progressAsPlanned,
  stillRunning,
  withNow,
  withProgress,
} from '../../../../solver/plan/change/progress';
import { checkedPlan } from '../../../../solver/plan/file/parse';
import { HOUR } from '../../../../solver/plan/time/units';
import { runs } from '../../../support/runs';
import { edited, plannedIn, shop, smallShop, stepOf } from './shops';

const reported = (plan, reports) => checkedPlan(withProgress(plan, new Map(Object.entries(reports))));

/** The plan with its order of work written down, some hours on, if all has gone as scheduled. */
function hoursLater(given, hours) {
  const orders = solve(given).timetable.orders();
  const plan = {
    ...given,
    machines: given.machines.map((machine, at) => ({ ...machine, order: orders[at] })),
  };
  const moments = momentsOf(plan);
  const now = moments.timeOf(plan.now ?? 0, 'start') + hours * HOUR;
  const reports = progressAsPlanned(plan, plannedIn(plan), now);
  return checkedPlan(withProgress(withNow(plan, moments.boundAt(now, 'start')), reports));
}

// Each case is solved several times.
const FEWER = runs(30);
const quarters = fc.integer({ min: 1, max: 600 }).map((count) => count / 4);

describe('moving now', () => {
  test('with all done as scheduled moves no step, once or twice', () => {
    fc.assert(
      fc.property(smallShop, quarters, quarters, (plan, first, second) => {
        const later = hoursLater(plan, first);
        expect(plannedIn(later)).toEqual(plannedIn(plan));
        expect(plannedIn(hoursLater(later, second))).toEqual(plannedIn(plan));
      }),
      FEWER,
    );
  });

  test('marks what has ended as finished and what has begun as started, on its machine', () => {
    const plan = hoursLater(shop(), 2.5);
    expect(stepOf(plan, 'a1')).toMatchObject({ started: '2027-03-01T08:00', finished: '2027-03-01T10:00' });
    expect(stepOf(plan, 'a1').ranOn).toBeUndefined();
    expect(stepOf(plan, 'a2')).toMatchObject({
      started: '2027-03-01T10:00',
      ranOn: expect.stringMatching(/^mill/),
    });
    expect([stepOf(plan, 'a2').finished, stepOf(plan, 'a3').started]).toEqual([undefined, undefined]);
  });

  test('counts a remainder down in the hours of its machine', () => {
    const running = { started: '2027-03-01T08:00', remaining: 1500 };
    const plan = reported(shop({ now: '2027-03-01T15:00' }), { b1: running, a3: running });
    const left = (now) => ['b1', 'a3'].map((id) => stepOf(withNow(plan, now), id).remaining);
    expect(left('2027-03-02T09:00')).toEqual([1380, 420]);
    expect(left('2027-03-03T09:00')).toEqual([900, 0]);
    expect(left(undefined)).toEqual([1920, 1920]);
  });
});

describe('a report', () => {
  test('replaces the one before, and can be taken back', () => {
    const started = reported(shop(), { a2: { started: '2027-03-01T12:00', remaining: 30, ranOn: 'mill2' } });
    const finished = reported(started, { a2: { ...stepOf(started, 'a2'), finished: '2027-03-01T11:00' } });
    expect(stepOf(finished, 'a2')).toEqual({
      ...stepOf(shop(), 'a2'),
      finished: '2027-03-01T11:00',
      ranOn: 'mill2',
    });
    expect(reported(finished, { a2: {} })).toEqual(shop());
    expect(finished.products[1]).toBe(started.products[1]);
  });

  test('finds what else is under way on its machine, unless that takes any number at once', () => {
    const begun = { started: 0, ranOn: 'mill2' };
    const others = (plan) =>
      stillRunning(reported(plan, { a2: begun, b1: { started: 0 }, b2: begun }), new Set(['a2']));
    expect(others(shop()).map(({ id }) => id)).toEqual(['b2']);
    expect(others(edited(shop(), ({ machines }) => (machines[2].mode = 'unlimited')))).toEqual([]);
  });

  test('is out of sequence while a step before it is unfinished', () => {
    const plan = reported(shop(), { a1: { finished: 10 }, a2: { started: 10 }, a3: { started: 20 } });
    const unfinished = (id) => outOfSequence(plan, new Set([id])).flatMap((found) => found.unfinished);
    expect([unfinished('a2'), unfinished('a3'), unfinished('b2')]).toEqual([[], [stepOf(plan, 'a2')], []]);
  });
});

describe('clearing out finished orders', () => {
  const done = (parts) =>
    reported(shop(parts), { b1: { finished: '2027-03-01T09:00' }, b2: { finished: '2027-03-01T13:00' } });

  test('moves no other step, whatever needs and rules tie them', () => {
    const rule = fc.record({ minGap: fc.constantFrom(0, 600, 3000), elapsed: fc.boolean() });
    let cleared = 0;
    fc.assert(
      fc.property(smallShop, rule, quarters, (small, gaps, hours) => {
        const last = small.products.at(-1);
        const rules =
          last.id === 'p0'
            ? []
            : [{ id: 'r', first: { done: 'p0' }, then: { stepStart: last.steps[0].id }, ...gaps }];
        const before = hoursLater({ ...small, rules }, 2 * hours);
        const { plan, removed } = withoutFinished(before);
        const expected = plannedIn(before);
        for (const { steps } of removed) for (const { id } of steps) expected.delete(id);
        expect(plannedIn(checkedPlan(plan))).toEqual(expected);
        if (removed.length > 0 && expected.size > 0) cleared++;
      }),
      FEWER,
    );
    expect(cleared).toBeGreaterThan(0);
  });

  test('keeps a needed order until its end is past', () => {
    const cleared = (now) =>
      withoutFinished(edited(done({ now }), ({ products }) => (products[0].needs = ['b'])));
    expect(cleared('2027-03-01T10:00')).toMatchObject({ removed: [], kept: [{ reason: 'needed' }] });
    expect(cleared('2027-03-01T14:00').plan.products).toEqual([shop().products[0]]);
  });

  test('keeps an order that a rule still counts from, or that has a step open', () => {
    const keptFor = (plan) => withoutFinished(plan).kept.map(({ reason }) => reason);
    const tied = (gaps) =>
      done({
        now: '2027-03-01T15:00',
        rules: [{ id: 'r', first: { stepEnd: 'b2' }, then: { stepStart: 'a1' }, ...gaps }],
      });
    expect([{ minGap: 60 }, { minGap: 180 }, { maxGap: 600 }].map(tied).map(keptFor)).toEqual([
      [],
      ['rule'],
      ['rule'],
    ]);
    expect(keptFor(reported(done(), { b1: {} }))).toEqual(['unfinished step']);
  });
});
