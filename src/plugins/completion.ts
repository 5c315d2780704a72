import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { ICompletionProviderManager } from '@jupyterlab/completer';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { acceptThroughEditor } from '../completion/completer/direct-writes';
import { watchRanks } from '../completion/completer/ranks-notice';
import { registeredProvider } from '../completion/completer/registered';
import { CompleterSettings } from '../completion/completer/settings';
import { installIn } from '../editors/extension-slot';
import { keysOf } from '../editors/keys';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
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
    const settings = new CompleterSettings();
    const completion = editors.firstUse.defer(async () => {
      const { Completion } = await import(
        /* webpackChunkName: "editing" */ '../completion/completion'
      );
      return new Completion(
        editors,
        services.sources,
        manager,
        settings,
        () => services.config.expandOnTab,
        library,
        languages,
        () => services.hooks.recall?.()?.then(({ source }) => source)
      );
    });
    services.hooks.lists = () => completion.now?.lists;
    if (manager) {
      acceptThroughEditor((view, text) => completion.now?.watches(view, text));
      manager.registerProvider(
        registeredProvider(() => completion.now?.provider)
      );
      // The completer's settings are not there any sooner.
      void app.restored.then(async () => {
        await settings.load(
          registry,
          keysOf(app.commands, CommandIDs.complete)
        );
        watchRanks(settings, services.settingsFiles);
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
        execute: () =>
          completion.use(
            loaded => {
              const place = editors.active();
              place?.editor.focus();
              // A rendered Markdown cell's editor takes no focus.
              if (place?.editor.hasFocus() && !place.view.state.readOnly) {
                installIn(place.view);
                return loaded[action](place);
              }
            },
            // If the user has gone on typing while the code loaded, the command
            // does nothing.
            () => undefined
          )
      });
    }
  }
};
