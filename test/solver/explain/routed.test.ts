import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareScenarios } from '../../../solver/explain/compare';
import { deadlineCurve } from '../../../solver/explain/deadline-curve';
import { conflictOfLate } from '../../../solver/explain/diagnose';
import { mendsFor } from '../../../solver/explain/mends';
import { soonestDone } from '../../../solver/explain/promise';
import { shownModel, solve } from '../../../solver/explain/solve';
import { whyThisTime } from '../../../solver/explain/why';
import { applyChanges } from '../../../solver/plan/change/apply';
import { checkedPlan } from '../../../solver/plan/file/parse';
import { constraintOf } from '../../../solver/schedule/compile';
import { constraintKey } from '../../../solver/schedule/constraint';
import { blamedLinks, holds, irreducible, onlyLinks } from '../../../solver/schedule/engine';
import { networkOf } from '../../../solver/schedule/network';
import { Story } from '../../../solver/text/story';
import { tellWhy } from '../../../solver/text/why-story';
import { Wording } from '../../../solver/text/wording';
import { answerTo } from '../../support/plans';
import { runs } from '../../support/runs';
import { largeShop, order, queue, routedPlan, shift, shopOf } from '../../support/shops';

const storyOf = (model) => new Story(new Wording(model.plan, 'en-GB'), model);
const mended = (plan, { changes }) => solve(checkedPlan(applyChanges(plan, changes).plan));

function canHold(model, members) {
  const network = networkOf(model);
  const keys = members.map(constraintKey);
  return holds(
    onlyLinks(
      network,
      [...network.kinds.keys()].filter((link) => keys.includes(constraintKey(constraintOf(network, link)))),
    ),
  );
}

describe.each([false, true])('with hours: %s', (hours) => {
  const property = (check, count = 50) => fc.assert(fc.property(routedPlan({ hours }), check), runs(count));

  test('a conflict cannot hold, can without any one member, and is told in whole sentences', () => {
    property((plan) => {
      const { model, trouble } = solve(plan);
      const network = networkOf(model);
      const links = trouble ? irreducible(network, blamedLinks(network)) : [];
      for (const link of links)
        expect(
          holds(
            onlyLinks(
              network,
              links.filter((other) => other !== link),
            ),
          ),
        ).toBe(true);
      for (const conflict of trouble?.conflicts ?? []) {
        expect(canHold(model, conflict.members)).toBe(false);
        expect(JSON.stringify(storyOf(model).conflict(conflict))).not.toMatch(/undefined|NaN|Infinity/);
      }
    }, 80);
  });

  test('a mend gives a plan that opens, and never proposes the past', () => {
    property((plan) => {
      const { model, trouble } = solve(plan);
      for (const mend of trouble ? mendsFor(model, trouble.conflicts[0]) : []) {
        const after = mended(plan, mend);
        if (mend.action === 'ease') expect(canHold(after.model, trouble.conflicts[0].members)).toBe(true);
        if (['release', 'availableFrom'].includes(mend.constraint.kind))
          expect(mend.value).toBeGreaterThanOrEqual(Math.max(model.now, model.timeline.zero));
      }
    });
  });

  test('each late order’s conflict is short by just its delay, which is also its promise', () => {
    property((plan) => {
      const solution = solve({ ...plan, goal: 'earliest' });
      const { model, timetable, trouble } = solution;
      for (const product of trouble?.lateBy ? timetable.late : []) {
        const { done, lateBy } = timetable.product(product);
        expect(soonestDone(model, product)).toBe(done);
        expect(conflictOfLate(model, shownModel(solution), product).shortBy).toBe(lateBy);
      }
    });
  });

  test('why an operation starts no sooner is a sum that arrives at its earliest start', () => {
    property((plan) => {
      const solution = solve(plan);
      const { timetable, schedule } = solution;
      const model = shownModel(solution);
      const { earliestStart, latestStart } = timetable.operation(timetable.count - 1);
      const why = whyThisTime(model, schedule, { operation: timetable.count - 1 });
      expect([why.soonest, why.heldBack.sum.at(-1).reaches, why.latest]).toEqual([
        earliestStart,
        earliestStart,
        latestStart,
      ]);
      expect(JSON.stringify(tellWhy(storyOf(model), why, 'it fits'))).not.toMatch(/undefined|NaN|Infinity/);
    }, 40);
  });
});

