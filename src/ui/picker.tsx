import { scopeOf } from '../editors/packages';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import type { Snippet } from '../library/snippet';
import { wrapping } from '../library/triggers';
import { inOrder } from '../offers/relevance';
import { fittedTo, isRecalled } from '../recall/row';
import { mentionsSelection } from '../template/selection';
import { trans } from '../base/translation';
import { choose } from './browse/chooser';
import type { BrowseContext } from './browse/context';
import { sourceNote } from './browse/row-content';

function wraps(snippet: Snippet): boolean {
  return (
    !isRecalled(snippet) &&
    snippet.format === 'lsp' &&
    mentionsSelection(wrapping(snippet).body)
  );
}

/** Lets the user search for a snippet, and inserts it. */
export async function pick(
  context: BrowseContext,
  place: Place,
  query: string
): Promise<void> {
  const { library, editors } = context;
  const hasSelection = !place.view.state.selection.main.empty;
  const wrapsSelection = (snippet: Snippet) => hasSelection && wraps(snippet);
  const offered = () =>
    inOrder(
      library.all(place),
      snippet => ({ snippet, fitsSelection: wrapsSelection(snippet) }),
      { usage: library.usage, scope: scopeOf(place) }
    );
  const chosen = await choose(context, {
    title: trans.__('Insert Snippet'),
    acceptLabel: trans.__('Insert'),
    none: trans.__(
      'There are no snippets for this editor yet. To make one, select some text, right-click it, and choose “Save as Snippet…”.'
    ),
    noMatch: trans.__('No snippet matches. Try fewer or shorter words.'),
    query,
    language: place.language,
    scope: scopeOf(place),
    place,
    snippets: offered,
    note: snippet =>
      wrapsSelection(snippet)
        ? trans.__('wraps the selection')
        : sourceNote(snippet)
  });
  if (place.editor.isDisposed) {
    return;
  }
  if (chosen) {
    const snippet = fittedTo(chosen, place);
    await editors.insert(
      place,
      insertionOf(hasSelection ? wrapping(snippet) : snippet, place, library)
    );
  } else if (!place.widget?.node.contains(document.activeElement)) {
    // The dialog tries to refocus the command palette, which has closed by now.
    place.editor.focus();
  }
}
