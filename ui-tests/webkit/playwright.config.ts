import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

// Apart from the other tests, since Playwright only runs these: WebDriver has the browser.
export default defineConfig(config, {
  testMatch: '*.check.ts',
  outputDir: '../../test-results',
  workers: 1
});
