// Jupyter answers `{}` for a settings file that is absent, for one that a failed
// write has emptied, and for one that fails its schema. The reader tells them apart.
import { PageConfig } from '@jupyterlab/coreutils';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { askServer } from '../library/files/server';
import { trans } from '../base/translation';
import { type SettingsCopy, copyOf } from './copies';
import type { SettingsAccess } from './access';

export const NO_SETTINGS = '{}';
/**
 * We write this over a text that was cut short, since such a text would stop
 * JupyterLab from starting.
 */
export const PLACEHOLDER = '{} // A save failed.';

export interface SettingsFault {
  readonly cause: string;
  readonly line?: number;
}

/** What a file holds. `name` is its path, or its plugin's id if that is unknown. */
export type SettingsReading = { readonly name: string } & (
  | { readonly state: 'good'; readonly text: string }
  /** The file is absent or empty, and we know of no earlier text. */
  | { readonly state: 'blank' }
  /** The file was emptied or cut short, and holds nothing that is worth keeping. */
  | { readonly state: 'lost'; readonly copy: SettingsCopy }
  /** Jupyter does not use the file. `text` is absent if we cannot read it either. */
  | (SettingsFault & {
      readonly state: 'faulty';
      readonly text?: string;
      readonly copy?: SettingsCopy;
    })
);

interface DiskFile {
  readonly path: string;
  /** `null` if the file is absent, or cannot be read. */
  readonly text: string | null;
  readonly fault: string | null;
}

export function causeOf(error: unknown): string {
  // The registry throws lists of validation errors.
  const [first] = [error].flat() as ({ message?: string } | undefined)[];
  return first?.message ?? String(error);
}

/** Why Jupyter would not use this text as a plugin's settings, if it would not. */
export function faultIn(
  { registry }: SettingsAccess,
  id: string,
  raw: string
): SettingsFault | null {
  const plugin = registry.plugins[id] ?? {
    id: 'jupyterlab-tabstops:any-object',
    schema: { type: 'object' },
    data: { composite: {}, user: {} },
    version: ''
  };
  const [error] =
    registry.validator.validateData({ ...plugin, raw }, false) ?? [];
  if (!error) {
    return null;
  }
  const key = error.instancePath ? `"${error.instancePath.slice(1)}" ` : '';
  const cause = key + (error.message ?? '').replace(/^JSON5: /, '');
  const line = Number(/ at (\d+):\d+$/.exec(cause)?.[1]) || undefined;
  return { cause, line };
}

/** The file as our server extension sees it; `null` if that is absent or refuses. */
async function onDisk(access: SettingsAccess, id: string) {
  if (PageConfig.getOption('tabstopsServer') !== 'true') {
    return null;
  }
  return askServer(access.server, 'settings', [['id', id]])
    .then(response => response.json() as Promise<DiskFile>)
    .catch(() => null);
}

/**
 * Whether Jupyter ignores a plugin's file because it fails its schema. In the
 * list of all settings, the server leaves out the key `warning` for just those
 * files. The list is slow to fetch, so it is the last resort.
 */
async function isIgnored({ registry }: SettingsAccess, id: string) {
  const { values } = await registry.connector.list();
  const isClean = (plugin: ISettingRegistry.IPlugin) => 'warning' in plugin;
  return (
    values.some(isClean) &&
    values.some(plugin => plugin.id === id && !isClean(plugin))
  );
}

/** Whether a text is what a failed write leaves: nothing, or the start of a known text. */
function isRemnant(text: string, copy?: SettingsCopy): boolean {
  // A cut through a character is read as U+FFFD.
  const start = text.replace(/\ufffd$/, '').trimEnd();
  const isCutFrom = (whole: string) =>
    whole.startsWith(start) && whole.trimEnd() !== start;
  return (
    !start ||
    text === PLACEHOLDER ||
    (copy?.attempt !== undefined && [copy.attempt, copy.text].some(isCutFrom))
  );
}

/**
 * Reads a plugin's settings file as it is now. It rejects if the server does
 * not answer.
 */
export async function readFile(
  access: SettingsAccess,
  id: string
): Promise<SettingsReading> {
  const { registry } = access;
  const [disk, kept] = await Promise.all([
    onDisk(access, id),
    copyOf(access, id)
  ]);
  const name = disk?.path ?? id;
  const text = disk?.text ?? undefined;
  const copy = kept?.text === NO_SETTINGS ? undefined : kept;
  const emptied: SettingsReading = copy
    ? { name, state: 'lost', copy }
    : { name, state: 'blank' };
  const faulty = (fault: SettingsFault): SettingsReading => {
    // Where the file is not UTF-8, `text` is not all that it holds.
    const whole = disk?.fault ? undefined : text;
    return { name, state: 'faulty', text: whole, copy, ...fault };
  };

  if (text !== undefined) {
    const fault = faultIn(access, id, text);
    if ((fault || text === PLACEHOLDER) && isRemnant(text, kept)) {
      return emptied;
    } else if (fault && !disk?.fault) {
      return faulty(fault);
    } else if (text === registry.plugins[id]?.raw) {
      // Jupyter takes seconds to parse a large file, so it is not asked again.
      return { name, state: 'good', text };
    }
  }
  if (disk?.fault) {
    return faulty({ cause: disk.fault });
  }

  let served: { raw: string; created?: string | null } | undefined;
  try {
    served = await registry.connector.fetch(id);
  } catch (error) {
    if ((error as { response?: Response }).response?.status === 500) {
      return faulty({ cause: causeOf(error) });
    }
    throw error;
  }
  if (!served) {
    throw new Error(trans.__('Jupyter has no settings for %1.', id));
  } else if (served.raw === PLACEHOLDER) {
    return emptied;
  } else if (served.raw !== NO_SETTINGS || text === NO_SETTINGS) {
    return { name, state: 'good', text: served.raw || NO_SETTINGS };
  } else if (!served.created) {
    return { name, state: 'blank' };
  } else if (text !== undefined || (await isIgnored(access, id))) {
    return faulty({
      cause: trans.__('a value is not allowed, and Jupyter’s log names it')
    });
  }
  return kept?.attempt === undefined ? { name, state: 'blank' } : emptied;
}
