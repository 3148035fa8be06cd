import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { example, expect, ROOT, shipped } from '../app/driver';

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const USE = `
const outcome = solvePrimal({ A: [[2, EPSILON], [1, 3]], b: [5, 7], c: [0, 0] });
if (outcome.status === 'optimal') console.log(outcome.x.join());`;
const AS_MODULE = `import { EPSILON, solvePrimal } from 'tropiplan';${USE}`;
const TYPED = `${AS_MODULE}
// @ts-expect-error A matrix holds numbers.
solvePrimal({ A: [['2']], b: [5], c: [0] });`;

/** Installed from this source, it solves, optimises, imports as a typed library, and brings no Electron. */
export function expectToWorkWhenInstalled(app, source) {
  const { folder } = app;
  app.file('package.json', { private: true });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  expect(fs.readdirSync(app.file('node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual([
    'tropiplan',
  ]);

  const answer = JSON.parse(
    run(folder, app.file('node_modules/.bin/tropiplan'), 'solve', example('workshop'), '--json'),
  );
  expect(answer.machines[0].startAt).toBe('2027-03-01T12:00:00+01:00');
  const flags = ['-o', 'better.tplan', '--iterations', '2000', '--threads', '2', '--json'];
  const optimised = JSON.parse(
    run(folder, app.file('node_modules/.bin/tropiplan'), 'optimise', shipped('job-shop'), ...flags),
  );
  expect(optimised.value).toBeLessThan(optimised.before);
  expect(run(folder, 'node', app.file('use.mjs', AS_MODULE))).toBe('3,4\n');
  expect(
    run(folder, 'node', app.file('use.cjs', `const { EPSILON, solvePrimal } = require('tropiplan');${USE}`)),
  ).toBe('3,4\n');
  const tsc = path.join(ROOT, 'node_modules/.bin/tsc');
  expect(run(folder, tsc, '--strict', '--noEmit', '--module', 'nodenext', app.file('use.mts', TYPED))).toBe(
    '',
  );
}
