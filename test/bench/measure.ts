import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { setTimeout } from 'node:timers/promises';
import path from 'node:path';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The mean time of as many calls as fit in `span` milliseconds. A call may report its own time. */
function batch(work, span) {
  let [spent, calls] = [0, 0];
  for (; spent < span; calls++) {
    const begun = performance.now();
    spent += work()?.milliseconds ?? performance.now() - begun;
  }
  return spent / calls;
}

/** Median times in milliseconds. The calls take turns, so that a busy spell slows them all alike. */
export function timesOf(works, rounds = 21) {
  for (const work of works) batch(work, 500);
  const times = Array.from({ length: rounds }, () => works.map((work) => batch(work, 100)));
  return works.map((_, at) => median(times.map((round) => round[at])));
}

export const rounded = (value) => Number(value.toPrecision(3));

export const hardware = () => `${os.cpus()[0].model}, ${os.availableParallelism()} cores`;

export function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), Object.keys(rows[0]).map(() => '---'), ...rows.map(Object.values)];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** In MB, of a fresh process that reads the plan and solves it. */
export function peakMemory(plan) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tropiplan-bench-'));
  try {
    fs.writeFileSync(path.join(folder, 'plan.tplan'), JSON.stringify(plan));
    const args = [path.join(import.meta.dirname, 'memory.js'), path.join(folder, 'plan.tplan')];
    return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const busyTime = () => os.cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);

/** Waits for explanations to finish, so that no build is timed against what another still has to do. */
export async function untilIdle() {
  for (let tries = 0; tries < 100; tries++) {
    const before = busyTime();
    await setTimeout(200);
    if (busyTime() - before <= 40) return;
  }
}
