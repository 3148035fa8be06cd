import { expect, test } from 'vitest';
import { delaysIn } from '../../../solver/explain/delay';
import { shownModel, solve } from '../../../solver/explain/solve';
import { whyThisTime } from '../../../solver/explain/why';
import { overrunNotices } from '../../../solver/text/overrun';
import { reasonsIn } from '../../../solver/text/reasons';
import { Sentences } from '../../../solver/text/sentences';
import { tellWhy } from '../../../solver/text/why-story';
import { Wording } from '../../../solver/text/wording';
import { largeShop, order, queue, shift, shopOf } from '../../support/shops';

const calendar = { timeZone: 'UTC', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] };
const reasonFor = (plan, product) => reasonsIn(solve(plan), new Wording(plan, 'en-GB'))(product);

/** Order c waits three hours for the saw, and then one for the mill. */
const twoQueues = (mill = {}) =>
  shopOf({
    calendar,
    machines: [queue('saw', { order: ['a1', 'c1'] }), queue('mill', { order: ['b1', 'c2'], ...mill })],
    products: [
      order('a', [['saw', 180]]),
      order('b', [['mill', 300]]),
      order(
        'c',
        [
          ['saw', 60],
          ['mill', 60],
        ],
        { due: '2027-03-01T12:00' },
      ),
    ],
  });

test('a late order’s reason begins with the wait that decides its date, though another is longer', () => {
  expect(reasonFor(twoQueues(), 2)).toBe(
    'It waits 1 h for mill, behind b, until Mon 1 Mar 13:00. Before that it loses 3 h at saw.',
  );
});

test('a late order’s reason names a breakdown, unless nobody would have worked then', () => {
  const down = (from, to) => twoQueues({ closed: [{ name: 'Spindle', from, to }] });
  expect(reasonFor(down('2027-03-01T13:30', '2027-03-02T10:00'), 2)).toMatch(
    /^mill is down until Tue 2 Mar 10:00 \(Spindle\)\. /,
  );
  const overnight = down('2027-03-01T17:00', '2027-03-01T20:00');
  overnight.products[2].steps[1].duration = 240;
  expect(reasonFor(overnight, 2)).not.toContain('down');
});

test('the queue in a late order’s reason is the last that it meets in the sum of why it is no sooner', () => {
  const solution = solve(largeShop(9, 40, { hours: true, tightness: 3 }));
  const model = shownModel(solution);
  const delayOf = delaysIn(model);
  const queued = solution.timetable.late.filter((product) => delayOf(product).deciding?.to.kind === 'queue');
  expect(queued.filter((product) => delayOf(product).longer).length).toBeGreaterThan(3);
  for (const product of queued) {
    const { sum } = whyThisTime(model, solution.schedule, { product }).heldBack;
    const lastQueue = sum.findLast(({ constraint }) => constraint?.kind === 'queue');
    expect(lastQueue.constraint).toEqual(delayOf(product).deciding.to);
  }
});

test('work that cannot move is not told that it would miss a date that is missed already', () => {
  const plan = twoQueues();
  const solution = solve(plan);
  const model = shownModel(solution);
  const say = new Sentences(new Wording(plan, 'en-GB'), model);
  const told = (subject) => tellWhy(say, whyThisTime(model, solution.schedule, subject), '');
  expect(told({ product: 2 })).toMatchObject({
    range: 'In this order of work it can be done no sooner, and any delay makes it later still.',
    growth: null,
  });
  expect(told({ product: 1 }).range).toBe(
    'It cannot move without making something late or later, or breaking a rule.',
  );
});

test('a step that has been under way for longer than it takes gets a notice', () => {
  const noticesAt = (now, reported = {}) =>
    overrunNotices(
      shopOf({
        calendar,
        now,
        machines: [queue('saw')],
        products: [order('a', [['saw', 120, { started: '2027-03-01T15:00', ...reported }]])],
      }),
    );
  expect(noticesAt('2027-03-02T09:00')).toEqual([]);
  expect(noticesAt('2027-03-02T09:01')).toEqual([expect.stringContaining('“a” has been under way')]);
  expect(noticesAt('2027-03-02T12:00', { remaining: 30 })).toEqual([]);
});

test('a step of a group overruns by the hours of the machine that it is on', () => {
  const noticesOn = (machine) =>
    overrunNotices(
      shopOf({
        calendar,
        now: '2027-03-02T09:00',
        machines: [queue('days', { group: 'Saws' }), queue('always', { group: 'Saws', shifts: [] })].map(
          (each) => ({ ...each, order: each.id === machine ? ['a1'] : [] }),
        ),
        products: [order('a', [[undefined, 120, { group: 'Saws', started: '2027-03-01T15:00' }]])],
      }),
    );
  expect(noticesOn('days')).toEqual([]);
  expect(noticesOn('always')).toEqual([expect.stringContaining('“a” has been under way')]);
});
