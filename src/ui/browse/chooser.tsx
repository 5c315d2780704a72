import { Dialog } from '@jupyterlab/apputils';
import { ReactWidget, UseSignal } from '@jupyterlab/ui-components';
import React, { useLayoutEffect, useState } from 'react';
import type { Place } from '../../editors/place';
import type { Scope, Snippet } from '../../library/snippet';
import { trans } from '../../base/translation';
import type { BrowseContext } from './context';
import { useCursor } from './cursor';
import { useFound } from './found';
import { Preview } from './preview';
import { useRecall, useWithRecalled } from './recalled';
import { Rows } from './rows';
import { SearchBox } from './search-box';
import { isComposing } from '../../base/composing';
import { FocusedDialog } from '../focused-dialog';

/** The snippets that a chooser dialog lists, and the dialog's texts. */
export interface ChooserOptions {
  readonly title: string;
  readonly acceptLabel: string;
  readonly searchLabel?: string;
  /** What the search box starts with. */
  readonly query: string;
  /** What to say if there is nothing to choose from. */
  readonly none: string;
  /** What to say if the search finds nothing. */
  readonly noMatch: string;
  /** What to say below the list. */
  readonly help?: string;
  /** The language in which to preview a snippet that has none, or several. */
  readonly language?: string;
  /** If the snippets are the library's, the document that they are ranked for. */
  readonly scope?: Scope;
  /** With this, the cells of the user's notebooks are searched too, and fitted to it. */
  readonly place?: Place;
  /**
   * Returns the snippets to list. It is called again whenever the library
   * changes.
   */
  snippets(): readonly Snippet[];
  /** A few words to show at the end of a row. */
  note(snippet: Snippet): string;
}

function Chooser(props: {
  readonly context: BrowseContext;
  readonly options: ChooserOptions;
  readonly snippets: readonly Snippet[];
  readonly onActive: (snippet: Snippet | undefined) => void;
  readonly onAccept: (snippet: Snippet) => void;
}): JSX.Element {
  const { context, options, snippets } = props;
  const [query, setQuery] = useState(options.query);
  const stored = useFound(
    options.scope ? context.library : null,
    snippets,
    query,
    options.scope
  );
  const use = useRecall(context.recall, !!options.place);
  const found = useWithRecalled(context, use, stored, query, options);
  const progress = query.trim() && use.recall?.progress;
  const cursor = useCursor(found, query, props.onAccept);
  // Enter must take the row that is shown, and may be pressed before a plain
  // `useEffect` has run.
  useLayoutEffect(() => props.onActive(cursor.snippet), [cursor.snippet]);
  return (
    <>
      <SearchBox
        {...{ cursor, query }}
        label={options.searchLabel}
        autoFocus
        onChange={setQuery}
      />
      {cursor.snippet && (
        <div className="jp-Tabstops-pickerColumns">
          <Rows {...{ cursor, query }} note={options.note} />
          <div className="jp-Tabstops-pickerPreview">
            <Preview
              context={context}
              snippet={cursor.snippet}
              language={options.language}
            />
          </div>
        </div>
      )}
      <p className="jp-Tabstops-empty" role="status">
        {progress ||
          (!found.length && (snippets.length ? options.noMatch : options.none))}
      </p>
      {options.help && <p className="jp-Tabstops-help">{options.help}</p>}
    </>
  );
}

/**
 * A dialog that stays open if Enter chooses nothing, or only ends an IME
 * composition.
 */
class ChooserDialog extends FocusedDialog<void> {
  chosen: Snippet | undefined;

  override resolve(index?: number): void {
    if (this.chosen || index === 0) {
      super.resolve(index);
    }
  }

  override handleEvent(event: Event): void {
    if (!(event instanceof KeyboardEvent && isComposing(event))) {
      super.handleEvent(event);
    }
  }
}

/** Lets the user search for a snippet. Gives nothing if they cancel. */
export async function choose(
  context: BrowseContext,
  options: ChooserOptions
): Promise<Snippet | undefined> {
  const body = ReactWidget.create(
    <UseSignal signal={context.library.changed}>
      {() => (
        <Chooser
          {...{ context, options }}
          snippets={options.snippets()}
          onActive={snippet => void (dialog.chosen = snippet)}
          onAccept={snippet => {
            dialog.chosen = snippet;
            dialog.resolve();
          }}
        />
      )}
    </UseSignal>
  );
  const dialog: ChooserDialog = new ChooserDialog({
    title: options.title,
    body,
    focusNodeSelector: 'input',
    buttons: [
      Dialog.cancelButton({ label: trans.__('Cancel') }),
      Dialog.okButton({ label: options.acceptLabel })
    ]
  });
  dialog.addClass('jp-Tabstops-picker');
  dialog.node.ariaLabel = options.title;
  const { button } = await dialog.launch();
  return button.accept ? dialog.chosen : undefined;
}
