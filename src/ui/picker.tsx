import { Dialog } from '@jupyterlab/apputils';
import { ReactWidget, UseSignal } from '@jupyterlab/ui-components';
import React, { useEffect, useMemo, useState } from 'react';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import type { Snippet } from '../library/snippet';
import { trans } from '../translation';
import type { BrowseContext } from './browse/context';
import { useCursor } from './browse/cursor';
import { Preview } from './browse/preview';
import { Rows } from './browse/rows';
import { search } from '../library/search';
import { SearchBox } from './browse/search-box';

/** While text is selected, the snippets that wrap the selection come first. */
function offered({ library }: BrowseContext, place: Place): readonly Snippet[] {
  const snippets = library.all(place);
  return place.view.state.selection.main.empty
    ? snippets
    : [...snippets.filter(wraps), ...snippets.filter(each => !wraps(each))];
}

function wraps({ body, format }: Snippet): boolean {
  return format === 'lsp' && /\$\{?(TM_SELECTED_TEXT|SELECTION)\b/.test(body);
}

function Picker(props: {
  readonly context: BrowseContext;
  readonly place: Place;
  readonly snippets: readonly Snippet[];
  readonly onActive: (snippet: Snippet | undefined) => void;
  readonly onAccept: (snippet: Snippet) => void;
}): JSX.Element {
  const { context, place, snippets } = props;
  const [query, setQuery] = useState('');
  const found = useMemo(() => search(snippets, query), [snippets, query]);
  const cursor = useCursor(found, query, props.onAccept);
  useEffect(() => props.onActive(cursor.snippet), [cursor.snippet]);
  const hasSelection = !place.view.state.selection.main.empty;
  return (
    <>
      <SearchBox {...{ cursor, query }} autoFocus onChange={setQuery} />
      {cursor.snippet && (
        <div className="jp-Tabstops-pickerColumns">
          <Rows
            {...{ cursor }}
            note={snippet =>
              hasSelection && wraps(snippet)
                ? trans.__('wraps the selection')
                : snippet.origin.label
            }
            onClick={props.onAccept}
          />
          <div className="jp-Tabstops-pickerPreview">
            <Preview
              context={context}
              snippet={cursor.snippet}
              language={place.language}
            />
          </div>
        </div>
      )}
      <p className="jp-Tabstops-empty" role="status">
        {!found.length &&
          (snippets.length
            ? trans.__('No snippet matches. Try fewer or shorter words.')
            : trans.__(
                'There are no snippets for this editor yet. To make one, select some text, right-click it, and choose “Save as Snippet…”.'
              ))}
      </p>
    </>
  );
}

/**
 * A dialog that stays open if Enter chooses nothing, or only ends an IME
 * composition.
 */
class PickerDialog extends Dialog<void> {
  chosen: Snippet | undefined;

  override resolve(index?: number): void {
    if (this.chosen || index === 0) {
      super.resolve(index);
    }
  }

  override handleEvent(event: Event): void {
    if (!(event instanceof KeyboardEvent && event.isComposing)) {
      super.handleEvent(event);
    }
  }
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
  const body = ReactWidget.create(
    <UseSignal signal={library.changed}>
      {() => (
        <Picker
          {...{ context, place }}
          snippets={offered(context, place)}
          onActive={snippet => void (dialog.chosen = snippet)}
          onAccept={snippet => {
            dialog.chosen = snippet;
            dialog.resolve();
          }}
        />
      )}
    </UseSignal>
  );
  const title = trans.__('Insert Snippet');
  const dialog: PickerDialog = new PickerDialog({
    title,
    body,
    focusNodeSelector: 'input',
    buttons: [
      Dialog.cancelButton({ label: trans.__('Cancel') }),
      Dialog.okButton({ label: trans.__('Insert') })
    ]
  });
  dialog.addClass('jp-Tabstops-picker');
  dialog.node.ariaLabel = title;
  const { button } = await dialog.launch();
  if (place.editor.isDisposed) {
    return;
  }
  if (button.accept && dialog.chosen) {
    await editors.insert(place, insertionOf(dialog.chosen, place, library));
  } else if (!place.widget?.node.contains(document.activeElement)) {
    // The dialog tries to refocus the command palette, which has closed by now.
    place.editor.focus();
  }
}
