import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../solver/explain/solve';
import { DAY, HOUR } from '../../solver/plan/time/units';
import { TimeText } from '../../solver/text/time-text';
import { Folding, idleTime } from '../../solver/text/folding';
import { Labels } from '../../solver/text/labels';
import { packed } from '../../src-renderer/gantt/lanes';
import { layOut } from '../../src-renderer/gantt/rows';
import { Sieve } from '../../src-renderer/gantt/search';
import { extentOf, openingView } from '../../src-renderer/gantt/viewport';
import { momentColumn } from '../../src-renderer/schedule/columns';
import { dueDatesOnly } from '../support/large-plans';
import { range } from '../support/plans';
import { order, queue, shift, shopOf } from '../support/shops';

const calendar = { timeZone: 'UTC', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] };
const MONDAY = Date.UTC(2027, 2, 1);

describe('labels', () => {
  const shorter = (names, name = names[0]) => new Labels(names).shorter(name);

  it('keep the part that tells orders apart', () => {
    expect(shorter(['WO-1007', 'WO-1008'])).toEqual(['1007', '07']);
    expect(shorter(['WO-1007', 'WO-1107'])).toEqual(['1007', '007']);
    expect(shorter(['WO-26412', 'WO-26413'])).toEqual(['26412', '12']);
    expect(shorter(['C-501', 'R-501'])).toEqual(['C501']);
    expect(shorter(['Kitchen unit left', 'Kitchen unit right']).at(-1)).toBe('…left');
    expect(shorter(['Sideboard', 'Wardrobe']).at(-1)).toBe('Sid…');
  });

  it('are never the same for two names', () => {
    const name = fc.string({ unit: fc.constantFrom(...'AB- 012'), maxLength: 9 });
    fc.assert(
      fc.property(fc.uniqueArray(name), (names) => {
        const all = names.flatMap((each) => [each, ...shorter(names, each)]);
        expect(new Set(all).size).toBe(all.length);
      }),
    );
  });
});

describe('folded time', () => {
  const idleHours = (machine, steps = [['m', 1]]) => {
    const plan = shopOf({ unit: 'hour', calendar, machines: [machine], products: [order('a', steps)] });
    const periods = idleTime(solve(plan).timetable, [MONDAY + 8 * HOUR, MONDAY + 2 * DAY]);
    return periods.map((period) => period.map((moment) => (moment - MONDAY) / HOUR).join('–'));
  };

  it('is the time in which nobody works', () => {
    expect(idleHours(queue('m'))).toEqual(['16–32', '40–48']);
    expect(idleHours(queue('m', { shifts: [shift('08:00', '22:00')] }))).toEqual(['22–32', '46–48']);
    const open = [{ from: '2027-03-01T16:00', to: '2027-03-01T18:00' }];
    expect(idleHours(queue('m', { open }))).toEqual(['18–32', '40–48']);
  });

  it('hides no whole job of a machine that runs round the clock', () => {
    const machine = queue('m', { shifts: [] });
    expect(idleHours(machine, [['m', 30]])).toEqual(['16–32', '40–48']);
    expect(
      idleHours(machine, [
        ['m', 10],
        ['m', 2],
      ]),
    ).toEqual(['16–18', '20–32', '40–48']);
    expect(
      idleHours(machine, [
        ['m', 10],
        ['m', 9],
      ]),
    ).toEqual(['16–18', '21–32', '40–48']);
  });

  it('leaves open time its length, and maps back', () => {
    const folding = new Folding([
      [16 * HOUR, 32 * HOUR],
      [40 * HOUR, 104 * HOUR],
    ]);
    expect([8, 16, 32, 40, 104, 110].map((hour) => folding.positionOf(hour * HOUR) / HOUR)).toEqual([
      8, 16, 16.5, 24.5, 25.5, 31.5,
    ]);
    for (const hour of range(120))
      expect(folding.momentAt(folding.positionOf(hour * HOUR))).toBeCloseTo(hour * HOUR, 3);
  });
});

describe('search', () => {
  const { timetable } = solve(
    shopOf({
      machines: [{ id: 'm', mode: 'unlimited' }],
      products: [
        order('WO-1', [['m', 5]], { due: 9, details: { Part: 'Clamp plate', Customer: 'Müller' } }),
        order('WO-2', [['m', 5]], { due: 1, details: { Customer: 'Müller' } }),
        order('WO-3', [['m', 5, { finished: 5 }]], { family: 'Black' }),
      ],
    }),
  );
  const found = (text, showsFinished = false) => new Sieve(timetable, text, true, showsFinished).found;

  it('finds by order, part, customer and lateness', () => {
    expect([found('wo-2'), found('PLATE'), found('muller'), found('late'), found('late müller')]).toEqual([
      [1],
      [0],
      [0, 1],
      [1],
      [1],
    ]);
  });

  it('leaves finished orders out unless they are wanted', () => {
    expect([found('black'), found('black', true)]).toEqual([[], [2]]);
  });
});

it('packs work into as few lanes as run at once', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(30), fc.integer({ min: 1, max: 9 })), { minLength: 1 }), (jobs) => {
      const work = jobs
        .map(([start, length]) => ({ start, finish: start + length }))
        .sort((a, b) => a.start - b.start);
      const { count, laneOf } = packed(work);
      const running = range(40).map((time) =>
        range(work.length).filter((at) => work[at].start <= time && time < work[at].finish),
      );
      expect(count).toBe(Math.max(...running.map(({ length }) => length)));
      for (const now of running) expect(new Set(now.map((at) => laneOf[at])).size).toBe(now.length);
    }),
  );
});

it('lays out a large matrix without making a row of the timetable', () => {
  const { timetable } = solve(dueDatesOnly(100, 1000, 10));
  timetable.operation = () => expect.unreachable();
  const sieve = new Sieve(timetable, '', false, false);
  const { rows } = layOut(timetable, { grouping: 'machines', sieve, room: 300, folded: new Map() });
  expect(rows.filter(({ isFolded }) => isFolded)).toHaveLength(100);
});

it('gives a date in another year its year in place of its weekday', () => {
  const time = new TimeText({ unit: 'hour', calendar }, 'en-GB');
  const moments = [MONDAY + 9 * HOUR, Date.UTC(2028, 0, 3, 9), Date.UTC(2028, 0, 4)];
  const { lines } = momentColumn(time, 'Done', 'finish', (place) => moments[place]);
  expect([0, 1, 2].map(lines)).toEqual([
    ['Mon 1 Mar', '09:00'],
    ['3 Jan 2028', '09:00'],
    ['3 Jan 2028', '24:00'],
  ]);
});

it('opens on a stretch in which the short step of every order has room for its label', () => {
  const steps = [
    ['mill', 600],
    ['saw', 60],
  ];
  const products = range(200).map((at) => order(`p${at}`, steps));
  const { timetable } = solve(shopOf({ machines: [queue('mill'), queue('saw')], products }));
  const [from, to] = openingView(timetable, extentOf(timetable, false), new Folding(), 20);
  expect(to - from).toBe(20 * HOUR);
});
