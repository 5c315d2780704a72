import { Dialog } from '@jupyterlab/apputils';
import type { Message } from '@lumino/messaging';
import { flushSync } from 'react-dom';

/**
 * A dialog whose React body is drawn, and can take the focus, as the dialog opens.
 * JupyterLab's draws it a moment later, and keys act on the document until then.
 */
export class FocusedDialog<T> extends Dialog<T> {
  override processMessage(message: Message): void {
    if (message.type === 'after-attach') {
      flushSync(() => super.processMessage(message));
    } else {
      super.processMessage(message);
    }
  }
}
