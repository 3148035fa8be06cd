import { describe, expect, it } from 'vitest';
import { loadOf } from '../../../solver/explain/load';
import { solve } from '../../../solver/explain/solve';
import { HOUR } from '../../../solver/plan/time/units';
import { planOf } from '../../support/plans';
import { order, queue, shift, shopOf } from '../../support/shops';

// It starts on a Friday.
const calendar = { timeZone: 'Europe/Berlin', start: '2027-03-05T08:00', shifts: [shift('08:00', '16:00')] };

const shop = (more = {}) =>
  shopOf({
    unit: 'hour',
    calendar,
    machines: [
      queue('saw', { changeover: 1 }),
      queue('mill 1', { group: 'Mills' }),
      queue('mill 2', { group: 'Mills', closed: [{ from: '2027-03-08T08:00', to: '2027-03-08T12:00' }] }),
      { id: 'rack', mode: 'unlimited', shifts: [] },
    ],
    products: [
      order('a', [['saw', 6]], { due: '2027-03-05T16:00' }),
      order('b', [['saw', 7]], { due: '2027-03-05T16:00' }),
      order(
        'c',
        [
          ['mill 1', 2],
          ['rack', 30],
        ],
        { due: '2027-03-12T16:00' },
      ),
    ],
    ...more,
  });

function hoursOf(plan, choices = {}) {
  const { model, schedule } = solve(plan);
  const { rows } = loadOf(model, schedule, { by: 'machine', per: 'day', basis: 'scheduled', ...choices });
  const text = ({ needed, open }) => `${needed / HOUR}/${open / HOUR}`;
  return Object.fromEntries(rows.map(({ name, periods }) => [name, periods.map(text).join(' ')]));
}

describe('load', () => {
  it('counts work and changeovers against each machine’s own hours, the fullest first', () => {
    expect(Object.entries(hoursOf(shop()))).toEqual([
      ['saw', '8/8 6/8'],
      ['mill 1', '2/8 0/8'],
      ['mill 2', '0/8 0/4'],
      ['rack', '14/16 0/24'],
    ]);
  });

  it('adds up groups and weeks', () => {
    expect(hoursOf(shop(), { by: 'group', per: 'week' })).toMatchObject({
      saw: '8/8 6/40',
      Mills: '2/16 0/76',
    });
  });

  it('shows the overload that due dates ask for', () => {
    expect(hoursOf(shop(), { basis: 'due' }).saw).toMatch(/^14\/8 0\/8/);
  });

  it('lays an order back from its due date whatever wait follows its last step', () => {
    const products = [order('a', [['saw', 6, { wait: 48 }]], { due: '2027-03-10T16:00' })];
    expect(hoursOf(shop({ products }), { basis: 'due' }).saw).toBe('0/8 0/8 0/8 6/8');
  });

  it('counts from now', () => {
    const plan = shop({ now: '2027-03-05T12:00' });
    plan.products[0].steps[0].started = '2027-03-05T08:00';
    expect(hoursOf(plan).saw).toBe('4/4 6/8');
  });

  it('counts a batch once', () => {
    const products = [3, 5].map((oven, at) => ({ id: `p${at}`, durations: { oven } }));
    const plan = planOf({ unit: 'hour', goal: 'earliest', calendar, machines: [{ id: 'oven' }], products });
    expect(hoursOf(plan)).toEqual({ oven: '5/8' });
  });
});
