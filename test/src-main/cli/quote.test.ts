import fs from 'node:fs';
import { expect, test } from 'vitest';
import { planOf } from '../../support/plans';
import { scratch } from '../../support/scratch';
import { order, queue, shift, shopOf } from '../../support/shops';
import { command } from './in-process';

const SHOP = scratch(
  'shop.tplan',
  shopOf({
    calendar: { timeZone: 'Europe/Berlin', start: '2027-03-01T08:00', shifts: [shift('08:00', '16:00')] },
    machines: [queue('saw', { name: 'Saw' }), queue('mill', { name: 'Mill 1', group: 'Mills' })],
    products: [
      order('a', [['saw', 60]], { name: 'WO-1', due: '2027-03-01T09:00' }),
      order('b', [['saw', 20, { each: 4 }]], { name: 'WO-2', quantity: 10, due: '2027-03-01T12:00' }),
    ],
  }),
);
const STEPS = ['--step', 'Saw=10min+2min', '--step', 'mills=40', '--quantity', '10'];

test('prints three dates, and who suffers for the soonest', async () => {
  const { status, stdout } = await command(['quote', SHOP, ...STEPS]);
  expect(status).toBe(0);
  expect(stdout.trim().split('\n')).toEqual([
    'In the gaps: Mon 1 Mar 11:10',
    '  Nothing else moves.',
    'Using others’ slack: Mon 1 Mar 10:10',
    '  1 other order moves, and none turns late or later.',
    'First everywhere: Mon 1 Mar 09:10',
    '  WO-1 turns 30 min late',
  ]);
});

test('takes another order’s steps with a new quantity and material date, and prints JSON', async () => {
  const flags = ['--like', 'wo-2', '--quantity', '5', '--material', '2027-03-01T08:30', '--json'];
  expect((await command(['quote', SHOP, ...flags])).json()).toEqual({
    unit: 'minute',
    gaps: { done: 160, doneAt: '2027-03-01T10:40:00+01:00', moved: 0, worse: [] },
    slack: { done: 100, doneAt: '2027-03-01T09:40:00+01:00', moved: 1, worse: [] },
    first: {
      done: 70,
      doneAt: '2027-03-01T09:10:00+01:00',
      moved: 1,
      worse: [{ id: 'a', name: 'WO-1', wasLateBy: 0, lateBy: 70 }],
    },
  });
});

test('writes a plan that keeps the accepted date, and takes a second order of the same name', async () => {
  const rushed = scratch('rushed.tplan');
  await command(['quote', SHOP, ...STEPS, '--accept', 'slack', '-o', rushed]);
  await command(['quote', rushed, ...STEPS, '--accept', 'gaps', '-o', rushed]);
  const { status, products } = (await command(['solve', rushed, '--json'])).json();
  expect([status, products.map(({ done }) => done)]).toEqual(['feasible', [60, 150, 130, 220]]);
});

test('exits with 1 and writes nothing if the accepted way gives no date', async () => {
  const batch = scratch(
    'batch.tplan',
    planOf({
      goal: 'earliest',
      machines: [{ id: 'kiln' }],
      products: [{ id: 'a', durations: { kiln: 60 }, due: 60 }],
    }),
  );
  const output = scratch('never.tplan');
  const result = await command([
    'quote',
    batch,
    '--step',
    'kiln=30',
    '--material',
    '45',
    '--accept',
    'gaps',
    '-o',
    output,
    '--json',
  ]);
  expect([result.status, fs.existsSync(output)]).toEqual([1, false]);
  expect(result.json()).toMatchObject({
    gaps: null,
    slack: null,
    first: { done: 75, worse: [{ id: 'a', lateBy: 45 }] },
  });
});

test.each([
  [[], 'Say what the order is, with --like or --step.'],
  [['--step', 'Lathe=5'], '--step “Lathe=5”: no machine has the id or name “Lathe”.'],
  [['--step', 'Saw'], 'write it as MACHINE=SET-UP'],
  [['--like', 'WO-1', '--quantity', 'ten'], '--quantity: “ten” is not a number above 0.'],
  [['--like', 'WO-1', '--accept', 'gaps'], '--accept and --output go together.'],
])('refuses %j', async (flags, message) => {
  const { status, stdout, stderr } = await command(['quote', SHOP, ...flags]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});
