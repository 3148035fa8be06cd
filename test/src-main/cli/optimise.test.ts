import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { startSearch } from '../../../src-main/optimising/search';
import { optimised, totalsIn } from '../../solver/sequence/optimise/support';
import { readPlan } from '../../support/plans';
import { CLI, scratch, tropiplan } from '../../support/scratch';
import { largeShop, order, queue, shopOf } from '../../support/shops';
import { command } from './in-process';

const SHOP = largeShop(6, 24, { hours: true, tightness: 2 });
const FILE = scratch('shop.tplan', SHOP);
const withoutOrders = (plan) => ({
  ...plan,
  machines: plan.machines.map(({ order, ...machine }) => machine),
});

test('it writes the orders and nothing else, the same on real threads as in turn', async () => {
  const out = scratch('out.tplan');
  const result = tropiplan([
    'optimise',
    FILE,
    '-o',
    out,
    '--iterations',
    '1000',
    '--seed',
    '4',
    '--threads',
    '2',
    '--json',
  ]);
  const inTurn = await optimised(SHOP, { seed: 4, threads: 2, iterations: 1000 });
  expect({ status: result.status, stderr: result.stderr }).toEqual({ status: 0, stderr: '' });
  expect(result.json()).toMatchObject({
    objective: 'lateness',
    before: totalsIn(SHOP).lateness,
    value: totalsIn(readPlan(out)).lateness,
    bound: inTurn.bound,
    proven: false,
  });
  expect(readPlan(out)).toEqual(inTurn.plan);
  expect(withoutOrders(readPlan(out))).toEqual(SHOP);
});

test('it tells a person what changed, and exits with 1 if no order has a schedule', () => {
  const shop = (fields) =>
    shopOf({
      machines: [queue('saw', { order: ['a1', 'b1'] })],
      products: [
        order('a', [['saw', 30, fields]], { due: 100 }),
        order('b', [['saw', 10, fields]], { due: 10 }),
      ],
    });
  const { stdout } = tropiplan(['optimise', scratch('two.tplan', shop({})), '-o', scratch('two-out.tplan')]);
  expect(stdout).toMatch(/Late +1 +0\nLateness × priority +30 min +0 min/);
  expect(stdout).toContain('No order of work is better.');

  const clash = tropiplan([
    'optimise',
    scratch('pins.tplan', shop({ pinned: 0 })),
    '-o',
    scratch('none.tplan'),
    '--json',
  ]);
  expect(clash.status).toBe(1);
  expect(clash.json()).toMatchObject({ before: null, value: null, proven: false });
  expect(fs.existsSync(scratch('none.tplan'))).toBe(false);
});

test.each([
  [['--seconds', '0'], /seconds above 0/],
  [['--seconds', '1', '--iterations', '5'], /cannot be used with/],
  [['--freeze', 'soon'], /a date and time such as .*, or a number/],
  [['-o', 'orders.xlsx'], /a plan is not a spreadsheet/],
])('it refuses %j', async (flags, message) => {
  const { status, stderr } = await command(['optimise', FILE, '-o', scratch('refused.tplan'), ...flags]);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test('it names the file in a refusal that comes from the search’s thread', () => {
  const { status, stderr } = tropiplan([
    'optimise',
    FILE,
    '-o',
    scratch('refused.tplan'),
    '--freeze',
    '2300-01-01',
  ]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/shop\.tplan: The time to freeze until/);
});

// Windows cannot send a signal to another process.
test.skipIf(process.platform === 'win32')(
  'on a terminal it shows progress, and Ctrl+C writes the best so far',
  async () => {
    const out = scratch('stopped.tplan');
    const terminal = scratch(
      'terminal.cjs',
      'Object.assign(process.stderr, { isTTY: true, cursorTo() {}, clearLine() {} });',
    );
    const child = spawn(process.execPath, [
      '--require',
      terminal,
      CLI,
      'optimise',
      FILE,
      '-o',
      out,
      '--seconds',
      '600',
      '--json',
    ]);
    const [line] = await once(child.stderr, 'data');
    child.kill('SIGINT');
    const [[json], [status]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
    expect(String(line)).toMatch(/Lateness × priority .* late; bound/);
    expect(status).toBe(0);
    expect(totalsIn(readPlan(out)).lateness).toBe(JSON.parse(json).value);
  },
);

test('a search that is cancelled gives no result', async () => {
  const script = path.join(path.dirname(CLI), 'optimiser.cjs');
  const search = startSearch(
    JSON.stringify(SHOP),
    { objective: 'lateness', seconds: 600 },
    () => search.cancel(),
    script,
  );
  expect(await search.result).toBeNull();
});
