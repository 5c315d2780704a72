import { test as playwrightTest } from '@playwright/test';
import { IS_FIREFOX, launchFirefox } from './browser';
import { Lab } from './lab';
import { type ServerOptions, startServer } from './server';

export { expect } from '@playwright/test';
export { expectLive } from './fields';
export { Lab, SETTINGS_ID } from './lab';
export { PYTHON, REPOSITORY } from './python';
export { readSaved } from './saved';

const base = IS_FIREFOX
  ? playwrightTest.extend({
      browser: [
        // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
        async ({}, use) => {
          const browser = await launchFirefox();
          await use(browser);
          await browser.close();
        },
        { scope: 'worker', timeout: 300_000 }
      ]
    })
  : playwrightTest;

/**
 * A worker keeps one server, one page and one kernel for all its tests, since
 * starting them takes ten times as long as a test. A failure starts new ones, and
 * so does `test.use({ server })`, which must stand at the top of a file.
 */
export const test = base.extend<
  { lab: Lab },
  { server: ServerOptions; sharedLab: Lab }
>({
  server: [{}, { scope: 'worker', option: true }],
  sharedLab: [
    async ({ browser, server: options }, use) => {
      const server = await startServer(options);
      try {
        const lab = await Lab.launch(browser, server);
        await use(lab);
        await lab.close();
      } finally {
        await server.stop();
      }
    },
    { scope: 'worker', timeout: 300_000 }
  ],
  lab: async ({ sharedLab: lab }, use, info) => {
    await lab.beginTest();
    await use(lab);
    if (info.status === info.expectedStatus) {
      await lab.endTest();
    } else {
      await lab.bare.screenshot({ path: info.outputPath('failure.png') });
      console.log(lab.errors.join('\n'));
    }
  }
});
