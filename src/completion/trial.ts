// How the try-it editor expands a snippet that is in no library yet.
import { librarySource } from './library-source';
import { postfixSource } from './postfix';
import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { missingImports } from '../languages/imports/missing';
import { withImportLines } from '../languages/imports/position';
import { languageOf } from '../languages/list';
import { escapeText } from '../template/escape';
import { MARKER, readMarker } from '../template/markers';
import { readEntries } from '../library/entries';
import { Library } from '../library/library';
import type { Entry } from '../authoring/store/stored';

/**
 * Several cells are tried in one editor, which draws their markers as labels. The
 * imports are written into the first code cell, where a notebook would get them.
 */
function inOneEditor(entry: Entry): Entry {
  const origin = { kind: 'settings', label: '' } as const;
  const [snippet] = readEntries({ trial: entry }, origin).snippets;
  if (!snippet?.cells) {
    return entry;
  }
  const { body, format, imports = [], languages } = snippet;
  const lines = body.split('\n');
  const missing = missingImports(imports, {
    language: languageOf(languages[0] ?? ''),
    code: body,
    position: 0,
    earlier: []
  });
  const marker = body.trimStart().startsWith(MARKER)
    ? lines.findIndex(
        line => line.startsWith(MARKER) && readMarker(line).type === 'code'
      )
    : -1;
  const code = withImportLines(
    lines.splice(marker + 1),
    format === 'lsp' ? missing.map(escapeText) : missing
  );
  return { ...entry, body: [...lines, ...code], cells: false, imports: null };
}

/** A library of one entry, for every language and file; empty if it is broken. */
function libraryOf(entry: Entry): Library {
  const library = new Library();
  const anywhere = {
    ...inOneEditor(entry),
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
  const { doc, selection } = place.view.state;
  const position = selection.main.head;
  const library = libraryOf(entry);
  const source = entry.postfix ? postfixSource : librarySource;
  const [offer] = await source(library).offers({
    place,
    position,
    before: doc.sliceString(doc.lineAt(position).from, position),
    reason: 'expand',
    signal: new AbortController().signal,
    refresh: () => undefined
  });
  return offer ? offer.insertion({ from: offer.from, to: position }) : null;
}
