import { type Lazy, lazy } from '../base/lazy';
import { logFault } from '../base/failures';
import type { Library } from '../library/library';
import type { SettingsFiles } from './files';
import type { Follower } from './follower';

/** Loads a `Follower`, and has it check each settings file that fails or is loaded. */
export function followSettings(
  files: SettingsFiles,
  library: Library,
  restored: Promise<void>
): Lazy<Follower> {
  const follower = lazy(async () => {
    await restored;
    const [{ Follower }, { rescueNotices }] = await Promise.all([
      import(/* webpackChunkName: "watching" */ './follower'),
      import(/* webpackChunkName: "watching" */ './rescue-notice')
    ]);
    const made = new Follower(files, library, rescueNotices());
    follow(each => each.checkOthers());
    return made;
  });
  // A check that fails is made again at the next poll.
  const follow = (use: (follower: Follower) => Promise<void>): void =>
    void follower()
      .then(use)
      .catch(error => logFault('The settings could not be read.', error));
  follow(() => Promise.resolve());
  files.failed.connect((_, id) => follow(each => each.check(id)));
  files.access.registry.pluginChanged.connect((_, id) =>
    follow(each => each.onLoaded(id))
  );

  return follower;
}
