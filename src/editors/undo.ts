import type { Transaction } from '@codemirror/state';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { ySyncAnnotation } from '@jupyterlab/codemirror';
import type { IYText } from '@jupyter/ydoc';
import type { Author } from '../fields/state';

function undoManager(model: CodeEditor.IModel): IYText['undoManager'] {
  return (model.sharedModel as Partial<IYText>).undoManager ?? null;
}

/** Yjs merges all the edits of half a second into one undo step, unless told not to. */
export function endUndoStep(model: CodeEditor.IModel): void {
  undoManager(model)?.stopCapturing();
}

/**
 * An undo reaches the editor just as a collaborator's change does. Only the undo
 * manager's state at that moment tells them apart.
 *
 * @param inUse - Whether the user is in this view. To any other view of the same
 * text, an undo is someone else's change.
 */
export function authorOf(
  tr: Transaction,
  model: CodeEditor.IModel,
  inUse: boolean
): Author {
  const manager = undoManager(model);
  if (inUse && (manager?.undoing || manager?.redoing)) {
    return manager.undoing ? 'undo' : 'redo';
  }
  return tr.annotation(ySyncAnnotation) ? 'other' : 'user';
}
