import { describe, expect, test } from 'vitest';
import { noticesOf } from '../../../solver/text/notices';
import { answerTo, timesIn } from '../../support/plans';
import { order, queue, shift, shopOf } from '../../support/shops';

const HOUR = 60;
const calendar = { timeZone: 'Europe/Berlin', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] };
const day = (name, time) =>
  `2027-03-0${['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].indexOf(name) + 1}T${time}`;
const week = (machines, products, parts = {}) => shopOf({ calendar, machines, products, ...parts });

test('drying goes on overnight and over the weekend', () => {
  const steps = [
    ['booth', HOUR, { wait: 24 * HOUR }],
    ['pack', HOUR],
  ];
  expect(
    timesIn(week([queue('booth'), queue('pack')], [order('a', steps, { release: day('Fri', '14:00') })])),
  ).toEqual({
    a1: 'booth Fri 14:00–Fri 15:00',
    a2: 'pack Mon 08:00–Mon 09:00',
  });
});

test('what must be poured within an hour is not mixed before the weekend', () => {
  const steps = [
    ['mixer', HOUR, { maxWait: HOUR }],
    ['mould', HOUR],
  ];
  expect(
    timesIn(week([queue('mixer'), queue('mould')], [order('a', steps, { release: day('Fri', '15:00') })])),
  ).toEqual({
    a1: 'mixer Mon 08:00–Mon 09:00',
    a2: 'mould Mon 09:00–Mon 10:00',
  });
});

test('an unattended run goes round the clock', () => {
  const plan = week(
    [queue('cell', { shifts: [] })],
    [order('a', [['cell', 48 * HOUR]], { release: day('Fri', '12:00') })],
  );
  expect(timesIn(plan)).toEqual({ a1: 'cell Fri 12:00–Sun 12:00' });
});

test('a machine that is down pauses, and later steps follow', () => {
  const down = queue('mill', { closed: [{ from: day('Tue', '08:00'), to: day('Tue', '12:00') }] });
  const products = [
    order('a', [
      ['mill', 10 * HOUR],
      ['pack', HOUR],
    ]),
    order('b', [['saw', 10 * HOUR]]),
  ];
  expect(timesIn(week([down, queue('saw'), queue('pack')], products))).toEqual({
    a1: 'mill Mon 08:00–Tue 14:00',
    a2: 'pack Tue 14:00–Tue 15:00',
    b1: 'saw Mon 08:00–Tue 10:00',
  });
});

describe('two days on', () => {
  const finished = { started: day('Mon', '08:00'), finished: day('Mon', '12:00') };
  const wednesday = (running, fields = {}) =>
    week(
      [queue('saw'), queue('mill')],
      [
        order(
          'a',
          [
            ['saw', 4 * HOUR, finished],
            ['mill', 6 * HOUR, running],
          ],
          fields,
        ),
        order('b', [
          ['saw', HOUR],
          ['mill', HOUR],
        ]),
      ],
      { now: day('Wed', '10:00') },
    );

  test('only what is left is scheduled, from now', () => {
    const plan = wednesday({ started: day('Tue', '15:00') });
    expect(timesIn(plan)).toEqual({
      a1: 'saw Mon 08:00–Mon 12:00',
      a2: 'mill Tue 15:00–Wed 13:00',
      b1: 'saw Wed 10:00–Wed 11:00',
      b2: 'mill Wed 13:00–Wed 14:00',
    });
    expect(answerTo(plan).orders).toEqual({ saw: ['b1'], mill: ['a2', 'b2'] });
  });

  test('a reported remainder counts from now', () => {
    expect(timesIn(wednesday({ started: day('Tue', '15:00'), remaining: 7 * HOUR })).a2).toBe(
      'mill Tue 15:00–Thu 09:00',
    );
  });

  test('a finished order is never late, and a report out of sequence is taken with a notice', () => {
    const plan = wednesday(
      { started: day('Mon', '09:00'), finished: day('Tue', '09:00') },
      { due: day('Mon', '10:00') },
    );
    expect(answerTo(plan).status).toBe('feasible');
    plan.products[1].steps[1].started = day('Wed', '09:30');
    expect(timesIn(plan).b2).toBe('mill Wed 09:30–Wed 10:30');
    expect(noticesOf(plan)).toEqual([expect.stringContaining('“b” is reported before the step ahead')]);
  });
});

