import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { planOf, range, readPlan, ROOT } from '../../support/plans';
import { scratch, tropiplan } from '../../support/scratch';
import { gist, routes } from '../../support/tables';
import { command } from './in-process';

const TWO_LINES = path.join(ROOT, 'test/fixtures/two-lines.tplan');
const dueAt = (due) =>
  scratch(
    `due-${due}.tplan`,
    planOf({
      machines: [{ id: 'saw', name: 'Saw', availableFrom: 30 }],
      products: [{ id: 'kit', name: 'Cabinet', durations: { saw: 90 }, due }],
    }),
  );

async function expectRefusal(args, message) {
  const { status, stdout, stderr } = await command(args);
  expect({ status, stdout, lines: stderr.trim().split('\n').length }).toEqual({
    status: 2,
    stdout: '',
    lines: 1,
  });
  expect(stderr).toMatch(message);
}

describe('solve', () => {
  test('prints a table, or JSON in the unit and for the goal asked', async () => {
    expect((await command(['solve', dueAt(480)])).stdout).toMatch(/Saw +390 min +480 min/);
    const result = await command(['solve', dueAt(480), '--json', '--goal', 'earliest', '--unit', 'hour']);
    expect(result.status).toBe(0);
    expect(result.json()).toMatchObject({
      status: 'feasible',
      method: 'residuation',
      makespan: 2,
      machines: [{ id: 'saw', name: 'Saw', start: 0.5, finish: 2, latestStart: 6.5 }],
      products: [{ id: 'kit', name: 'Cabinet', done: 2 }],
    });
  });

  test('says why a plan does not fit, and exits with 1', async () => {
    const result = await command(['solve', dueAt(100), '--json']);
    expect([result.status, result.json().lateBy, result.json().conflict.length]).toEqual([1, 20, 2]);
    expect((await command(['solve', dueAt(100)])).stdout).toContain('20 min short');
  });

  test('gives the same dates in any time zone and language', () => {
    const [first, ...others] = ['UTC', 'Pacific/Kiritimati', 'America/St_Johns'].map(
      (TZ, at) =>
        tropiplan(['solve', TWO_LINES], { TZ, LC_ALL: ['C', 'de_DE.UTF-8', 'ar_EG.UTF-8'][at] }).stdout,
    );
    expect(first).toContain('Mon 1 Mar');
    expect(others).toEqual([first, first]);
  });

  test('names the place and the cause of bad input in one line', async () => {
    const bad = planOf({ products: [{ id: 'kit', durations: { lathe: 5 } }] });
    await expectRefusal(
      ['solve', scratch('bad.tplan', bad)],
      /bad\.tplan: products\[0\].*no machine has the id “lathe”/,
    );
    await expectRefusal(['solve', scratch('cut.tplan', '{\n"format":')], /Line 2.*ends too soon/);
    await expectRefusal(['solve', scratch('absent.tplan')], /no such file/);
    await expectRefusal(['solve', TWO_LINES, '--scenario', 'Fire'], /“Fire”/);
    await expectRefusal(['solve', TWO_LINES, '--goal', 'soon'], /--goal.*latest, earliest/);
  });

  test('takes 5,000 machines, 50,000 products and 2 million durations over ten years', () => {
    const dueOf = (i) => 10 * 366 * 24 * 60 - 100 * i;
    const lengthOf = (i, k) => 1 + ((i + k) % 499);
    // Written as text, since objects with so many keys take longer to build than the plan takes to solve.
    const products = range(50_000).map((i) => {
      const durations = range(40).map((k) => `"m${(40 * i + k) % 5000}":${lengthOf(i, k)}`);
      return `{"id":"p${i}","due":${dueOf(i)},"durations":{${durations}}}`;
    });
    const plan = planOf({ machines: range(5000).map((j) => ({ id: `m${j}` })), products: 'PRODUCTS' });
    const file = scratch('large.tplan', JSON.stringify(plan).replace('"PRODUCTS"', `[${products}]`));
    const out = scratch('large.csv');
    expect(tropiplan(['export', file, '-o', out, '--table', 'machines']).status).toBe(0);
    const rows = fs.readFileSync(out, 'utf8').trim().split('\n');
    const latest = Math.min(...range(400).map((round) => dueOf(125 * round) - lengthOf(125 * round, 7)));
    expect([rows[8].split(',', 2), rows.length]).toEqual([['m7', String(latest)], 5001]);
  });

  test('refuses a plan beyond the limits', async () =>
    await expectRefusal(
      ['solve', scratch('many.tplan', planOf({ machines: range(10_001).map((j) => ({ id: `m${j}` })) }))],
      /10,001 machines, and the limit is 10,000/,
    ));
});

describe('export', () => {
  test('writes the format that the extension names', async () => {
    expect((await command(['export', dueAt(480), '-o', scratch('out.CSV')])).status).toBe(0);
    expect(fs.readFileSync(scratch('out.CSV'), 'utf8')).toContain('Saw,Cabinet,,390,480,90');
    await expectRefusal(['export', dueAt(480), '-o', scratch('out.pdf')], /exported from the app/);
  });

  test('writes a late schedule only when told to', async () => {
    const args = ['export', dueAt(100), '-o', scratch('late.csv')];
    expect([(await command(args)).status, fs.existsSync(scratch('late.csv'))]).toEqual([1, false]);
    expect((await command([...args, '--allow-late'])).status).toBe(1);
    expect(fs.readFileSync(scratch('late.csv'), 'utf8')).toContain('LATE');
  });
});

