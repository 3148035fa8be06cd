import { pathToFileURL } from 'node:url';
import { ROOT, test } from '../app/driver';
import { expectToWorkWhenInstalled } from './installed';

test.skip(process.platform === 'win32', 'npm is a batch file there.');

test('the npm package works when installed from a git URL', ({ app }) =>
  expectToWorkWhenInstalled(app, `git+${pathToFileURL(ROOT)}`));
