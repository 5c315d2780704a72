import type { JupyterFrontEnd } from '@jupyterlab/application';
import { Notification, showErrorMessage } from '@jupyterlab/apputils';
import {
  expandDottedPaths,
  type ILanguageServerManager,
  type TSessionMap,
  type WidgetLSPAdapter
} from '@jupyterlab/lsp';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { ReadonlyJSONObject } from '@lumino/coreutils';
import { messageOf } from '../base/failures';
import { guardWrite } from '../base/guard-write';
import { trans } from '../base/translation';
import {
  DEFAULT_RANK,
  type RankOf,
  serversFor,
  type Shortfall,
  shortfallOf
} from './server-choice';
import { installedServers } from './installed';
import { JUPYTERLAB_LSP_SETTINGS } from './jupyterlab-lsp';
import { knownServer } from './known-servers';
import type { Servers } from './servers';
import type { Assignment, SettingsFiles } from '../settings/files';
import { valueAt } from '../authoring/store/values';
import { CommandIDs, PLUGIN_ID } from '../tokens';

export interface Setup {
  readonly app: JupyterFrontEnd;
  readonly registry: ISettingRegistry;
  readonly files: SettingsFiles;
  readonly manager: ILanguageServerManager;
  readonly adapters: () => readonly WidgetLSPAdapter[];
  readonly servers: Servers;
}

/** A setting that does not yet have the value that snippets need. */
interface NeededSetting extends Assignment {
  readonly plugin: string;
}

const CORE_SETTINGS = {
  plugin: '@jupyterlab/lsp-extension:plugin',
  servers: 'languageServers',
  options: 'configuration',
  rank: 'rank'
};
const TOAST_MS = 10_000;

/** Reads JupyterLab's language server settings, or jupyterlab-lsp's if it is installed. */
async function lspSettings({ app, registry }: Setup, sessions: TSessionMap) {
  const isCore = !app.hasPlugin(JUPYTERLAB_LSP_SETTINGS.plugin);
  const keys = isCore ? CORE_SETTINGS : JUPYTERLAB_LSP_SETTINGS;
  const { plugin } = keys;
  const { composite } = await registry.load(plugin);
  const rankOf: RankOf = id =>
    Number(valueAt(composite, [keys.servers, id, keys.rank]) ?? DEFAULT_RANK);
  const optionNeeds = (id: string): NeededSetting[] => {
    const option = knownServer(id)?.option;
    const path = [keys.servers, id, keys.options];
    const options = expandDottedPaths(
      (valueAt(composite, path) ?? {}) as ReadonlyJSONObject
    );
    return !option || valueAt(options, option.split('.')) === true
      ? []
      : [{ plugin, path: [...path, option], value: true }];
  };
  const isActive = !isCore || composite.activate === 'on';
  return {
    rankOf,
    optionNeeds,
    activation: isActive ? [] : [{ plugin, path: ['activate'], value: 'on' }],
    /** Gives the setting that ranks a server above all the others. */
    preference: (id: string): NeededSetting => ({
      plugin,
      path: [keys.servers, id, keys.rank],
      value: Math.max(...[...sessions.keys()].map(rankOf)) + 1
    })
  };
}

async function applyNeeds(
  { files }: Setup,
  needs: readonly NeededSetting[]
): Promise<void> {
  for (const plugin of new Set(needs.map(need => need.plugin))) {
    await files.assign(plugin, () =>
      needs.filter(need => need.plugin === plugin)
    );
  }
}

/**
 * Whether the page must be reloaded before some open document gets snippets
 * from the right server.
 */
function isReloadDue(
  { adapters, servers }: Setup,
  sessions: TSessionMap,
  rankOf: RankOf
) {
  return adapters().some(
    ({ virtualDocument: document }) =>
      !!document &&
      serversFor(document.language, sessions, rankOf)[0] !==
        servers.of(document.uri)?.connection.serverIdentifier
  );
}

/**
 * Tells the user what the Python server lacks. We offer a better one but do not
 * switch to it unasked, since that also changes the user's diagnostics.
 */
function reportShortfall(setup: Setup, { server, calls, better }: Shortfall) {
  const fact =
    calls === 'names'
      ? trans.__('Python uses %1, which sends no snippets.', server)
      : trans.__('Python uses %1, which adds only a call’s brackets.', server);
  const advice = better
    ? trans.__('%1 gives a field for each argument.', better)
    : trans.__(
        'Run “pip install python-lsp-server”, restart Jupyter, and try again.'
      );
  const action = {
    label: trans.__('Use %1', better),
    caption: trans.__('It replaces %1 for all language features.', server),
    callback: () => void enable(setup, true, better)
  };
  Notification.warning(`${fact} ${advice}`, {
    autoClose: false,
    actions: better ? [action] : []
  });
}

function report(setup: Setup, sessions: TSessionMap, rankOf: RankOf) {
  const { servers } = setup;
  const shortfall = shortfallOf(sessions, rankOf);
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
  } else if (shortfall) {
    reportShortfall(setup, shortfall);
  } else if (isReloadDue(setup, sessions, rankOf)) {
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
export function enable(
  setup: Setup,
  isOn: boolean,
  preferred?: string
): Promise<void> {
  return guardWrite(enable, () => switchOn(setup, isOn, preferred));
}

async function switchOn(
  setup: Setup,
  isOn: boolean,
  preferred?: string
): Promise<void> {
  try {
    const sessions = await installedServers(setup.manager);
    const settings = await lspSettings(setup, sessions);
    // We recommend pylsp, so its option is set even before it is installed.
    const ids = new Set(['pylsp', ...sessions.keys()]);
    const needs = [
      ...settings.activation,
      ...[...ids].flatMap(settings.optionNeeds),
      ...(preferred ? [settings.preference(preferred)] : []),
      ...(isOn ? [] : [{ plugin: PLUGIN_ID, path: ['lsp'], value: true }])
    ];
    await applyNeeds(setup, needs);
    report(setup, sessions, (await lspSettings(setup, sessions)).rankOf);
  } catch (error) {
    await showErrorMessage(
      trans.__('Could not switch on language servers'),
      messageOf(error)
    );
  }
}

/**
 * Shows a notification that offers to switch an installed server on. Returns
 * whether it was shown.
 */
export async function offer(
  setup: Setup,
  sessions: TSessionMap
): Promise<boolean> {
  const { app, servers } = setup;
  const settings = await lspSettings(setup, sessions);
  const needs = [
    ...settings.activation,
    ...[...sessions.keys()].flatMap(settings.optionNeeds)
  ];
  const shortfall = shortfallOf(sessions, settings.rankOf);
  if (!needs.length || !servers.isSafe || (shortfall && !shortfall.better)) {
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
