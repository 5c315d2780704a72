// Keeps a copy of the last good text of a settings file. It is in the browser's
// lasting storage, because the server's disk may be full and the tab may be
// closed.
import { PLUGIN_ID } from '../tokens';
import { keep, keptKeys, readKept } from '../base/browser-storage';
import type { SettingsAccess } from './access';

export interface SettingsCopy {
  readonly text: string;
  /** When the file was last seen to hold `text`, in milliseconds. */
  readonly time: number;
  /**
   * The text of a later write that began, and is not known to have finished.
   */
  readonly attempt?: string;
}

/**
 * The key of a file's copy. It holds the base URL, because the users of a
 * JupyterHub share one origin.
 */
function keyOf(access: SettingsAccess, id: string): string {
  return `${access.server.baseUrl} ${id}`;
}

export function copyOf(
  access: SettingsAccess,
  id: string
): Promise<SettingsCopy | undefined> {
  return readKept<SettingsCopy>(keyOf(access, id));
}

/** Replaces a file's copy, or with none given, deletes it. */
export function setCopy(
  access: SettingsAccess,
  id: string,
  copy?: SettingsCopy
): Promise<void> {
  return keep(keyOf(access, id), copy);
}

/** The ids of the plugins whose files have a copy. */
export async function copiedIds(access: SettingsAccess): Promise<string[]> {
  const start = keyOf(access, '');
  return (await keptKeys())
    .filter(key => key.startsWith(start))
    .map(key => key.slice(start.length));
}

/**
 * Keeps a copy of our file's good text. For another plugin's file it deletes the copy,
 * which would go stale because we do not watch that file.
 */
export function noteGood(
  access: SettingsAccess,
  id: string,
  text: string
): Promise<void> {
  const copy = id === PLUGIN_ID ? { text, time: Date.now() } : undefined;
  return setCopy(access, id, copy);
}
