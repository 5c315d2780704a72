// While a dialog's code is fetched, keys would act on the document, and could replace the
// selection or delete a cell. So a plain dialog takes the focus until the real one can.
import { Dialog } from '@jupyterlab/apputils';
import { Widget } from '@lumino/widgets';
import type { Lazy } from '../base/lazy';
import { logFault, messageOf } from '../base/failures';
import { trans } from '../base/translation';
import { isComposing } from '../base/composing';

export interface LoadingOptions {
  readonly title: string;
  /** If the real dialog has a search box, its label. The user can then type ahead. */
  readonly searchLabel?: string;
}

class LoadingDialog extends Dialog<void> {
  readonly search: HTMLInputElement;
  readonly status: HTMLElement;
  /** Resolves when no IME composition is in progress in the search box. */
  composed = Promise.resolve();

  constructor({ title, searchLabel }: LoadingOptions) {
    const body = new Widget();
    const search = document.createElement('input');
    const status = document.createElement('p');
    status.setAttribute('role', 'status');
    status.textContent = trans.__('Loading…');
    if (searchLabel) {
      search.type = 'text';
      search.placeholder = search.ariaLabel = searchLabel;
      body.node.append(search);
    } else {
      // The text takes the focus. On the Cancel button, a space would close the
      // dialog, and the next key would reach the document.
      status.tabIndex = 0;
      status.style.outline = 'none';
    }
    body.node.append(status);
    super({
      title,
      body,
      focusNodeSelector: 'input, p',
      buttons: [Dialog.cancelButton({ label: trans.__('Cancel') })]
    });
    this.search = search;
    this.status = status;
    this.node.ariaLabel = trans.__('Loading…');
    search.addEventListener('compositionstart', () => {
      this.composed = new Promise(resolve =>
        search.addEventListener('compositionend', () => resolve(), {
          once: true
        })
      );
    });
  }

  /** There is nothing to accept yet, so Enter works only on the button. */
  override handleEvent(event: Event): void {
    const isIgnored =
      event instanceof KeyboardEvent &&
      (isComposing(event) ||
        (event.key === 'Enter' &&
          !(event.target instanceof HTMLButtonElement)));
    if (!isIgnored) {
      super.handleEvent(event);
    }
  }
}

/**
 * Calls `open` with a dialog's code, and with what the user typed while that loaded.
 * Gives `undefined` if the user cancels first, or if the code cannot be fetched.
 */
export async function openWhenLoaded<T, R>(
  code: Lazy<T>,
  options: LoadingOptions,
  open: (loaded: T, typed: string) => Promise<R>
): Promise<R | undefined> {
  if (code.now !== undefined) {
    return open(code.now, '');
  }
  const dialog = new LoadingDialog(options);
  const cancelled = dialog.launch().then(() => undefined);
  const loading = code().then(
    loaded => dialog.composed.then(() => loaded),
    (error: unknown) => {
      logFault('A dialog could not be loaded.', error);
      // The dialog stays, since the user may be in the midst of typing.
      dialog.status.textContent = trans.__(
        'This could not be loaded. Check your connection to the server, and try again. (%1)',
        messageOf(error)
      );
      return cancelled;
    }
  );
  const loaded = await Promise.race([cancelled, loading]);
  const typed = dialog.search.value;
  dialog.reject();
  return loaded === undefined ? undefined : open(loaded, typed);
}
