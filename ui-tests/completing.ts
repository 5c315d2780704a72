import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Lab, SETTINGS_ID } from './harness';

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
    calls: false,
    snippets: Object.fromEntries(snippets),
    ...settings
  });
}

/** Waits for the built-in snippets, which load after the start. */
export function loadBuiltIns(lab: Lab) {
  return lab.bare.evaluate(
    id => window.probe.service(id).library.load(),
    SETTINGS_ID
  );
}

/** Keeps the kernel from answering anything until the steps are done. */
export async function whileBusy(lab: Lab, steps: () => Promise<void>) {
  const flag = `work/busy-${randomUUID()}`;
  const path = JSON.stringify(join(lab.server.home, flag));
  lab.server.write(flag, '');
  const running = lab.run(
    `while __import__('os').path.exists(${path}): __import__('time').sleep(0.02)`
  );
  await lab.bare.waitForFunction(
    () =>
      window.jupyterapp.shell.currentWidget.sessionContext.session.kernel
        .status === 'busy'
  );
  try {
    await steps();
  } finally {
    rmSync(join(lab.server.home, flag));
    await running;
  }
}

export function activeRow(lab: Lab) {
  return lab.rows.and(lab.bare.locator('.jp-mod-active'));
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
