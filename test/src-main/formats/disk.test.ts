import { buildSync } from 'esbuild';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readBytes, writeSafely } from '../../../src-main/formats/disk';
import { randomInts } from '../../support/large-plans';
import { range, ROOT } from '../../support/plans';
import { runs } from '../../support/runs';
import { scratch } from '../../support/scratch';

const SIZE = 1_000_000;
const AT_ONCE = 5;
const isWindows = process.platform === 'win32';
const textOf = (file) => fs.readFileSync(file, 'utf8');

/** A program of its own around the real `writeSafely`. Its argument is `file`. */
function saver(name, body) {
  const contents = `import { writeSafely } from './src-main/formats/disk'; const file = process.argv[2]; ${body}`;
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    outfile: scratch(name),
  });
  return scratch(name);
}

test('killed at random moments, a save leaves a whole file, old or new, and the next clears up', async () => {
  const program = saver(
    'forever.cjs',
    `(async () => {
      for (let round = 0; ; round++) {
        await writeSafely(file, 'AB'[round % 2].repeat(${SIZE}), { keepBackup: true });
        console.log('saved');
      }
    })();`,
  );
  const int = randomInts(7);
  let interrupted = 0;
  async function killOne(kill) {
    const file = scratch(`killed ${kill}/plan.tplan`, 'O'.repeat(SIZE));
    const delay = int(0, 40);
    const child = spawn(process.execPath, [program, file]);
    await once(child.stdout, 'data');
    await pause(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    for (const text of [file, `${file}.bak`].map(textOf)) expect(text === text[0].repeat(SIZE)).toBe(true);
    if (fs.readdirSync(path.dirname(file)).some((name) => name.endsWith('.tmp'))) interrupted++;
    await writeSafely(file, 'next', { keepBackup: true });
    expect(fs.readdirSync(path.dirname(file)).sort()).toEqual(['plan.tplan', 'plan.tplan.bak']);
  }
  // Most of the time goes on waiting for the disk, so several wait together.
  const count = runs(25).numRuns;
  for (let first = 0; first < count; first += AT_ONCE)
    await Promise.all(range(AT_ONCE).map((at) => killOne(first + at)));
  expect(interrupted).toBeGreaterThan(0);
});

test('a save keeps the previous version', async () => {
  const file = scratch('kept.tplan');
  for (const text of ['first', 'second', 'third']) await writeSafely(file, text, { keepBackup: true });
  expect([textOf(file), textOf(`${file}.bak`)]).toEqual(['third', 'second']);
});

test.skipIf(isWindows)(
  'a disk that takes only part of the file gives a message, and the old file stays',
  () => {
    const program = saver(
      'once.cjs',
      `writeSafely(file, 'N'.repeat(${SIZE})).catch((e) => console.log(e.message));`,
    );
    const file = scratch('full/plan.tplan', 'old');
    const { stdout } = spawnSync('sh', [
      '-c',
      'ulimit -f 64; exec "$@"',
      'sh',
      process.execPath,
      program,
      file,
    ]);
    expect(String(stdout)).toContain(`Cannot write ${file}: it is larger than the disk allows.`);
    expect(textOf(file)).toBe('old');
    expect(fs.readdirSync(path.dirname(file))).toEqual(['plan.tplan']);
  },
);

test.skipIf(isWindows)('an unwritable folder gives a message, and the old file stays', () => {
  // Root may write anywhere, so the saver gives that right up.
  const program = saver(
    'humble.cjs',
    `if (process.getuid() === 0) process.setuid(65534); writeSafely(file, 'new').catch((e) => console.log(e.message));`,
  );
  const file = scratch('locked/plan.tplan', 'old');
  fs.chmodSync(path.dirname(file), 0o555);
  const { stdout } = spawnSync(process.execPath, [program, file]);
  fs.chmodSync(path.dirname(file), 0o755);
  expect(String(stdout)).toContain(`Cannot write ${file}: permission is denied.`);
  expect(textOf(file)).toBe('old');
});

test.skipIf(isWindows)('a save goes through a link, and keeps the file’s mode', async () => {
  const [target, link] = [scratch('target.tplan', 'old'), scratch('link.tplan')];
  fs.chmodSync(target, 0o660);
  fs.symlinkSync(target, link);
  await writeSafely(link, 'new');
  expect([textOf(target), fs.statSync(target).mode & 0o777]).toEqual(['new', 0o660]);
});

test('a file that is missing or too large is refused with the cause', async () => {
  await expect(readBytes(scratch('absent'), 10)).rejects.toThrow('there is no such file');
  await expect(readBytes(scratch('large', 'x'.repeat(3 * 2 ** 20)), 2 ** 20)).rejects.toThrow(
    'it has 3 MB, and the limit is 1 MB',
  );
});

test('a file that a virus scanner holds for a moment is saved all the same', async () => {
  const file = scratch('scanned/plan.tplan', 'old');
  const rename = vi.spyOn(fs.promises, 'rename');
  onTestFinished(() => rename.mockRestore());
  for (const code of ['EPERM', 'EACCES', 'EBUSY'])
    rename.mockRejectedValueOnce(Object.assign(new Error(), { code }));
  await writeSafely(file, 'new');
  expect([textOf(file), rename.mock.calls.length]).toEqual(['new', 4]);
});

test('a save clears what a killed save of that file left, and leaves those of other files', async () => {
  const file = scratch('strays/plan.tplan', 'old');
  const rename = vi.spyOn(fs.promises, 'rename');
  onTestFinished(() => rename.mockRestore());
  await writeSafely(file, 'A');
  await writeSafely(`${file}2`, 'B');
  const strays = rename.mock.calls.map(([temporary]) => temporary);
  for (const stray of strays) fs.writeFileSync(stray, 'half');
  await writeSafely(file, 'new');
  expect(strays.map((stray) => fs.existsSync(stray))).toEqual([false, true]);
});
