import { expect, type Lab } from './harness';

export const COMPLETER = '@jupyterlab/completer-extension:manager';

/** The key that opens our list where the system takes Ctrl+Space. */
export const SECOND_KEY =
  process.platform === 'darwin' ? 'Alt+Escape' : 'Alt+/';

/** Changes the completer's settings, and keeps the harness's long timeout. */
export function configure(lab: Lab, values: object = {}) {
  return lab.settings({ providerTimeout: 30_000, ...values }, COMPLETER);
}

/** Makes these bodies, by their prefixes, the only snippets. */
export function define(
  lab: Lab,
  bodies: Record<string, string | object>,
  settings: object = {}
) {
  const snippets = Object.entries(bodies).map(([prefix, body]) => [
    prefix,
    typeof body === 'string' ? { prefix, body } : { prefix, ...body }
  ]);
  return lab.settings({
    builtIn: false,
    snippets: Object.fromEntries(snippets),
    ...settings
  });
}

export function labels(lab: Lab) {
  return lab.rows.locator('.jp-Completer-match');
}

export function snippetRows(lab: Lab) {
  return lab.rows.and(lab.bare.locator('[title=snippet]'));
}

/** Presses a key, and waits for a list with these labels. */
export async function listed(lab: Lab, key: string, expected: string[]) {
  await lab.press(key);
  await expect(labels(lab)).toHaveText(expected);
}
