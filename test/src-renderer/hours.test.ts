import { describe, expect, test } from 'vitest';
import { withProgress } from '../../solver/plan/change/progress';
import { HOUR } from '../../solver/plan/time/units';
import { lostWithCalendar } from '../../src-renderer/calendar/losses';
import { subjectsOf } from '../../src-renderer/calendar/subjects';
import { dayOf } from '../../src-renderer/calendar/week';
import { likelyNow } from '../../src-renderer/progress/likely-now';
import { Reporter } from '../../src-renderer/progress/reporter';
import { CALENDAR, edited, plannedIn, shop, stepOf } from '../solver/plan/change/shops';

describe('a day in the week view', () => {
  const hoursOn = (date, own, calendar = CALENDAR) => {
    const { stretches, worked } = dayOf(calendar, own, Date.parse(date));
    return [worked / HOUR, ...stretches.map(({ kind, from, to }) => `${kind} ${from / HOUR}-${to / HOUR}`)];
  };

  test('shows overtime only where it adds, and downtime over all else', () => {
    const open = [{ from: '2027-03-02T14:00', to: '2027-03-02T20:00' }];
    const closed = [{ from: '2027-03-02T19:00', to: '2027-03-04T00:00' }];
    expect(hoursOn('2027-03-02', { open, closed })).toEqual([
      11,
      'shift 8-16',
      'overtime 16-19',
      'downtime 19-24',
    ]);
  });

  test('is a holiday for all but a machine that runs round the clock', () => {
    const calendar = { ...CALENDAR, closed: [{ from: '2027-03-02T00:00', to: '2027-03-03T00:00' }] };
    expect(hoursOn('2027-03-02', {}, calendar)).toEqual([0, 'holiday 0-24']);
    expect(hoursOn('2027-03-02', { shifts: [] }, calendar)).toEqual([24, 'shift 0-24']);
  });

  test('has 23 or 25 hours when the clocks change', () => {
    expect(hoursOn('2027-03-28', { shifts: [] })).toEqual([23, 'shift 0-24']);
    expect(hoursOn('2027-10-31', { shifts: [] })).toEqual([25, 'shift 0-24']);
  });
});

test('a group is listed before its machines, unless it has only one', () => {
  const machines = ['Mills', 'Saws', 'Mills'].map((group, at) => ({ id: `m${at}`, group }));
  expect(subjectsOf(machines).map(({ name }) => name)).toEqual(['Mills', 'm0', 'm2', 'm1']);
});

test('dropping the calendar names what is lost', () => {
  expect(lostWithCalendar(shop({ machines: [{ id: 'saw' }] }))).toEqual([]);
  expect(lostWithCalendar(edited(shop(), (plan) => (stepOf(plan, 'a1').wait = 60)))).toEqual([
    'The own hours of Rack',
    'Nights and weekends no longer count in 1 wait between steps',
  ]);
});

test('now is offered by the clock for a live plan, and else as the next working day', () => {
  const plan = shop({ now: '2027-03-05T10:00' });
  expect(likelyNow(plan, Date.parse('2027-03-09T10:20:30Z'))).toBe('2027-03-09T11:20');
  expect(likelyNow(plan, Date.parse('2026-01-01'))).toBe('2027-03-08T08:00');
  expect(likelyNow(plan, Date.parse('2028-01-01'))).toBe('2027-03-08T08:00');
});

describe('a report', () => {
  const plan = shop();
  const [product] = plan.products;
  const reporter = new Reporter(plan, plannedIn(plan));

  test('of pieces left counts no set-up, and starts the step no later than now', () => {
    const report = reporter.remainder({ product, step: product.steps[1] }, { pieces: 4 }, '2027-03-01T09:00');
    expect(report).toMatchObject({ started: '2027-03-01T09:00', remaining: 120 });
  });

  test('that is caught up with has each earlier step over before the next begins', () => {
    const [early] = withProgress(plan, new Map([['a3', { started: '2027-03-01T12:00' }]])).products;
    expect(Object.fromEntries(reporter.catchUp({ product: early, step: early.steps[2] }))).toMatchObject({
      a1: { started: '2027-03-01T08:00', finished: '2027-03-01T10:00' },
      a2: { started: '2027-03-01T10:00', finished: '2027-03-01T12:00' },
    });
  });
});
