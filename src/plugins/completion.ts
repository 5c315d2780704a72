import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { ICommandPalette } from '@jupyterlab/apputils';
import {
  CompletionProviderManager,
  ICompletionProviderManager
} from '@jupyterlab/completer';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { accept } from '../completion/accept';
import { exactOffers } from '../completion/exact';
import {
  closeOnMirroring,
  keepToField
} from '../completion/completer/in-field';
import { Inquiry, within } from '../completion/inquiry';
import { librarySource } from '../completion/library-source';
import { expandMarkers } from '../completion/completer/markers';
import { mendProviders } from '../completion/completer/offsets';
import { acceptThroughEditor } from '../completion/completer/direct-writes';
import { PROVIDER_ID, SnippetProvider } from '../completion/provider';
import {
  COMPLETER_SETTINGS_ID,
  CompleterSettings
} from '../completion/completer/settings';
import type { Place } from '../editors/place';
import { activeField } from '../fields/status';
import { CommandIDs } from '../tokens';
import { choiceLists, offerChoices } from '../completion/list/choices';
import { snippetIcon } from '../completion/icon';
import { Lists } from '../completion/list/lists';
import {
  CompletionList,
  type CompletionOptions
} from '../completion/list/completions';
import { watchRanks } from '../completion/completer/ranks-notice';
import { watchTab } from '../completion/keys';
import { trans } from '../translation';
import { IServices } from './services';

/** In a choice field the choices; elsewhere names and snippets. */
function complete(options: CompletionOptions, place: Place): void {
  const { lists } = options;
  const field = activeField(place.view.state);
  const listCompletions = () => new CompletionList(options, place, 'list');
  if (field?.choices) {
    offerChoices(place, field, lists, { otherwise: listCompletions });
  } else {
    listCompletions();
  }
}

async function expand(
  { editors, sources }: CompletionOptions,
  place: Place,
  timeout: number
): Promise<void> {
  const { view } = place;
  const { doc, selection } = view.state;
  if (!selection.main.empty) {
    return;
  }
  const inquiry = new Inquiry(sources, place, 'expand');
  if (!exactOffers(inquiry).length) {
    await within(timeout, inquiry.settled);
  }
  inquiry.abort();
  const offer = exactOffers(inquiry).at(0);
  if (offer && view.state.doc === doc && view.state.selection.eq(selection)) {
    await accept(editors, view, offer);
  }
}

function activate(
  app: JupyterFrontEnd,
  services: IServices,
  registry: ISettingRegistry,
  manager: ICompletionProviderManager | null,
  palette: ICommandPalette | null
): void {
  const { editors, library } = services;
  const stored = librarySource(library);
  const sources = {
    [Symbol.iterator]: () => [stored, ...services.sources].values()
  };
  const completer = new CompleterSettings();
  const lists = new Lists(manager);
  const options: CompletionOptions = {
    editors,
    lists,
    sources,
    showsDocumentation: () => completer.showsDocumentation,
    providers: () =>
      manager instanceof CompletionProviderManager
        ? completer.providers
            .filter(id => id !== PROVIDER_ID)
            .flatMap(id => manager.getProviders().get(id) ?? [])
        : []
  };
  editors.addExtension([lists.extension, choiceLists(editors, lists)]);
  watchTab(options, manager, () => services.config.expandOnTab);

  if (manager) {
    const provider = new SnippetProvider({
      manager,
      editors,
      sources,
      icon: snippetIcon,
      timeout: () => completer.timeout
    });
    editors.addExtension([
      expandMarkers(editors, manager),
      provider.extension,
      closeOnMirroring(manager),
      keepToField
    ]);
    acceptThroughEditor();
    manager.registerProvider(provider);
    // The completer's settings cannot be loaded until the application is restored.
    app.restored
      .then(async () => {
        if (manager instanceof CompletionProviderManager) {
          mendProviders(manager.getProviders());
        }
        completer.settings = await registry.load(COMPLETER_SETTINGS_ID);
        watchRanks(completer, services.settingsFiles);
      })
      .catch(error =>
        console.warn("The completer's settings could not be read.", error)
      );
  }

  const commands: [string, string, (place: Place) => unknown][] = [
    [
      CommandIDs.complete,
      trans.__('Show Completions and Snippets'),
      place => complete(options, place)
    ],
    [
      CommandIDs.expand,
      trans.__('Expand Snippet Prefix'),
      place => expand(options, place, completer.timeout)
    ]
  ];
  for (const [command, label, run] of commands) {
    app.commands.addCommand(command, {
      label,
      describedBy: { args: { type: 'object', properties: {} } },
      isEnabled: () => editors.active()?.view.state.readOnly === false,
      execute() {
        const place = editors.active();
        place?.editor.focus();
        // A rendered Markdown cell's editor takes no focus.
        if (place?.editor.hasFocus() && !place.view.state.readOnly) {
          return run(place);
        }
      }
    });
    palette?.addItem({ command, category: trans.__('Snippets') });
  }
}

export const completionPlugins: JupyterFrontEndPlugin<unknown>[] = [
  {
    id: 'jupyterlab-tabstops:completion',
    description:
      "Offers snippets in the completer, and lists a field's choices.",
    autoStart: true,
    requires: [IServices, ISettingRegistry],
    optional: [ICompletionProviderManager, ICommandPalette],
    activate
  }
];
