import { scopeOf } from '../editors/packages';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { ranked } from '../library/ranking';
import type { Snippet } from '../library/snippet';
import { trans } from '../translation';
import { choose } from './browse/chooser';
import type { BrowseContext } from './browse/context';

/** While text is selected, the snippets that wrap the selection come first. */
function offered({ library }: BrowseContext, place: Place): readonly Snippet[] {
  const snippets = ranked(library.all(place), library.usage, scopeOf(place));
  return place.view.state.selection.main.empty
    ? snippets
    : [...snippets.filter(wraps), ...snippets.filter(each => !wraps(each))];
}

function wraps({ body, format }: Snippet): boolean {
  return format === 'lsp' && /\$\{?(TM_SELECTED_TEXT|SELECTION)\b/.test(body);
}

/** Lets the user search for a snippet, and inserts it. */
export async function pick(
  context: BrowseContext,
  place: Place
): Promise<void> {
  if (place.view.dom.closest('.jp-Dialog')) {
    // Dialogs queue, so the picker would open only after the open dialog, and the
    // editor in it, had closed.
    return;
  }
  const { library, editors } = context;
  const hasSelection = !place.view.state.selection.main.empty;
  const chosen = await choose(context, {
    title: trans.__('Insert Snippet'),
    acceptLabel: trans.__('Insert'),
    none: trans.__(
      'There are no snippets for this editor yet. To make one, select some text, right-click it, and choose “Save as Snippet…”.'
    ),
    noMatch: trans.__('No snippet matches. Try fewer or shorter words.'),
    language: place.language,
    scope: scopeOf(place),
    snippets: () => offered(context, place),
    note: snippet =>
      hasSelection && wraps(snippet)
        ? trans.__('wraps the selection')
        : snippet.origin.label
  });
  if (place.editor.isDisposed) {
    return;
  }
  if (chosen) {
    await editors.insert(place, insertionOf(chosen, place, library));
  } else if (!place.widget?.node.contains(document.activeElement)) {
    // The dialog tries to refocus the command palette, which has closed by now.
    place.editor.focus();
  }
}
