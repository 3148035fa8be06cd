import * as esbuild from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import * as vite from 'vite';
import { appBundle, cliBundle, copyAppAssets, libraryBundles, rendererBundle, ROOT } from './bundles';
import { emitDeclarations } from './declarations';
import { licensesOf } from './licenses';

fs.rmSync(path.join(ROOT, 'dist'), { recursive: true, force: true });
const [renderer, ...others] = await Promise.all([
  vite.build(rendererBundle),
  ...[appBundle, cliBundle, ...libraryBundles].map((options) => esbuild.build(options)),
]);
copyAppAssets();
emitDeclarations();
fs.chmodSync(path.join(ROOT, 'dist/cli/tropiplan.cjs'), 0o755);

const chunks = 'output' in renderer ? renderer.output : [];
const bundled = [
  ...chunks.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : [])),
  ...others.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {})),
];
fs.writeFileSync(path.join(ROOT, 'dist/THIRD-PARTY-LICENSES.txt'), licensesOf(bundled));
