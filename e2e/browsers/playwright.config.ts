import { defineConfig } from '@playwright/test';

// Playwright only runs these tests. It cannot drive the system's own Firefox and WebKit, so WebDriver does.
export default defineConfig({
  outputDir: '../../test-results/browsers',
  workers: 1,
  // A second try starts a new browser, for the rare one that hangs on a busy machine.
  retries: process.env.CI ? 2 : 0,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [{ name: 'webkit' }, { name: 'firefox' }],
});
