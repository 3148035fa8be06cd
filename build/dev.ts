import * as esbuild from 'esbuild';
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import * as vite from 'vite';
import { appBundle, copyAppAssets, rendererBundle, ROOT } from './bundles';
import { findElectron, requireDisplay, sandboxArguments } from './electron';

// The page is rebuilt rather than served, so that it runs under the same security policy as a release.
requireDisplay();
const electron = await findElectron();
const launchArguments = [ROOT, ...sandboxArguments(electron), ...process.argv.slice(2)];
let app: ChildProcess | undefined;

/** Unsaved work is in the journal, and the new app offers it back. */
async function restart(): Promise<void> {
  if (app) {
    app.removeAllListeners('exit').kill('SIGKILL');
    await once(app, 'exit');
  }
  app = spawn(electron.executable, launchArguments, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  app.on('exit', (code) => process.exit(code ?? 1));
}

copyAppAssets();
const watcher = await vite.build({
  ...rendererBundle,
  build: { ...rendererBundle.build, watch: {}, minify: false, sourcemap: true },
});
await new Promise<void>((resolve) => {
  if (!('on' in watcher)) return;
  watcher.on('event', ({ code }) => {
    if (code !== 'END') return;
    app?.send('reload');
    resolve();
  });
});

const restartWhenBuilt: esbuild.Plugin = {
  name: 'restart',
  setup: (build) => build.onEnd(({ errors }) => (errors.length === 0 ? restart() : undefined)),
};
await (await esbuild.context({ ...appBundle, sourcemap: true, plugins: [restartWhenBuilt] })).watch();
