import { reportFailedAction } from '../base/failures';
import { PLUGIN_ID } from '../tokens';
import { trans } from '../base/translation';
import type { Config } from './config';
import type { SettingsFiles } from './files';
import { guardWrite } from '../base/guard-write';

/** Switches one of our settings on or off, and gives true. If that fails, it tells the user. */
export async function saveFlag(
  files: SettingsFiles,
  key: keyof Config,
  value: boolean
): Promise<boolean> {
  let isSaved = false;
  await guardWrite(`setting ${key}`, async () => {
    try {
      await files.assign(PLUGIN_ID, () => [{ path: [key], value }]);
      isSaved = true;
    } catch (error) {
      reportFailedAction(trans.__('The setting could not be saved.'), error);
    }
  });
  return isSaved;
}
