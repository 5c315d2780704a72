import { defineConfig } from '@playwright/test';
import config from '../playwright.config';

// Apart from the other tests, since it needs a Python that has JupyterHub.
export default defineConfig(config, {
  testMatch: '*.check.ts',
  outputDir: '../../test-results'
});
