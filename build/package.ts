// Builds this platform's installers into release/, or with --dir only the unpacked app.
import { build } from 'electron-builder';
import path from 'node:path';
import { configuration } from '../electron.config';
import { ROOT } from './bundles';
import { findElectron } from './electron';
import { PINNED_VERSION } from './pinned-runtime';

const { executable, isPinned } = await findElectron();
await import('./build');
await build({
  projectDir: ROOT,
  dir: process.argv.includes('--dir'),
  publish: 'never',
  config: {
    ...configuration,
    ...(isPinned && { electronDist: path.dirname(executable), electronVersion: PINNED_VERSION }),
  },
});
