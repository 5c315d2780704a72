import type { ServerConnection } from '@jupyterlab/services';
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { ReadonlyPartialJSONObject } from '@lumino/coreutils';
import type { Widget } from '@lumino/widgets';

/** What the reader and the writer of settings files need of the application. */
export interface SettingsAccess {
  readonly registry: ISettingRegistry;
  readonly server: ServerConnection.ISettings;
  /** The widgets of the main area, among which the JSON settings editor may be. */
  widgets(): Iterable<Widget>;
}

/**
 * Computes a file's new text from its present text and the parsed values of
 * that text.
 */
export type TextEdit = (
  text: string,
  values: ReadonlyPartialJSONObject
) => string | Promise<string>;
