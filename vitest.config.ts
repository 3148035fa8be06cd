import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Where this is set, every Node program that a test starts reads certificates first. None needs them.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Loading the solver anew for each file would take longer than most files' tests.
    isolate: false,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/{solver,src-main}/**/*.test.ts'],
          globalSetup: 'test/support/build-cli.ts',
        },
      },
      // Stores and the libraries under them look for a window when they are loaded.
      { extends: true, test: { name: 'window', include: ['test/src-renderer/**/*.test.ts'], isolate: true } },
    ],
  },
});