describe('import', () => {
  test('names --steps for a list without step numbers, and then reads steps', async () => {
    const list = scratch('list.csv', 'Order,Machine,Minutes\nA,Saw,5\nA,Mill,7\nB,Saw,3');
    expect((await command(['import', list])).stderr).toContain('Use --steps');
    const { stdout, stderr } = await command(['import', list, '--steps']);
    expect(routes(JSON.parse(stdout))).toEqual({ A: ['Saw 5', 'Mill 7'], B: ['Saw 3'] });
    expect(stderr).toContain('A on Saw: 5 min');
  });

  test('keeps what a later list lacks unless told, and says what moved', async () => {
    const plan = scratch('week.tplan');
    await command([
      'import',
      path.join(ROOT, 'examples/orders.csv'),
      '--start',
      '2027-03-01T08:00',
      '-o',
      plan,
    ]);
    const update = ['import', path.join(ROOT, 'examples/orders-later.csv'), '--update', plan];
    expect((await command(update)).stderr).toMatch(/left as they are: “WO-3”.*--missing done.*--now/s);
    const { stdout } = await command([
      ...update,
      '--missing',
      'done',
      '--now',
      '2027-03-01T12:00',
      '-o',
      plan,
    ]);
    expect(stdout).toMatch(/WO-4 +added.*WO-3 +finished/s);
    expect(readPlan(plan).now).toBe('2027-03-01T12:00');
  });

  const table = scratch('orders.csv', 'Product;Saw (h);Due\nDoor;1,5;03/04/2027 12:00\n');
  const calendar = ['--start', '2027-03-01T06:00', '--time-zone', 'Europe/Berlin'];

  test('names the flag that settles each doubt', async () => {
    await expectRefusal(['import', table, ...calendar], /Use --date-order/);
    await expectRefusal(['import', table, '--date-order', 'dmy'], /Use --start and --time-zone/);
  });

  test('makes a plan, and updates it by name', async () => {
    const plan = scratch('imported.tplan');
    await command(['import', table, ...calendar, '--date-order', 'dmy', '-o', plan]);
    expect(gist(readPlan(plan))).toEqual([{ name: 'Door', Saw: 1.5, due: '2027-04-03T12:00' }]);
    const dates = scratch('dates.csv', 'Product,Due\nDoor,2027-04-05 08:00');
    expect((await command(['import', dates, '--update', plan, '-o', plan])).stdout).toMatch(/Door.*5 Apr/);
    expect(gist(readPlan(plan))).toEqual([{ name: 'Door', Saw: 1.5, due: '2027-04-05T08:00' }]);
  });
});

test('promise ignores the product’s own due date', async () => {
  expect((await command(['promise', dueAt(100), 'Cabinet', '--json'])).json()).toEqual({ earliest: 120 });
  await expectRefusal(['promise', TWO_LINES, 'Cabinet'], /several products/);
});

test('compare agrees with solving each scenario', async () => {
  const { scenarios } = (await command(['compare', TWO_LINES, '--json'])).json();
  expect(scenarios.map(({ name }) => name)).toEqual([null, 'Booth 20% slower', 'Saw out on Monday']);
  for (const { name, status, makespan, lateBy } of scenarios.slice(1))
    expect((await command(['solve', TWO_LINES, '--json', '--scenario', name])).json()).toMatchObject(
      status === 'feasible' ? { status, makespan } : { status, lateBy },
    );
});

describe('program', () => {
  const run = (program) => command(['program', scratch('program.json', program), '--json']);

  test('holds decimals exactly, and reads null as ε', async () =>
    expect(
      (
        await run({
          program: 'tslp',
          A: [
            [null, 0.1],
            [null, null],
          ],
          c: [0, 0],
          d: [0, 0.2],
        })
      ).json(),
    ).toMatchObject({
      status: 'optimal',
      value: 0.3,
      x: [0.3, 0.2],
    }));

  test('refuses a star with its positive cycle, and finds cycle means and eigenvectors', async () => {
    const A = [
      [null, 3],
      [1, 0],
    ];
    const star = await run({ program: 'star', A });
    expect([star.status, star.json().cycle.toSorted()]).toEqual([1, [0, 1]]);
    expect((await run({ program: 'cycle-mean', A })).json().value).toBe(2);
    const { x } = (await run({ program: 'eigenvector', A })).json();
    expect(x[0] - x[1]).toBe(1);
  });

  test('refuses wrong shapes, and numbers that it cannot hold exactly', async () => {
    const file = (b) => scratch('bad.json', `{"program":"primal","A":[[1]],"c":[0],"b":${b}}`);
    await expectRefusal(['program', file('[1,2]')], /\bb\b/);
    await expectRefusal(['program', file('[0.12345678901234567]')], /too many digits/);
    await expectRefusal(['program', file('[1e300]')], /exactly/);
  });
});
