import { expect } from '@playwright/test';
import type { Lab } from './lab';

/** Waits until a snippet is live in the page, or until none is and no mark is left. */
export async function expectLive(lab: Lab, live = true) {
  await expect(lab.bare.locator('.jp-mod-tabstops-live')).toHaveCount(
    Number(live)
  );
  if (!live) {
    await expect(
      lab.bare.locator(
        '.jp-tabstops-field, .jp-tabstops-caret, .jp-tabstops-status:visible'
      )
    ).toHaveCount(0);
  }
}
