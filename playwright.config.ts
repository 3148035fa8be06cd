import { defineConfig } from '@playwright/test';

export default defineConfig({
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: true,
  reporter: 'list',
  projects: [
    // Windows on one display would share the focus and the clipboard.
    { name: 'app', testDir: 'test/app', testMatch: '*.spec.ts', workers: 1 },
    { name: 'packages', testDir: 'test/packages', testMatch: '*.spec.ts', timeout: 600_000 },
    { name: 'bench', testDir: 'test/bench', testMatch: '*.spec.ts', timeout: 600_000, workers: 1 },
  ],
});
