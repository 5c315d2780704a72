// How the try-it editor expands a snippet that is in no library yet.
import { librarySource } from './library-source';
import { postfixSource } from './postfix';
import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import { situationAt } from '../editors/situation';
import { insertionOf } from '../editors/stored';
import { readEntries } from '../library/entries';
import { Library } from '../library/library';
import type { Entry } from '../authoring/store/stored';

/** A library of one entry, for every language and file; empty if it is broken. */
function libraryOf(entry: Entry): Library {
  const library = new Library();
  const anywhere = {
    ...entry,
    // A postfix can be tried after any expression, since there may be no kernel.
    postfix: !!entry.postfix,
    scope: null,
    include: null,
    exclude: null
  };
  library.set(
    'trial',
    readEntries({ trial: anywhere }, { kind: 'settings', label: '' })
  );
  return library;
}

export function wholeInsertion(entry: Entry, place: Place): Insertion | null {
  const library = libraryOf(entry);
  const [snippet] = library.all();
  return snippet ? insertionOf(snippet, place, library) : null;
}

/** What the entry inserts for the text before the cursor, if it is offered there. */
export async function typedInsertion(
  entry: Entry,
  place: Place
): Promise<Insertion | null> {
  const situation = situationAt(
    place,
    'expand',
    place.view.state.selection.main.head
  );
  const { position, before } = situation;
  const library = libraryOf(entry);
  const source = entry.postfix ? postfixSource : librarySource;
  const [offer] = await source(library).offers({
    place,
    position,
    before,
    situation,
    reason: 'expand',
    signal: new AbortController().signal,
    refresh: () => undefined
  });
  return offer ? offer.insertion({ from: offer.from, to: position }) : null;
}
