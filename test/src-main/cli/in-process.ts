import { vi } from 'vitest';
import { run } from '../../../src-main/cli/run';

/** Runs a command in this process, which is far quicker than starting the built command line. */
export async function command(args) {
  const printed = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      printed[stream] += text;
      return true;
    }),
  );
  await run(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, ...printed, json: () => JSON.parse(printed.stdout) };
}
