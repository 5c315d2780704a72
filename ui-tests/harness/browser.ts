import type { Browser } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(...names: string[]) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap(folder => names.map(name => join(folder, name)))
    .find(path => existsSync(path));
}

/** A Chromium on PATH if there is one, else Playwright's own. The headless shell is the quickest. */
export function launchOptions() {
  return {
    executablePath: onPath(
      'chromium-headless-shell',
      'chromium',
      'chromium-browser'
    ),
    args: ['--disable-gpu', '--disable-quic']
  };
}

/**
 * An ordinary Firefox, driven by WebDriver BiDi. That takes an older Playwright,
 * since later ones send commands that Firefox ESR lacks.
 */
export async function launchFirefox(): Promise<Browser> {
  const executablePath = onPath('firefox-esr', 'firefox');
  if (!executablePath) {
    throw new Error('Neither firefox-esr nor firefox is on PATH.');
  }
  const { firefox } = await import('playwright-core-firefox');
  return firefox.launch({
    channel: 'moz-firefox',
    executablePath,
    // Firefox has no permission for the clipboard that a test could grant.
    firefoxUserPrefs: { 'dom.events.testing.asyncClipboard': true }
  });
}

export const IS_FIREFOX = process.env.TABSTOPS_BROWSER === 'firefox';
