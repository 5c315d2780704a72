import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICompletionProviderManager } from '@jupyterlab/completer';
import { librarySource } from '../completion/library-source';
import { expandMarkers } from '../completion/markers';
import { SnippetProvider } from '../completion/provider';
import { snippetIcon } from '../ui/icon';
import { IServices } from './services';

const completer: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:completer',
  description: "Offers snippets in JupyterLab's completer.",
  autoStart: true,
  requires: [IServices, ICompletionProviderManager],
  activate: (_, services: IServices, manager: ICompletionProviderManager) => {
    const { editors, library, sources } = services;
    const stored = librarySource(library);
    const provider = new SnippetProvider({
      manager,
      editors,
      sources: { [Symbol.iterator]: () => [stored, ...sources].values() },
      icon: snippetIcon,
      timeout: () => 1000
    });
    editors.addExtension([expandMarkers(editors), provider.extension]);
    manager.registerProvider(provider);
  }
};

export const completionPlugins: JupyterFrontEndPlugin<unknown>[] = [completer];
