import { ReactWidget } from '@jupyterlab/ui-components';
import { Panel } from '@lumino/widgets';
import React from 'react';
import { trans } from '../../base/translation';
import type { FormContext } from './context';
import type { Edit } from '../../authoring/edit';
import { SnippetForm } from './snippet-form';
import { isComposing } from '../../base/composing';
import { FocusedDialog } from '../focused-dialog';

/**
 * Lets the form's editors have Enter and Escape, which JupyterLab's dialog would
 * take.
 */
class FormDialog extends FocusedDialog<void> {
  override handleEvent(event: Event): void {
    const outside = !this.node.contains(event.target as Node);
    if (event.type === 'focus' && outside) {
      this.node.querySelector('input')?.focus();
    } else if (event.type !== 'keydown') {
      super.handleEvent(event);
    }
  }

  /** Handles the keys that nothing in the form has used. */
  readonly onKey = (event: KeyboardEvent): void => {
    const buttons = this.node.querySelectorAll('button');
    const first = buttons[0];
    const last = buttons[buttons.length - 1];
    const [edge, next] = event.shiftKey ? [first, last] : [last, first];
    if (event.defaultPrevented || isComposing(event)) {
      return;
    } else if (event.key === 'Escape') {
      this.reject();
    } else if (event.key === 'Tab' && event.target === edge) {
      event.preventDefault();
      next.focus();
    }
  };
}

/** How the form was left. A section is added only once the dialog has closed. */
export type FormResult =
  | { readonly kind: 'saved'; readonly news: string }
  | { readonly kind: 'section' | 'cancelled' };

/** Shows the form in a dialog. */
export async function showForm(
  context: FormContext,
  edit: Edit
): Promise<FormResult> {
  let result: FormResult = { kind: 'cancelled' };
  const close = (how: FormResult) => {
    result = how;
    dialog.reject();
  };
  // The body is wrapped in a panel, or JupyterLab's dialog would change the
  // classes of its elements.
  const body = new Panel();
  const dialog = new FormDialog({
    title: edit.original ? trans.__('Edit Snippet') : trans.__('New Snippet'),
    body,
    buttons: [],
    hasClose: true
  });
  body.addWidget(
    ReactWidget.create(
      <SnippetForm
        context={context}
        edit={edit}
        autoFocus
        onSaved={news => close({ kind: 'saved', news })}
        onSection={() => close({ kind: 'section' })}
        onCancel={() => dialog.reject()}
      />
    )
  );
  dialog.addClass('jp-TabstopsForm-dialog');
  dialog.node.ariaLabel = trans.__('Snippet');
  dialog.node.addEventListener('keydown', dialog.onKey);
  await dialog.launch();
  return result;
}
