import { reportFailure } from '../base/failures';
import { languageId } from '../languages/names';
import { trans } from '../base/translation';
import { loadPart, type BuiltInPart, partsFor } from './builtin';
import type { Library } from './library';

/**
 * Serves the built-in snippets of each language that the library is asked for.
 * Gives a function that adds or removes them, as `isOn` then says.
 */
export function builtInSwitch(
  library: Library,
  isOn: () => boolean
): () => void {
  const wanted = new Set<BuiltInPart>();
  const served = new Map<BuiltInPart, Promise<void>>();
  const idOf = (part: BuiltInPart) => `built-in ${part}`;
  const serve = (part: BuiltInPart) => {
    const serving: Promise<void> = loadPart(part, trans.__('Built-in')).then(
      collection => {
        // The set may have been switched off while this part was loading.
        if (served.get(part) === serving) {
          library.set(idOf(part), collection);
        }
      },
      error => {
        served.delete(part);
        reportFailure(
          trans.__('The built-in snippets could not be loaded.'),
          error
        );
      }
    );
    served.set(part, serving);
    return serving;
  };
  const want = async (parts: readonly BuiltInPart[]) => {
    parts.forEach(part => wanted.add(part));
    if (isOn()) {
      await Promise.all(parts.map(part => served.get(part) ?? serve(part)));
    }
  };
  library.load = language => want(partsFor(language && languageId(language)));
  return () => {
    if (!isOn()) {
      library.update([...served.keys()].map(part => [idOf(part), null]));
      served.clear();
    }
    void want([...wanted]);
  };
}