test.each([
  ['2027-03-27T22:00', '2027-03-28T07:00:00+02:00'],
  ['2027-10-30T22:00', '2027-10-31T05:00:00+01:00'],
])('eight hours from %s take in the clock change', (release, finishAt) => {
  const plan = week([queue('cell', { shifts: [] })], [order('a', [['cell', 8 * HOUR]], { release })]);
  expect(answerTo(plan).operations[0].finishAt).toBe(finishAt);
});

test('a bound in a break leaves no piece of work under a minute', () => {
  const sunday = day('Sun', '12:00');
  const notBefore = week([queue('saw')], [order('a', [['saw', 2 * HOUR]], { notBefore: sunday })]);
  const startBy = week([{ id: 'oven', startBy: sunday }], [{ id: 'p', durations: { oven: HOUR } }]);
  expect(answerTo(notBefore).operations[0].finishAt).toBe('2027-03-08T08:01:00+01:00');
  expect(answerTo(startBy).operations[0].latestStartAt).toBe('2027-03-05T15:59:00+01:00');
});

test('a machine with one start keeps its own hours', () => {
  const line = { id: 'line', mode: 'sequential', shifts: [shift('06:00', '10:00')], changeover: HOUR };
  const plan = week(
    [line],
    [
      { id: 'p', durations: { line: HOUR } },
      { id: 'q', durations: { line: 5 * HOUR } },
    ],
  );
  expect(timesIn(plan)).toEqual({ p: 'line Mon 08:00–Mon 09:00', q: 'line Tue 06:00–Wed 07:00' });
});

test('a pin inside a break holds at the reopening', () => {
  const plan = week([queue('saw')], [order('a', [['saw', HOUR, { pinned: day('Mon', '20:00') }]])]);
  expect(timesIn(plan).a1).toBe('saw Tue 08:00–Tue 09:00');
});

describe('work that never pauses', () => {
  const kiln = (fields) =>
    week([queue('kiln', { unbroken: true, ...fields })], [order('a', [['kiln', 9 * HOUR]])]);

  test('waits for the overtime that holds it, and can be no later', () => {
    const [row] = answerTo(
      kiln({ open: [{ from: day('Thu', '16:00'), to: day('Thu', '18:00') }] }),
    ).operations;
    expect([row.startAt, row.latestStartAt]).toEqual([
      '2027-03-04T08:00:00+01:00',
      '2027-03-04T09:00:00+01:00',
    ]);
  });

  test('is refused by name if nothing holds it', () => {
    expect(() => answerTo(kiln({}))).toThrow(
      'products[0].steps[0] (“a”): needs 9 h on “kiln” without a break',
    );
  });
});

test('a machine that never opens is named, unless another can do its work', () => {
  const scrapped = queue('old', {
    group: 'Mills',
    closed: [{ from: '2027-01-01T00:00', to: '2300-01-01T00:00' }],
  });
  const machines = [scrapped, queue('new', { group: 'Mills' })];
  expect(() => answerTo(week(machines, [order('a', [['old', HOUR]])]))).toThrow(
    'machines[0] (“old”): has work, but is never open',
  );
  expect(timesIn(week(machines, [order('a', [[undefined, HOUR, { group: 'Mills' }]])])).a1).toBe(
    'new Mon 08:00–Mon 09:00',
  );
});

describe('a loop that is one second too tight, five years from its due date', () => {
  const loop = (first, second) =>
    answerTo(
      week(
        [queue('x'), queue('y')],
        [
          order(
            'a',
            [
              ['x', 4 * 3600, first],
              ['y', second],
            ],
            { due: '2032-03-01T16:00' },
          ),
        ],
        { unit: 'second' },
      ),
    );

  test('by its waits', () => {
    expect(loop({ wait: 601, maxWait: 600 }, 60).conflicts).toMatchObject([
      { shortBy: 1, reason: 'These 2 steps and waits form a loop that is 1 s too tight.' },
    ]);
  });

  test('by the length of a shift', () => {
    expect(loop({ maxWait: 0 }, 4 * 3600).status).toBe('feasible');
    expect(loop({ maxWait: 0 }, 4 * 3600 + 1).conflicts[0].reason).toContain(
      'The working hours leave no time',
    );
  });
});
