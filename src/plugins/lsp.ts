import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICompletionProviderManager } from '@jupyterlab/completer';
import {
  ILSPDocumentConnectionManager,
  ILSPFeatureManager,
  IWidgetLSPAdapterTracker
} from '@jupyterlab/lsp';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { logFault } from '../base/failures';
import { offerOnce } from '../lsp/first-offer';
import { lspSnippets } from '../lsp/snippets';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
import { IServices } from './services';

export const lspPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:lsp',
  description: 'Takes snippets from language servers.',
  autoStart: true,
  requires: [IServices],
  optional: [
    ILSPFeatureManager,
    ILSPDocumentConnectionManager,
    IWidgetLSPAdapterTracker,
    ISettingRegistry,
    ICompletionProviderManager
  ],
  activate: (
    app,
    services: IServices,
    features: ILSPFeatureManager | null,
    connections: ILSPDocumentConnectionManager | null,
    tracker: IWidgetLSPAdapterTracker | null,
    registry: ISettingRegistry | null,
    completers: ICompletionProviderManager | null
  ) => {
    if (!features || !connections || !tracker || !registry) {
      return;
    }
    const { editors, settingsFiles: files } = services;
    const isOn = () => services.config.lsp;
    const { source, servers, adapters } = lspSnippets({
      features,
      connections,
      tracker,
      completers,
      editors,
      isOn
    });
    services.sources.add(source);
    services.settings?.changed.connect(() => servers.register());

    const manager = connections.languageServerManager;
    const setup = { app, registry, files, manager, adapters, servers };
    services.addCommand(CommandIDs.enableLsp, {
      label: trans.__('Enable Snippets from Language Servers'),
      execute: async () => {
        const { enable } = await import('../lsp/set-up');
        await enable(setup, isOn());
      }
    });
    app.restored
      .then(() => (isOn() ? offerOnce(setup) : undefined))
      .catch(error => logFault('No language server could be offered.', error));
  }
};
