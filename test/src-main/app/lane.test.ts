import fs from 'node:fs';
import { Worker } from 'node:worker_threads';
import { afterEach, expect, test } from 'vitest';
import { Lane } from '../../../src-main/app/solving/lane';
import { scratch } from '../../support/scratch';

/** Answers with the name of the plan that it holds. Some plans make it hang, or crash always or once. */
const WORKER = `
const { parentPort, workerData: mark } = require('node:worker_threads');
const fs = require('node:fs');
let held;
parentPort.on('message', ({ patch, staleness }) => {
  if (patch?.[0][1]) held = JSON.parse(patch[0][1]);
  while (held === 'hang');
  while (held === 'long' && Atomics.load(staleness, 0) === 0);
  if (held === 'crash once' && !fs.existsSync(mark)) process.exit(fs.writeFileSync(mark, ''));
  if (held === 'crash') process.exit(1);
  parentPort.postMessage({ status: 'answered', value: held });
});`;

const workers = [];
afterEach(() => Promise.all(workers.splice(0).map((worker) => worker.terminate())));

function newLane() {
  const lane = new Lane(() => {
    workers.push(new Worker(WORKER, { eval: true, workerData: scratch('crashed') }));
    return workers.at(-1);
  });
  return (name, kind = 'solve') => lane.run({ kind, scenario: null }, { name, products: [] });
}
const answered = (value) => ({ status: 'answered', value });
const SUPERSEDED = { status: 'superseded' };

test('of several edits in a row, only the newest is answered', async () => {
  const ask = newLane();
  expect(await Promise.all([ask('a'), ask('b'), ask('c')])).toEqual([SUPERSEDED, SUPERSEDED, answered('c')]);
});

test('questions of different kinds are all answered', async () => {
  const ask = newLane();
  expect(await Promise.all([ask('a'), ask('a', 'compare')])).toEqual([answered('a'), answered('a')]);
});

test('a solve that never ends gives way to the next edit', async () => {
  const ask = newLane();
  expect(await Promise.all([ask('hang'), ask('b')])).toEqual([SUPERSEDED, answered('b')]);
  expect(workers).toHaveLength(2);
});

test('a worker that gives a stale job up is kept for the next', async () => {
  const ask = newLane();
  await ask('a');
  expect(await Promise.all([ask('long'), ask('b')])).toEqual([SUPERSEDED, answered('b')]);
  expect(workers).toHaveLength(1);
});

test('a crashed worker is started again with the plan', async () => {
  expect(await newLane()('crash once')).toEqual(answered('crash once'));
  expect(fs.existsSync(scratch('crashed'))).toBe(true);
});

test('a plan that crashes it twice gets a message, and the next plan an answer', async () => {
  const ask = newLane();
  expect((await ask('crash')).message).toContain('Your plan is intact');
  expect(await ask('b')).toEqual(answered('b'));
});