const monday = (due) =>
  shopOf({
    calendar: { timeZone: 'UTC', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] },
    machines: [queue('saw', { name: 'Saw' }), queue('mill', { name: 'Mill 1', order: ['a1', 'b2'] })],
    products: [
      order('a', [['mill', 200]], { name: 'WO-1007' }),
      order(
        'b',
        [
          ['saw', 30],
          ['mill', 60, { name: 'Bore' }],
        ],
        { name: 'WO-1008', due },
      ),
    ],
  });

test('why this time names the machine and the order that it waits for', () => {
  const { model, schedule } = solve(monday('2027-03-01T15:00'));
  expect(
    tellWhy(storyOf(model), whyThisTime(model, schedule, { operation: 2 }), 'the plan still fits'),
  ).toMatchObject({
    headline: 'WO-1008 (Bore) starts Mon 1 Mar 11:20 on Mill 1.',
    cause: 'It waits for Mill 1, which has WO-1007 until Mon 1 Mar 11:20.',
    range: 'It can start from Mon 1 Mar 11:20 to Mon 1 Mar 14:00, a range of 2 h 40 min.',
    growth: 'WO-1008 on Mill 1 can take up to 2 h 40 min longer and the plan still fits.',
  });
});

test('a late order is told with its delay and its main reason', () => {
  expect(answerTo(monday('2027-03-01T11:00'))).toMatchObject({
    lateBy: 80,
    conflicts: [
      {
        reason:
          'WO-1008 cannot be done before Mon 1 Mar 12:20, but is due Mon 1 Mar 11:00: 1 h 20 min short.',
      },
    ],
    leastLate: {
      late: [
        { id: 'b', by: 80, reason: 'It waits 2 h 50 min for Mill 1, behind WO-1007, until Mon 1 Mar 11:20.' },
      ],
    },
  });
});

test('every late order has a reason, however many there are', () => {
  const { late } = answerTo(largeShop(9, 90, { hours: true, tightness: 3 })).leastLate;
  expect(late.length).toBeGreaterThan(30);
  for (const { reason } of late) expect(reason).toMatch(/(It waits|It loses|Even with no queues) .*\.$/);
});

test('the deadline curve of an order follows its own work on a machine', () => {
  const { model } = solve(monday('2027-03-01T15:00'));
  const curve = deadlineCurve(model, 1, 0).filter(({ due }) => due <= Date.parse('2027-03-01T16:00Z'));
  expect(curve[0].due).toBe(Date.parse('2027-03-01T12:20Z'));
  for (const { due, latestStart } of curve) expect(due - latestStart).toBe(90 * 60_000);
});

test('a stored order that goes against a routing is a conflict, and its mends clear it', () => {
  const plan = shopOf({
    machines: [queue('saw', { order: ['b2', 'a1'] }), queue('mill', { order: ['a2', 'b1'] })],
    products: [
      order('a', [
        ['saw', 10],
        ['mill', 10],
      ]),
      order('b', [
        ['mill', 10],
        ['saw', 10],
      ]),
    ],
  });
  const { model, trouble } = solve(plan);
  expect(storyOf(model).headline(trouble.conflicts[0])).toMatch(
    /^The order of work on .* goes against the order of steps/,
  );
  const mends = mendsFor(model, trouble.conflicts[0]);
  expect(mends.map((mend) => storyOf(model).mend(mend)).sort()).toEqual([
    'Let Tropiplan fit these jobs in again',
    'On mill, do b step 1 before a step 2',
    'On saw, do a step 1 before b step 2',
  ]);
  for (const mend of mends) expect(mended(plan, mend).trouble).toBeNull();
});

test('two steps on a machine with one start are a conflict, mended by giving each job its own', () => {
  const plan = shopOf({
    machines: [{ id: 'oven' }],
    products: [
      order('a', [
        ['oven', 10],
        ['oven', 10],
      ]),
    ],
  });
  const { model, trouble } = solve(plan);
  const [mend] = mendsFor(model, trouble.conflicts[0]);
  expect([storyOf(model).mend(mend), mended(plan, mend).trouble]).toEqual([
    'Let oven start each job on its own',
    null,
  ]);
});

test('a scenario keeps the base’s order of work, so a breakdown never looks like a gain', () => {
  const plan = largeShop(9, 60, { hours: true, tightness: 2 });
  const down = { kind: 'downtime', from: '2027-03-02T06:00', to: '2027-03-02T12:00' };
  const scenarios = plan.machines.map(({ id }) => ({ id, name: id, changes: [{ ...down, machine: id }] }));
  const moves = compareScenarios({ ...plan, scenarios }).flatMap(({ summary }) => summary.products);
  expect(moves.length).toBeGreaterThan(0);
  expect(moves.filter(({ by }) => by < 0)).toEqual([]);
});
