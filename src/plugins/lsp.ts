import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICommandPalette } from '@jupyterlab/apputils';
import { ICompletionProviderManager } from '@jupyterlab/completer';
import {
  ILSPDocumentConnectionManager,
  ILSPFeatureManager,
  IWidgetLSPAdapterTracker
} from '@jupyterlab/lsp';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { Client } from '../lsp/client';
import { installedServers } from '../lsp/installed';
import { JupyterLabLsp } from '../lsp/jupyterlab-lsp';
import { Servers } from '../lsp/servers';
import { refreshOnConnection } from '../lsp/starting';
import { CommandIDs } from '../tokens';
import type { Setup } from '../lsp/set-up';
import { trans } from '../translation';
import { IServices } from './services';

const OFFERED = 'jupyterlab-tabstops:lsp-offered';

async function offerOnce(setup: Setup) {
  const sessions = localStorage.getItem(OFFERED)
    ? null
    : await installedServers(setup.manager);
  if (sessions?.size) {
    const { offer } = await import('../lsp/set-up');
    if (await offer(setup, sessions)) {
      localStorage.setItem(OFFERED, 'true');
    }
  }
}

const lsp: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:lsp',
  description: 'Takes snippets from language servers.',
  autoStart: true,
  requires: [IServices],
  optional: [
    ILSPFeatureManager,
    ILSPDocumentConnectionManager,
    IWidgetLSPAdapterTracker,
    ISettingRegistry,
    ICompletionProviderManager,
    ICommandPalette
  ],
  activate: (
    app,
    services: IServices,
    features: ILSPFeatureManager | null,
    connections: ILSPDocumentConnectionManager | null,
    tracker: IWidgetLSPAdapterTracker | null,
    registry: ISettingRegistry | null,
    completers: ICompletionProviderManager | null,
    palette: ICommandPalette | null
  ) => {
    if (!features || !connections || !tracker || !registry) {
      return;
    }
    const { settingsFiles: files } = services;
    const isOn = () => services.config.lsp;
    // An extension may file its adapters with the connections, and not the tracker.
    const adapters = () => [
      ...tracker.filter(() => true),
      ...connections.adapters.values()
    ];
    let loading: Promise<Client> | undefined;
    const load = async (): Promise<Client> => {
      const [{ Client }, { locate }] = await Promise.all([
        import('../lsp/client'),
        import('../lsp/spot')
      ]);
      return new Client(place => locate(place, adapters(), servers));
    };
    const client = () =>
      isOn() && connections.connections.size ? (loading ??= load()) : null;
    const neighbour = new JupyterLabLsp({
      features,
      completers,
      client,
      place: () => services.editors.active()
    });
    const servers = new Servers(features, connections, neighbour, isOn);
    servers.register();
    services.settings?.changed.connect(() => servers.register());
    connections.initialized.connect(() => void client());
    services.sources.add({
      offers(query) {
        if (isOn()) {
          refreshOnConnection(query, connections, adapters);
        }
        return client()?.then(loaded => loaded.offers(query)) ?? [];
      }
    });

    const manager = connections.languageServerManager;
    const setup = { app, registry, files, manager, adapters, servers };
    app.commands.addCommand(CommandIDs.enableLsp, {
      label: trans.__('Enable Snippets from Language Servers'),
      describedBy: { args: { type: 'object', properties: {} } },
      execute: async () => {
        const { enable } = await import('../lsp/set-up');
        await enable(setup, isOn());
      }
    });
    palette?.addItem({
      command: CommandIDs.enableLsp,
      category: trans.__('Snippets')
    });
    app.restored
      .then(() => (isOn() ? offerOnce(setup) : undefined))
      .catch(console.warn);
  }
};

export const lspPlugins: JupyterFrontEndPlugin<unknown>[] = [lsp];
