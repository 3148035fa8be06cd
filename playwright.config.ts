import { defineConfig } from '@playwright/test';

export default defineConfig({
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: true,
  reporter: 'list',
  projects: [
    { name: 'app', testDir: 'test/app', testMatch: '*.spec.ts' },
    { name: 'packages', testDir: 'test/packages', testMatch: '*.spec.ts', timeout: 600_000 },
    { name: 'bench', testDir: 'test/bench', testMatch: '*.spec.ts', timeout: 600_000 },
  ],
});
