import { build } from 'esbuild';
import { cliBundle } from '../../build/bundles';

/** The command line is the only bundle that these tests run. */
export async function setup() {
  await build(cliBundle);
}
