import { PathExt } from '@jupyterlab/coreutils';
import { DocumentWidget } from '@jupyterlab/docregistry';
import type { NotebooksContext } from './context';

/**
 * The file browser's folder, or the current document's on a page of Notebook 7
 * without a file browser.
 */
export function currentFolder({ app, browser }: NotebooksContext): string {
  const widget = app.shell.currentWidget;
  return !browser?.isAttached && widget instanceof DocumentWidget
    ? PathExt.dirname(widget.context.path)
    : (browser?.model.path ?? '');
}
