import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './bundles';
import { findElectron, requireDisplay, sandboxArguments } from './electron';

requireDisplay();
const electron = await findElectron();
await import('./build');
// npm runs scripts in the project's folder, but a file was named from where the user stood.
const cwd = path.resolve(process.env.INIT_CWD ?? '.');
const { status } = spawnSync(
  electron.executable,
  [ROOT, ...sandboxArguments(electron), ...process.argv.slice(2)],
  { cwd, stdio: 'inherit' },
);
process.exitCode = status ?? 1;
