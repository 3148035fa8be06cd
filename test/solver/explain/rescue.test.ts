import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkedMends } from '../../../solver/explain/rescue/checked-mends';
import { rescuesFor } from '../../../solver/explain/rescue/rescue';
import { solve } from '../../../solver/explain/solve';
import { MINUTE } from '../../../solver/plan/time/units';
import { reasonsIn } from '../../../solver/text/reasons';
import { tellMend, tellRescue } from '../../../solver/text/rescue';
import { Sentences } from '../../../solver/text/sentences';
import { Wording } from '../../../solver/text/wording';
import { afresh, byProduct, runningShop, sufferers, workable } from '../../support/afresh';
import { tinyPlan } from '../../support/arbitraries';
import { examplePlan, planOf, range } from '../../support/plans';
import { runs } from '../../support/runs';
import { order, queue, shift, shopOf } from '../../support/shops';

const sentence = ({ title, details = [], gain, left, cost, rest }) =>
  [`${[title, ...details].join(': ')}.`, gain, left, cost, rest].filter(Boolean).join(' ');
const sayFor = (solution) => new Sentences(new Wording(solution.model.plan, 'en-GB'), solution.model);

function offers(plan, id) {
  const solution = solve(plan);
  const product = plan.products.findIndex((each) => each.id === id);
  return rescuesFor(solution, product).map((rescue) =>
    sentence(tellRescue(sayFor(solution), product, rescue)),
  );
}

describe('moves', () => {
  const sawing = (dues) =>
    shopOf({
      machines: [queue('saw', { order: ['a1', 'b1', 'c1', 'd1'] })],
      products: Object.entries(dues).map(([id, due]) => order(id, [['saw', 60]], { due })),
    });

  test('an order moves up no further than it must, and then a later date is offered', () => {
    expect(offers(sawing({ a: 500, b: 500, c: 500, d: 180 }), 'd')).toEqual([
      'Move it up on saw, ahead of c. The whole plan then fits.',
      'Move the due date of d to 240 min. The whole plan then fits.',
    ]);
  });

  test('a move says what it leaves, and who pays', () => {
    expect(offers(sawing({ a: 100, b: 150, c: 500, d: 60 }), 'd').slice(0, 2)).toEqual([
      'Move it up on saw, ahead of a, b and 1 more. On time. b turns 30 min late, a turns 20 min late.',
      'Move it up on saw, ahead of c. Done 180 min, still 120 min late. 1 other order moves, and none turns late or later.',
    ]);
  });

  test('a step does not pass work that ends before it can arrive', () => {
    const plan = shopOf({
      machines: [
        queue('saw', { order: ['c1', 'b1', 'a1'] }),
        queue('sander', { order: ['c2', 'b2', 'a2'] }),
        queue('booth', { order: ['b3', 'a3'] }),
      ],
      products: [
        order(
          'a',
          [
            ['saw', 120],
            ['sander', 90],
            ['booth', 120],
          ],
          { due: 420 },
        ),
        order(
          'b',
          [
            ['saw', 90],
            ['sander', 120],
            ['booth', 120],
          ],
          { due: 840 },
        ),
        order(
          'c',
          [
            ['saw', 60],
            ['sander', 90],
          ],
          { due: 360 },
        ),
      ],
    });
    expect(offers(plan, 'a')[0]).toBe(
      'Move it up on saw, sander and booth, ahead of b. The whole plan then fits.',
    );
  });

  test('the job ahead goes to another machine if the late one cannot', () => {
    const plan = shopOf({
      machines: [queue('one', { order: ['a1', 'b1'] }), queue('two')],
      products: [
        order('a', [['one', 60, { alternatives: [{ machine: 'two' }] }]], { due: 60 }),
        order('b', [['one', 60]], { due: 60 }),
      ],
    });
    expect(offers(plan, 'b')[0]).toBe('Run a step 1 on two. The whole plan then fits.');
  });
});

