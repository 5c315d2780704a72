import { reportFailedAction } from '../base/failures';
import { PLUGIN_ID } from '../tokens';
import { trans } from '../base/translation';
import type { Config } from './config';
import type { SettingsFiles } from './files';
import { guardWrite } from '../base/guard-write';

/** Switches one of our settings on or off. If that fails, it tells the user. */
export function saveFlag(
  files: SettingsFiles,
  key: keyof Config,
  value: boolean
): Promise<void> {
  return guardWrite(`setting ${key}`, () =>
    files
      .assign(PLUGIN_ID, () => [{ path: [key], value }])
      .catch(error =>
        reportFailedAction(trans.__('The setting could not be saved.'), error)
      )
  );
}
