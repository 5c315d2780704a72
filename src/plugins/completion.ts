import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { ICompletionProviderManager } from '@jupyterlab/completer';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { mendProviders } from '../completion/completer/offsets';
import { watchRanks } from '../completion/completer/ranks-notice';
import { Completion } from '../completion/completion';
import { librarySource } from '../completion/library-source';
import { keysOf } from '../editors/keys';
import { CommandIDs } from '../tokens';
import { trans } from '../translation';
import { IServices } from './services';

export const completionPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:completion',
  description: "Offers snippets in the completer, and lists a field's choices.",
  autoStart: true,
  requires: [IServices, ISettingRegistry],
  optional: [ICompletionProviderManager, IEditorLanguageRegistry],
  activate(
    app,
    services: IServices,
    registry: ISettingRegistry,
    manager: ICompletionProviderManager | null,
    languages: IEditorLanguageRegistry | null
  ) {
    const { editors, library } = services;
    const stored = librarySource(library);
    const completion = new Completion(
      editors,
      { [Symbol.iterator]: () => [stored, ...services.sources].values() },
      manager,
      () => services.config.expandOnTab,
      library,
      languages
    );
    if (manager) {
      // The completer's providers and settings are not there any sooner.
      void app.restored.then(async () => {
        mendProviders(completion.providers);
        await completion.settings.load(
          registry,
          keysOf(app.commands, CommandIDs.complete)
        );
        watchRanks(completion.settings, services.settingsFiles);
      });
    }
    for (const [command, label, action] of [
      [
        CommandIDs.complete,
        trans.__('Show Completions and Snippets'),
        'complete'
      ],
      [CommandIDs.expand, trans.__('Expand Snippet Prefix'), 'expand']
    ] as const) {
      services.addCommand(command, {
        label,
        isEnabled: () => editors.active()?.view.state.readOnly === false,
        execute() {
          const place = editors.active();
          place?.editor.focus();
          // A rendered Markdown cell's editor takes no focus.
          if (place?.editor.hasFocus() && !place.view.state.readOnly) {
            return completion[action](place);
          }
        }
      });
    }
  }
};