describe('overtime', () => {
  const calendar = {
    timeZone: 'Europe/Berlin',
    start: '2027-03-03T08:00',
    shifts: [shift('08:00', '16:00')],
  };
  const milling = (minutes, due, parts = {}) =>
    shopOf({
      calendar,
      machines: [queue('mill')],
      products: [order('a', [['mill', minutes]], { due })],
      ...parts,
    });

  test('is the least that will do, in quarter hours', () => {
    expect(offers(milling(16 * 60 + 70, '2027-03-04T16:00'), 'a')[0]).toBe(
      'Work 1 h 15 min of overtime on mill: Wed 3 Mar 16:00–17:15. The whole plan then fits.',
    );
  });

  test('is never in the past, and takes Saturday when evenings are not enough', () => {
    expect(offers(milling(18 * 60, '2027-03-08T08:00', { now: '2027-03-05T08:00' }), 'a')[0]).toBe(
      'Work 10 h of overtime on mill: Fri 5 Mar 16:00–20:00, Sat 6 Mar 08:00–14:00. The whole plan then fits.',
    );
    expect(offers(milling(60, '2027-03-03T16:00', { now: '2027-03-04T08:00' }), 'a')).toEqual([
      'Move the due date of a to Thu 4 Mar 09:00. The whole plan then fits.',
    ]);
  });

  test('keeps a day within its limit when some is worked already', () => {
    const until = (to) => ({ machines: [queue('mill', { open: [{ from: '2027-03-03T16:00', to }] })] });
    const offered = (hours, to) => offers(milling(hours * 60, '2027-03-04T16:00', until(to)), 'a')[0];
    expect(offered(20, '2027-03-03T19:00')).toContain('Work 1 h of overtime on mill: Wed 3 Mar 19:00–20:00.');
    expect(offered(21, '2027-03-03T20:00')).toContain('Work 1 h of overtime on mill: Thu 4 Mar 16:00–17:00.');
  });

  test('is not asked of a machine while it is down', () => {
    const machines = [queue('mill', { closed: [{ from: '2027-03-03T16:00', to: '2027-03-03T18:00' }] })];
    expect(offers(milling(17 * 60, '2027-03-04T16:00', { machines }), 'a')[0]).toContain(
      'Work 1 h of overtime on mill: Wed 3 Mar 18:00–19:00.',
    );
  });

  test('is offered once where trimming that of several machines leaves that of one', () => {
    const plan = examplePlan('job-shop');
    const offered = offers(plan, plan.products[solve(plan).timetable.late[0]].id);
    expect(offered[0]).toContain('overtime');
    expect(offered).toEqual([...new Set(offered)]);
  });

  test('is offered for a version 1 plan too', () => {
    const plan = planOf({
      calendar,
      machines: [{ id: 'kiln' }],
      products: [{ id: 'a', durations: { kiln: 17 * 60 }, due: '2027-03-04T16:00' }],
    });
    expect(offers(plan, 'a')[0]).toBe(
      'Work 1 h of overtime on kiln: Wed 3 Mar 16:00–17:00. The whole plan then fits.',
    );
  });
});

test('a product of a matrix is rescued from its whole delay, and not from its smallest conflict', () => {
  const plan = planOf({
    machines: [
      { id: 'saw', availableFrom: 20 },
      { id: 'kiln', availableFrom: 500 },
    ],
    products: [{ id: 'a', durations: { saw: 90, kiln: 60 }, due: 100 }],
  });
  expect(reasonsIn(solve(plan), new Wording(plan, 'en-GB'))(0)).toBe(
    'kiln is free from 500 min and needs 60 min for a.',
  );
  expect(offers(plan, 'a')).toEqual([
    'Free kiln from 40 min. Done 110 min, still 10 min late. Nothing else moves.',
    'Move the due date of a to 560 min. The whole plan then fits.',
  ]);
});

test('a version 1 plan says that a closing and the next opening are one moment', () => {
  const solution = solve(
    planOf({
      goal: 'earliest',
      calendar: { timeZone: 'Europe/Berlin', start: '2027-03-03T08:00', shifts: [shift('08:00', '16:00')] },
      machines: [{ id: 'kiln' }],
      products: [{ id: 'a', durations: { kiln: 60 }, notBefore: '2027-03-04T08:00' }],
    }),
  );
  expect(sayFor(solution).constraint({ kind: 'notBefore', index: 0 })).toBe(
    'a may not be done before Thu 4 Mar 08:00, which in working time is the same as Wed 3 Mar 16:00',
  );
});

