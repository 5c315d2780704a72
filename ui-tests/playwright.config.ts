import { defineConfig } from '@playwright/test';
import { launchOptions } from './harness/browser';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../test-results',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  retries: 0,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: { launchOptions: launchOptions() }
});
