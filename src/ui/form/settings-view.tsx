import React, { useEffect, useRef } from 'react';
import { trans } from '../../base/translation';
import { type FormContext, useSignal } from './context';
import { Action } from './controls';
import { DeletedList } from './deleted-list';
import type { Edit } from '../../authoring/edit';
import { ignoreRepeats } from '../../base/guard-write';
import type { SettingsPage } from '../../authoring/page';
import { SnippetForm } from './snippet-form';
import { SnippetList } from './snippet-list';

const keys = new WeakMap<Edit, number>();
let lastKey = 0;

/**
 * A React key for each edit, so that it gets new editors with an undo history
 * of their own.
 */
function keyOf(edit: Edit): number {
  if (!keys.has(edit)) {
    keys.set(edit, ++lastKey);
  }
  return keys.get(edit)!;
}

/** Our part of the settings editor: the list, or the form in its place. */
export function SettingsView(props: {
  readonly context: FormContext;
  readonly page: SettingsPage;
}): JSX.Element {
  const { context, page } = props;
  const { open, notice } = page;
  const node = useRef<HTMLDivElement>(null);
  const shown = useRef({ open, notice });
  useSignal(page.stateChanged);
  useEffect(() => {
    // Switching views removes the focused control, so the focus must be placed
    // again.
    if (shown.current.open !== open || shown.current.notice !== notice) {
      node.current?.querySelector<HTMLElement>('button, input')?.focus();
    }
    shown.current = { open, notice };
  });

  // The second click of a double click would press a button of the new form.
  const enter = (edit: Edit) => {
    ignoreRepeats();
    page.show(edit);
  };
  const form = (edit: Edit) => {
    const { original, source } = edit;
    const duplicate = () => enter(edit.duplicate());
    return (
      <SnippetForm
        key={keyOf(edit)}
        context={context}
        edit={edit}
        onSaved={message => page.saved(edit, message, source)}
        onDelete={stored => void page.delete(edit, stored)}
        onCancel={() => {
          ignoreRepeats();
          page.cancel(edit);
        }}
      >
        {original && (
          <Action onClick={duplicate}>{trans.__('Duplicate')}</Action>
        )}
        {original?.path && (
          <Action onClick={() => void page.delete(edit, original)}>
            {trans.__('Delete')}
          </Action>
        )}
      </SnippetForm>
    );
  };

  return (
    <div ref={node} className="jp-TabstopsForm-settings">
      <h3>
        {!open
          ? trans.__('Your snippets')
          : open.original
            ? trans.__('Edit “%1”', open.original.name)
            : trans.__('New snippet')}
      </h3>
      <div role="status">
        {notice && (
          <div
            className="jp-TabstopsForm-message"
            data-level={notice.failed ? 'error' : 'info'}
          >
            <span>{notice.message}</span>
            {notice.undo && (
              <Action onClick={notice.undo}>{trans.__('Undo')}</Action>
            )}
          </div>
        )}
      </div>
      {open ? (
        form(open)
      ) : (
        <>
          <SnippetList context={context} stored={page.stored} onOpen={enter} />
          <DeletedList deleted={context.store.deleted} page={page} />
        </>
      )}
    </div>
  );
}
