import { reportFailure } from '../failures';
import { trans } from '../translation';
import type { Library } from './library';

/** Gives a function that adds or removes the built-in snippets, as `isOn` then says. */
export function builtInSwitch(
  library: Library,
  isOn: () => boolean
): () => void {
  let isServed = false;
  const serve = async () => {
    const loaded = isOn() ? await import('./builtin') : null;
    // The setting may have changed again while the set was loading.
    if (!isOn()) {
      library.delete('built-in');
      isServed = false;
    } else if (loaded && !isServed) {
      library.set('built-in', loaded.builtIn(trans.__('Built-in')));
      isServed = true;
    }
  };
  return () =>
    void serve().catch(error =>
      reportFailure(
        trans.__('The built-in snippets could not be loaded.'),
        error
      )
    );
}
