import type { Lab } from './harness';

export const USES = 'jupyterlab-tabstops:hint-uses';

export const hintOf = (lab: Lab) => lab.bare.locator('.jp-tabstops-Hint');

/** Says how many snippets the user has inserted, as another tab would. The harness starts at 3. */
export async function setUses(lab: Lab, uses: number) {
  await lab.command('tabstops:clear-history');
  await lab.bare.evaluate(
    ({ key, uses }) => {
      localStorage[key] = uses;
      window.dispatchEvent(new StorageEvent('storage', { key }));
    },
    { key: USES, uses }
  );
}