test('each of many late orders has its reason', () => {
  const plan = shopOf({
    machines: [queue('saw')],
    products: range(300).map((at) => order(`w${at}-`, [['saw', 10]], { due: 10 })),
  });
  const solution = solve(plan);
  const reasons = solution.timetable.late.map(reasonsIn(solution, new Wording(plan, 'en-GB')));
  expect(reasons.filter((reason) => /^It waits \d+ min for saw, behind w\d+/.test(reason))).toHaveLength(299);
});

test('the mend of an order of work that contradicts a routing says what it leaves', () => {
  const solution = solve(
    shopOf({
      machines: [queue('saw', { order: ['a2', 'a1'] })],
      products: [
        order(
          'a',
          [
            ['saw', 5],
            ['saw', 5],
          ],
          { due: 8 },
        ),
      ],
    }),
  );
  const [mend] = checkedMends(solution, solution.trouble.conflicts[0]);
  expect(sentence(tellMend(sayFor(solution), mend))).toBe(
    'On saw, do a step 1 before a step 2. No conflict is left. That leaves 1 order late.',
  );
});

/** The last order is due after four working hours. */
const withHurry = ({ products, ...plan }) => ({
  ...plan,
  products: [...products.slice(0, -1), { ...products.at(-1), due: 240 }],
});

describe('every rescue is true of the plan that it makes', () => {
  test.each([
    ['steps', runningShop({}), ['move', 'mend', 'date']],
    ['steps and hours', runningShop({ hours: true }).map(withHurry), ['move', 'overtime', 'mend', 'date']],
    ['a matrix', tinyPlan(), ['mend', 'date']],
  ])('with %s', (_, plans, kinds) => {
    const seen = new Set();
    fc.assert(
      fc.property(plans, (plan) => {
        const before = workable(plan);
        const product = before?.timetable.late[0];
        if (product === undefined) return;
        const { timeline, now } = before.model;
        const rescues = rescuesFor(before, product);
        if (plan.version === 2) expect(rescues.map(({ remedy }) => remedy.kind)).toContain('date');
        expect(new Set(rescues.map(({ changes }) => JSON.stringify(changes))).size).toBe(rescues.length);
        for (const { remedy, changes, lateBy, effect, wholePlanFits } of rescues) {
          seen.add(remedy.kind);
          const after = afresh(before.model.plan, changes);
          expect(after.trouble?.setAside ?? []).toEqual([]);
          expect(after.timetable.product(product).lateBy).toBe(lateBy);
          expect(lateBy).toBeLessThan(before.timetable.product(product).lateBy);
          expect(byProduct(effect.worse)).toEqual(sufferers(before, after, product));
          expect(wholePlanFits).toBe(after.trouble === null);
          for (const { kind, path, from, value } of changes) {
            const begins = ['release', 'availableFrom'].includes(path?.at(-1)) ? value : from;
            if (begins !== undefined)
              expect(timeline.timeOf(begins, 'start')).toBeGreaterThanOrEqual(Math.max(now, timeline.zero));
            if (kind === 'set' && path.at(-1) === 'wait') expect(value).toBeGreaterThanOrEqual(0);
          }
          if (remedy.kind === 'overtime' && lateBy === 0) expectNoneToSpare(before.model, changes, product);
        }
      }),
      runs(100),
    );
    expect([...seen]).toEqual(expect.arrayContaining(kinds));
  });
});

/** With a quarter of an hour less at both ends of any one period, the product is late. */
function expectNoneToSpare({ plan, timeline }, changes, product) {
  const moved = (bound, minutes) =>
    timeline.boundAt(timeline.timeOf(bound, 'start') + minutes * MINUTE, 'start');
  for (const period of changes.filter(({ kind }) => kind === 'overtime')) {
    const shorter = { ...period, from: moved(period.from, 15), to: moved(period.to, -15) };
    const less = changes.flatMap((change) => {
      if (change !== period) return [change];
      return shorter.from < shorter.to ? [shorter] : [];
    });
    expect(afresh(plan, less).timetable.product(product).lateBy).toBeGreaterThan(0);
  }
}
