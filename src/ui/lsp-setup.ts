import type { JupyterFrontEnd } from '@jupyterlab/application';
import { Dialog, Notification, showDialog } from '@jupyterlab/apputils';
import {
  expandDottedPaths,
  type ILanguageServerManager,
  type TSessionMap,
  type WidgetLSPAdapter
} from '@jupyterlab/lsp';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { TranslationBundle } from '@jupyterlab/translation';
import type {
  ReadonlyJSONObject,
  ReadonlyPartialJSONValue
} from '@lumino/coreutils';
import { installedServers } from '../completion/lsp/installed';
import { NEIGHBOUR_SETTINGS } from '../completion/lsp/jupyterlab-lsp';
import type { Servers } from '../completion/lsp/servers';
import { isObject } from '../library/entries';
import { CommandIDs, PLUGIN_ID } from '../tokens';
import type { Path } from './store-text';

export interface Setup {
  readonly app: JupyterFrontEnd;
  readonly trans: TranslationBundle;
  readonly registry: ISettingRegistry;
  readonly manager: ILanguageServerManager;
  readonly adapters: () => readonly WidgetLSPAdapter[];
  readonly servers: Servers;
}

/** A setting that does not yet have the value that snippets need. */
interface Need {
  readonly plugin: string;
  readonly path: Path;
  readonly value: string | boolean;
}

type Value = ReadonlyPartialJSONValue | undefined;

const CORE = '@jupyterlab/lsp-extension:plugin';
const INCLUDE_PARAMS = 'pylsp.plugins.jedi_completion.include_params';
const TOAST_MS = 10_000;

function valueAt(root: Value, path: Path): Value {
  return path.reduce<Value>(
    (value, key) => (isObject(value) ? value[key] : undefined),
    root
  );
}

/** The needs of JupyterLab's settings, or of the extension that replaces them. */
async function hostNeeds({ app, registry }: Setup) {
  const isCore = !app.hasPlugin(NEIGHBOUR_SETTINGS.plugin);
  const plugin = isCore ? CORE : NEIGHBOUR_SETTINGS.plugin;
  const path = isCore
    ? ['languageServers', 'pylsp', 'configuration']
    : NEIGHBOUR_SETTINGS.path('pylsp');
  const { composite } = await registry.load(plugin);
  const configuration = expandDottedPaths(
    (valueAt(composite, path) ?? {}) as ReadonlyJSONObject
  );
  const need = (isMet: boolean, path: Path, value: Need['value']): Need[] =>
    isMet ? [] : [{ plugin, path, value }];
  return {
    all: need(!isCore || composite.activate === 'on', ['activate'], 'on'),
    pylsp: need(
      valueAt(configuration, INCLUDE_PARAMS.split('.')) === true,
      [...path, INCLUDE_PARAMS],
      true
    )
  };
}

/** Jupyter gives `{}` for a file that breaks its schema, just as for an empty one. */
async function mayReplace({ trans }: Setup, plugin: string): Promise<boolean> {
  const { button } = await showDialog({
    title: trans.__('Replace these settings?'),
    body: trans.__(
      'Your settings file for %1 is empty, or has a fault that makes Jupyter ignore it. Switching on language servers replaces that file.',
      plugin
    ),
    buttons: [
      Dialog.cancelButton(),
      Dialog.warnButton({ label: trans.__('Replace') })
    ]
  });
  return button.accept;
}

/**
 * Edits the files' present text, so that their comments and other keys stay.
 * Gives false if the user would rather keep one as it is.
 */
async function meet(setup: Setup, needs: readonly Need[]): Promise<boolean> {
  const { registry } = setup;
  const { setValue } = await import('./store-text');
  for (const plugin of new Set(needs.map(need => need.plugin))) {
    const file: { raw?: string; created?: string | null } =
      (await registry.connector.fetch(plugin)) ?? {};
    if (
      file.created &&
      file.raw === '{}' &&
      !(await mayReplace(setup, plugin))
    ) {
      return false;
    }
    const edited = needs
      .filter(need => need.plugin === plugin)
      .reduce(
        (text, { path, value }) => setValue(text, path, value),
        file.raw || '{}'
      );
    await registry.connector.save(plugin, edited);
    await registry.reload(plugin);
  }
  return true;
}

/** Whether an open document has a server that is not sending it snippets. */
function isReloadDue({ adapters, servers }: Setup, sessions: TSessionMap) {
  const languages = [...sessions.values()]
    .flatMap(session => session.spec.languages ?? [])
    .map(language => language.toLowerCase());
  return adapters().some(
    ({ virtualDocument: document }) =>
      !!document &&
      languages.includes(document.language.toLowerCase()) &&
      !servers.of(document.uri)
  );
}

function report(setup: Setup, sessions: TSessionMap) {
  const { trans, servers } = setup;
  if (!sessions.size) {
    Notification.warning(
      trans.__(
        'No language server is installed. For Python, run “pip install python-lsp-server”, then restart Jupyter.'
      ),
      { autoClose: false }
    );
  } else if (!servers.isSafe) {
    Notification.warning(
      trans.__(
        'Snippets from language servers stay off: another extension completes from the servers, and would insert raw syntax.'
      ),
      { autoClose: false }
    );
  } else if (isReloadDue(setup, sessions)) {
    const reload = {
      label: trans.__('Reload'),
      callback: () => window.location.reload()
    };
    Notification.info(
      trans.__(
        'Snippets from language servers are on. Save your work and reload the page to get them in the open documents.'
      ),
      { autoClose: false, actions: [reload] }
    );
  } else {
    Notification.success(trans.__('Snippets from language servers are on.'), {
      autoClose: TOAST_MS
    });
  }
}

/** Switches on all that is needed, and tells the user what is left to do. */
export async function enable(setup: Setup, isOn: boolean): Promise<void> {
  try {
    const { all, pylsp } = await hostNeeds(setup);
    const own = isOn ? [] : [{ plugin: PLUGIN_ID, path: ['lsp'], value: true }];
    if (await meet(setup, [...all, ...pylsp, ...own])) {
      report(setup, await installedServers(setup.manager));
    }
  } catch (error) {
    Notification.error(
      setup.trans.__(
        'Could not switch on language servers. %1',
        error instanceof Error ? error.message : String(error)
      ),
      { autoClose: false }
    );
  }
}

/** Offers to switch an installed server on. Gives whether it did offer. */
export async function offer(
  setup: Setup,
  sessions: TSessionMap
): Promise<boolean> {
  const { app, trans, servers } = setup;
  const { all, pylsp } = await hostNeeds(setup);
  const isOff = all.length > 0 || (pylsp.length > 0 && sessions.has('pylsp'));
  if (!isOff || !servers.isSafe) {
    return false;
  }
  const action = {
    label: trans.__('Switch on'),
    callback: () => void app.commands.execute(CommandIDs.enableLsp)
  };
  Notification.info(
    trans.__(
      'A language server is installed. It can complete calls with a field for each argument.'
    ),
    { autoClose: TOAST_MS, actions: [action] }
  );
  return true;
}
