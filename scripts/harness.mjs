// Lets a script use the browser tests' harness, which is TypeScript.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { REPOSITORY } from './processes.mjs';

const require = createRequire(import.meta.url);

/** Gives `startServer`, `Lab`, what `live-page.ts` exports, and a `browser`, which the caller must close. */
export async function openHarness() {
  const source = join(REPOSITORY, 'ui-tests/harness');
  const outfile = join(REPOSITORY, 'build/harness.cjs');
  await require('esbuild').build({
    stdin: {
      contents: ['browser', 'lab', 'server', '../live-page']
        .map(name => `export * from './${name}';`)
        .join('\n'),
      resolveDir: source
    },
    bundle: true,
    platform: 'node',
    packages: 'external',
    define: { __dirname: JSON.stringify(source) },
    outfile
  });
  const { launchOptions, ...harness } = require(outfile);
  const { chromium } = require('@playwright/test');
  return { ...harness, browser: await chromium.launch(launchOptions()) };
}
