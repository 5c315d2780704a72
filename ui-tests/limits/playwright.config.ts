import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

// Apart from the other tests, since these take minutes and fill the browser's memory.
export default defineConfig(config, {
  testMatch: '*.check.ts',
  outputDir: '../../test-results'
});
