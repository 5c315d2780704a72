import { textBefore } from '../completion/words';
import type { Place } from '../editors/place';
import type { ITabstops } from '../tokens';

/** Describes a place to other extensions. */
export function contextOf(place: Place): ITabstops.IContext {
  const { editor, language, path, session, view } = place;
  return {
    editor,
    before: textBefore(view.state, view.state.selection.main.from),
    language,
    path,
    kernel: session?.session?.kernel ?? null
  };
}
