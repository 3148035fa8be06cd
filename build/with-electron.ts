// Runs a command with the Electron to test in TROPIPLAN_EXECUTABLE, on a virtual display if need be.
import { spawnSync } from 'node:child_process';
import { fail, findElectron, hasDisplay } from './electron';

const { executable, isPinned } = await findElectron();
const virtualDisplay = hasDisplay
  ? []
  : ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'];
const [command, ...args] = [...virtualDisplay, ...process.argv.slice(2)];
const env = {
  ...process.env,
  TROPIPLAN_EXECUTABLE: executable,
  TROPIPLAN_ELECTRON: isPinned ? 'pinned' : 'current',
};
const { status, error } = spawnSync(command, args, {
  env,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
if (error)
  fail(
    hasDisplay
      ? error.message
      : 'There is no display, and no Xvfb to stand in. On Debian or Ubuntu: sudo apt-get install xvfb xauth',
  );
process.exitCode = status ?? 1;
