import { describe, expect, test } from 'vitest';
import { fixturePlan } from '../../../support/plans';
import { eventsOf, exported, MATRIX, SHOP, shopWith } from './support';

describe('iCalendar', () => {
  const idsOf = async (plan) =>
    eventsOf(await exported('ics', plan))
      .map(({ uid }) => uid)
      .sort();

  test('has the right instants on both sides of a clock change', async () => {
    const [event] = eventsOf(await exported('ics', MATRIX));
    expect([event.summary, event.startDate.toString(), event.endDate.toString()]).toEqual([
      'Oven: Door',
      '2027-03-26T11:00:00Z',
      '2027-03-29T08:00:00Z',
    ]);
  });

  test('keeps the ids that the first release gave to work in a matrix', async () =>
    expect(await idsOf({ ...MATRIX, machines: [...MATRIX.machines, { id: 'idle' }] })).toEqual([
      'af014555b7e800726b41201f52d4c44b@tropiplan',
      'dd19f4016b4a5892e28ee490f12b2f83@tropiplan',
    ]));

  test('keeps its ids when times, names and order change', async () => {
    const plan = fixturePlan('workshop');
    const products = plan.products.toReversed().map((each) => ({ ...each, name: 'X', due: 5000 }));
    expect(new Set(await idsOf(plan)).size).toBe(14);
    expect(await idsOf({ ...plan, name: 'Renamed', products })).toEqual(await idsOf(plan));
  });

  test('has an id for each step, which stays when it moves to a machine that its order has used', async () => {
    const moved = shopWith(({ products }) => (products[1].steps[1].machine = 'saw'));
    expect(new Set(await idsOf(moved)).size).toBe(6);
    expect(await idsOf(moved)).toEqual(await idsOf(SHOP));
  });

  test('gives an end to work that takes no time, and writes any name soundly', async () => {
    const plan = shopWith((shop) => {
      shop.name = 'Oak, ash; elm\\\u0007';
      shop.machines[0].name = 'Saw\u0000\u001b';
      shop.products[2].steps[0].duration = 0;
    });
    const text = await exported('ics', plan);
    expect(text).toContain('\r\nNAME:Oak\\, ash\\; elm\\\\\ufffd\r\n');
    expect(text.replaceAll('\r\n', '')).not.toMatch(/\p{Cc}/u);
    expect(eventsOf(text).map(({ duration }) => duration.toSeconds())).toContain(1);
    expect(text.match(/^DTEND/gm)).toHaveLength(6);
  });

  test('says what is done and what is late, and what a step is for', async () => {
    const events = eventsOf(await exported('ics', SHOP));
    expect(events.map(({ summary }) => summary)).toEqual([
      'Done: Saw: WO-1 step 1',
      'LATE: Saw: WO-2 step 10',
      'Saw: WO-3 step 1',
      'Mill: WO-1 step 2',
      'LATE: Mill: WO-2 (Keyway)',
      'Rack: WO-1 (Dry)',
    ]);
    expect(events[2].description).toContain('Must start by Tue 2 Mar 11:15 (slack 3 h 15 min)');
    expect(events[4].description).toContain('Quantity: 4\nPart: Shaft\nTool: T7\nChangeover of 30 min first');
    expect(events[5].endDate.toString()).toBe('2027-03-01T22:00:00Z');
  });
});
