import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

let folder;

export function clearScratch() {
  if (folder) fs.rmSync(folder, { recursive: true, force: true });
  folder = undefined;
}

/** A path in this test file's own folder, with the content if any is given. */
export function scratch(name, content?) {
  folder ??= fs.mkdtempSync(path.join(os.tmpdir(), 'tropiplan-test-'));
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (content !== undefined)
    fs.writeFileSync(
      file,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  return file;
}

export const CLI = path.resolve(import.meta.dirname, '../../dist/cli/tropiplan.cjs');

/** Runs the built command line. */
export function tropiplan(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

export const isInstalled = (program) => !spawnSync(program, ['--version']).error;
