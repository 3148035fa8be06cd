// Both tests build into `dist`, so they share a file and run in turn.
import { listPackage } from '@electron/asar';
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import fs from 'node:fs';
import path from 'node:path';
import { example, expect, ROOT, test } from '../app/driver';
import { expectToWorkWhenInstalled, run } from './installed';

const [OFF, ON] = ['0', '1'].map((digit) => digit.charCodeAt(0));

test('the npm package works when installed from npm pack', ({ app }) => {
  test.skip(process.platform === 'win32', 'npm is a batch file there.');
  const tarball = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', app.folder).trim();
  expectToWorkWhenInstalled(app, app.file(tarball));
});

test('the packaged app is hardened, and opens, solves, exports and optimises outside the checkout', async ({
  app,
}) => {
  test.skip(process.platform !== 'linux', 'It drives the unpacked Linux app.');
  run(ROOT, 'npm', 'run', 'package', '--', '--dir');
  fs.cpSync(path.join(ROOT, 'release/linux-unpacked'), app.file('installed'), { recursive: true });
  const executable = app.file('installed/tropiplan-app');

  const contents = listPackage(app.file('installed/resources/app.asar'), { isPack: false });
  expect(contents.filter((file) => !file.startsWith('/dist/app')).sort()).toEqual(['/dist', '/package.json']);
  expect(await getCurrentFuseWire(executable)).toMatchObject({
    [FuseV1Options.RunAsNode]: OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: ON,
    [FuseV1Options.OnlyLoadAppFromAsar]: ON,
  });

  // Playwright gets in through the inspector, so this copy has that one fuse put back.
  await flipFuses(executable, {
    version: FuseVersion.V1,
    [FuseV1Options.EnableNodeCliInspectArguments]: true,
  });
  await app.launch(app.file('week.tplan', fs.readFileSync(example('workshop'))), { packaged: executable });
  expect(await app.electron.evaluate(({ app }) => app.isPackaged)).toBe(true);
  await app.type(0, 4, '14h');
  await expect(app.startOf('Drying kiln')).toHaveText('Mon 1 Mar 10:00');
  expect(String(await app.export('week.csv'))).toContain('Drying kiln,Oak table,,2027-03-01 10:00');
  expect((await app.export('week.pdf')).toString('latin1', 0, 4)).toBe('%PDF');

  await app.willAnswer('Don’t Save');
  await app.page.evaluate(() => window.tropiplan.act({ kind: 'openExample', id: 'job-shop' }));
  await expect(app.verdict).toContainText('orders late');

  // The search's threads start further threads from inside the archive.
  await app.button('Optimise', true).click();
  await app.button('Search', true).click();
  await expect(app.button('Keep as scenario')).toBeEnabled({ timeout: 60_000 });
});
