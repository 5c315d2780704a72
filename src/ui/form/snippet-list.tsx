import React, { useMemo, useState } from 'react';
import type { Snippet } from '../../library/snippet';
import { useCursor } from '../browse/cursor';
import { languageName } from '../../completion/preview/colours';
import { Rows } from '../browse/rows';
import { SearchBox } from '../browse/search-box';
import { search } from '../../offers/search';
import type { Stored } from '../../authoring/store/stored';
import { CommandIDs } from '../../tokens';
import { trans } from '../../base/translation';
import type { FormContext } from './context';
import { Action } from './controls';
import { roughSnippet } from '../../authoring/draft';
import { Edit } from '../../authoring/edit';

export function SnippetList(props: {
  readonly context: FormContext;
  readonly stored: readonly Stored[];
  readonly onOpen: (edit: Edit) => void;
}): JSX.Element {
  const { store, languages, commands } = props.context;
  const [query, setQuery] = useState('');
  const entries = useMemo(
    () =>
      new Map(
        [...props.stored]
          .sort((a, b) => a.name.localeCompare(b.name))
          .map(stored => [roughSnippet(stored), stored])
      ),
    [props.stored]
  );
  const snippets = useMemo(() => [...entries.keys()], [entries]);
  const found = useMemo(() => search(snippets, query), [snippets, query]);
  const open = (snippet: Snippet) =>
    props.onOpen(Edit.of(store, entries.get(snippet)!));
  const cursor = useCursor(found, query, open);
  const note = (snippet: Snippet) =>
    [
      ...snippet.languages.map(id => languageName(languages, id)),
      ...(entries.get(snippet)?.path
        ? []
        : [trans.__('from your administrator')])
    ].join(', ');

  return (
    <>
      <div className="jp-TabstopsForm-listBar">
        {entries.size > 0 && (
          <SearchBox cursor={cursor} query={query} onChange={setQuery} />
        )}
        <Action look="accept" onClick={() => props.onOpen(Edit.create(store))}>
          {trans.__('New snippet')}
        </Action>
        {commands.hasCommand(CommandIDs.import) && (
          <Action
            title={commands.caption(CommandIDs.import)}
            onClick={() => void commands.execute(CommandIDs.import)}
          >
            {trans.__('Import snippets…')}
          </Action>
        )}
      </div>
      {found.length > 0 ? (
        <Rows cursor={cursor} query={query} note={note} />
      ) : (
        <p className="jp-TabstopsForm-hint">
          {entries.size
            ? trans.__('No snippet of yours matches “%1”.', query)
            : trans.__(
                'A snippet is code that you call up by typing a short word and Tab. Write one here, or select code in a notebook, right-click, and choose “Save as Snippet…”. “Import snippets…” takes a file from VS Code or another tool.'
              )}
        </p>
      )}
    </>
  );
}
