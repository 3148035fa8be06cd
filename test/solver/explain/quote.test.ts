import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quotesFor, WAYS } from '../../../solver/explain/quote';
import { solve } from '../../../solver/explain/solve';
import { rushOrder, workOf } from '../../../solver/plan/rush-order';
import { MINUTE } from '../../../solver/plan/time/units';
import { tellQuotes } from '../../../solver/text/quote';
import { Wording } from '../../../solver/text/wording';
import { afresh, byProduct, runningShop, sufferers, workable } from '../../support/afresh';
import { tinyPlan } from '../../support/arbitraries';
import { planOf } from '../../support/plans';
import { runs } from '../../support/runs';
import { order, queue, shift, shopOf } from '../../support/shops';

function datesFor(plan, rush) {
  const quotes = quotesFor(solve(plan), rush);
  return WAYS.map((way) => quotes[way] && quotes[way].done / MINUTE);
}
const told = (plan, rush) => tellQuotes(new Wording(plan, 'en-GB'), quotesFor(solve(plan), rush));

describe('a rush order with steps', () => {
  // The saw has a from 0 to 60, and b from 60 to 120. Only b has time to spare.
  const shop = shopOf({
    machines: [queue('saw'), queue('mill')],
    products: [order('a', [['saw', 60]], { due: 60 }), order('b', [['saw', 60]], { due: 200 })],
  });
  const rush = order('rush', [
    ['saw', 30],
    ['mill', 40],
  ]);

  test('gets a date in the gaps, one within others’ slack, and one at their cost', () => {
    expect(told(shop, rush).map(({ date, harm, note }) => [date, harm, note])).toEqual([
      ['190 min', null, 'Nothing else moves.'],
      ['130 min', null, '1 other order moves, and none turns late or later.'],
      ['70 min', 'a turns 30 min late.', ''],
    ]);
  });

  test('waits for its material, and takes its time per piece', () => {
    const pieces = order('rush', [['saw', 10, { each: 2 }]], { quantity: 10, release: 70 });
    expect(datesFor(shop, pieces)).toEqual([150, 100, 100]);
  });

  test('is quoted while others are late, and makes none of them later unless it goes first', () => {
    const late = structuredClone(shop);
    late.products[0].due = 10;
    expect(datesFor(late, rush)).toEqual([190, 130, 70]);
    expect(told(late, rush)[2].harm).toBe('a is 30 min later.');
  });

  test('never goes ahead of work that has begun or is pinned', () => {
    const fixed = structuredClone(shop);
    fixed.products[0].steps[0].started = 0;
    fixed.products[1].steps[0].pinned = 80;
    expect(datesFor(fixed, rush)).toEqual([210, 210, 210]);
    fixed.products[1].steps[0].pinned = 90;
    expect(datesFor(fixed, rush)).toEqual([130, 130, 130]);
  });

  test('needs a gap that holds its changeovers too, on whichever machine of a group', () => {
    const booths = shopOf({
      machines: [
        queue('one', { group: 'Booths', changeover: 20, order: ['a1'] }),
        queue('two', { group: 'Booths', availableFrom: 100 }),
      ],
      products: [order('a', [['one', 120]], { family: 'white', release: 40, due: 160 })],
    });
    const paint = (family) => ({ id: 'rush', family, steps: [{ id: 'r', group: 'Booths', duration: 30 }] });
    expect(datesFor(booths, paint('white'))).toEqual([30, 30, 30]);
    expect(datesFor(booths, paint('black'))).toEqual([130, 130, 30]);
  });

  test('does its steps in turn, and pauses over the weekend', () => {
    const calendar = {
      timeZone: 'Europe/Berlin',
      start: '2027-03-05T13:00',
      shifts: [shift('08:00', '16:00')],
    };
    const empty = shopOf({ calendar, machines: [queue('saw'), queue('mill')] });
    const [gaps] = told(
      empty,
      order('rush', [
        ['saw', 240],
        ['mill', 180],
      ]),
    );
    expect(gaps.date).toBe('Mon 8 Mar 12:00');
  });

  test('is refused while the plan has conflicts', () => {
    const clashing = shopOf({
      machines: [queue('saw', { order: ['a2', 'a1'] })],
      products: [
        order('a', [
          ['saw', 5],
          ['saw', 5],
        ]),
      ],
    });
    expect(() => datesFor(clashing, order('rush', [['saw', 5]]))).toThrow('while the plan has conflicts');
  });
});

test('a rush order in a matrix goes last, part of the way up, or first in a machine’s run', () => {
  const plan = planOf({
    goal: 'earliest',
    machines: [{ id: 'press', mode: 'sequential' }],
    products: [
      { id: 'a', durations: { press: 60 }, due: 60 },
      { id: 'b', durations: { press: 60 }, due: 200 },
    ],
  });
  expect(datesFor(plan, { id: 'rush', durations: { press: 30 } })).toEqual([150, 90, 30]);
});

describe('every quote is true of the plan that it makes', () => {
  test.each([
    ['steps', runningShop({}), true],
    ['steps and hours', runningShop({ hours: true }), true],
    ['a matrix', tinyPlan(), false],
  ])('with %s', (_, plans, isRouted) => {
    const seen = { gaps: 0, slack: 0, first: 0 };
    fc.assert(
      fc.property(plans, fc.nat(), (plan, pick) => {
        const before = workable(plan);
        if (!before) return;
        const like = plan.products[pick % plan.products.length];
        const { quantity, family, release } = like;
        const quotes = quotesFor(
          before,
          rushOrder({ id: 'rush', quantity, family, release }, workOf(like), isRouted),
        );
        const rush = plan.products.length;
        const hasFloor = isRouted && plan.goal === 'earliest' && plan.rules.length === 0;
        if (hasFloor) expect(quotes.gaps).not.toBeNull();

        WAYS.forEach((way, at) => {
          const quote = quotes[way];
          const gentler = quotes[WAYS[at - 1]];
          if (gentler) expect(quote.done).toBeLessThanOrEqual(gentler.done);
          if (!quote || quote === gentler) return;
          seen[way]++;
          const after = afresh(before.model.plan, quote.changes);
          const { done, due } = after.timetable.product(rush);
          expect(after.trouble?.setAside ?? []).toEqual([]);
          expect([done, due]).toEqual([quote.done, quote.done]);
          expect(byProduct(quote.effect.worse)).toEqual(sufferers(before, after, rush));
          if (way !== 'first') expect(quote.effect.worse).toEqual([]);
          for (let index = 0; way === 'gaps' && index < before.timetable.count; index++) {
            const { start, machine, latestStart } = before.timetable.operation(index);
            if (plan.goal === 'earliest' || latestStart < Infinity)
              expect(after.timetable.operation(index)).toMatchObject({ start, machine });
          }
        });
      }),
      runs(80),
    );
    for (const way of WAYS) expect(seen[way], way).toBeGreaterThan(0);
  });
});
