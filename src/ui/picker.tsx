import { scopeOf } from '../editors/packages';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { ranked } from '../library/ranking';
import type { Snippet } from '../library/snippet';
import { mentionsSelection } from '../template/selection';
import { trans } from '../base/translation';
import { choose } from './browse/chooser';
import type { BrowseContext } from './browse/context';

/** The snippets that wrap a selection, each with the form of it that does. */
function wrappers({ library }: BrowseContext): Map<Snippet, Snippet> {
  const forms = library.parts
    .flat()
    .filter(each => each.format === 'lsp' && mentionsSelection(each.body));
  return new Map(forms.map(each => [each.formOf ?? each, each]));
}

/** Lets the user search for a snippet, and inserts it. */
export async function pick(
  context: BrowseContext,
  place: Place,
  query: string
): Promise<void> {
  const { library, editors } = context;
  const hasSelection = !place.view.state.selection.main.empty;
  let wrapping = new Map<Snippet, Snippet>();
  // While text is selected, the snippets that wrap it come first.
  const offered = () => {
    const all = ranked(library.all(place), library.usage, scopeOf(place));
    wrapping = hasSelection ? wrappers(context) : wrapping;
    return [
      ...all.filter(each => wrapping.has(each)),
      ...all.filter(each => !wrapping.has(each))
    ];
  };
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
    snippets: offered,
    note: snippet =>
      wrapping.has(snippet)
        ? trans.__('wraps the selection')
        : snippet.origin.label
  });
  if (place.editor.isDisposed) {
    return;
  }
  if (chosen) {
    const snippet = wrapping.get(chosen) ?? chosen;
    await editors.insert(place, insertionOf(snippet, place, library));
  } else if (!place.widget?.node.contains(document.activeElement)) {
    // The dialog tries to refocus the command palette, which has closed by now.
    place.editor.focus();
  }
}
