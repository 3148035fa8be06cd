import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './bundles';

/** Writes the library's type declarations. Imports gain the extension that Node's resolution wants. */
export function emitDeclarations(): void {
  const program = ts.createProgram([path.join(ROOT, 'solver/index.ts')], {
    declaration: true,
    emitDeclarationOnly: true,
    strict: true,
    // `npm run typecheck` does that.
    noCheck: true,
    skipLibCheck: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    rootDir: path.join(ROOT, 'solver'),
    outDir: path.join(ROOT, 'dist/library/types'),
  });
  const { emitSkipped } = program.emit(undefined, (file, text) => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text.replace(/(from '\.[^']*)'/g, "$1.js'"));
  });
  if (emitSkipped) throw new Error('The library’s declarations could not be written.');
}
