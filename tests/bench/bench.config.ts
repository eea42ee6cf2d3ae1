import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';

// A benchmark is a Playwright test that prints figures. They run one at a time, so as not to slow each other.
export default defineConfig({
  ...browserTests,
  testDir: '.',
  testMatch: '*.bench.ts',
  outputDir: '../../test-results/bench',
  timeout: 1_200_000,
  expect: { timeout: 120_000 },
  workers: 1,
  use: { ...browserTests.use, actionTimeout: 120_000, screenshot: 'off' },
});
