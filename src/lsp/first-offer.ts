import { installedServers } from './installed';
import type { Setup } from './set-up';

const OFFERED = 'jupyterlab-tabstops:lsp-offered';

/** Offers to switch on an installed language server, once in each browser. */
export async function offerOnce(setup: Setup): Promise<void> {
  const sessions = localStorage.getItem(OFFERED)
    ? null
    : await installedServers(setup.manager);
  if (sessions?.size) {
    const { offer } = await import('./set-up');
    if (await offer(setup, sessions)) {
      localStorage.setItem(OFFERED, 'true');
    }
  }
}
