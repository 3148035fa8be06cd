import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './bundles';

/** The licences of the packages that these bundled files come from, which must travel with them. */
export function licensesOf(bundledFiles: readonly string[]): string {
  const folderOf = (file: string): string | undefined =>
    /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0];
  const folders = new Set(
    bundledFiles
      .flatMap((file) => folderOf(file) ?? [])
      .map((folder) => path.resolve(ROOT, folder.replace('\0', ''))),
  );
  const notices = [...folders]
    .filter((folder) => fs.existsSync(folder))
    .map((folder) => {
      const manifest: { name: string; license?: string } = JSON.parse(
        fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
      );
      const file = fs.readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
      return `${manifest.name} (${manifest.license ?? 'see below'})\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : ''}\n`;
    });
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}
