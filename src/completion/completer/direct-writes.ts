import type { EditorView } from '@codemirror/view';
import { type Completer, CompletionHandler } from '@jupyterlab/completer';
import { viewOf } from '../../editors/locate';

interface PatchedHandler extends Pick<CompletionHandler, 'editor'> {
  onCompletionSelected(
    this: PatchedHandler,
    completer: Completer,
    text: string
  ): void;
}

/** Lets the completer accept a row in a stand-in editor, and sees where it writes. */
function writesDirectly(
  accept: PatchedHandler['onCompletionSelected']
): boolean {
  let isDirect = false;
  const ignore = () => 0;
  const _editor = {
    getCursorPosition: ignore,
    setCursorPosition: ignore,
    getOffsetAt: ignore,
    getPositionAt: ignore,
    editor: { dispatch: ignore },
    model: { sharedModel: { updateSource: () => (isDirect = true) } }
  };
  const model = { createPatch: () => ({ start: 0, end: 0, value: '' }) };
  try {
    Reflect.apply(accept, { _editor }, [{ model }, '']);
  } catch {
    // A release that needs more than the stand-in has is not one of the old ones.
  }
  return isDirect;
}

/**
 * The first 4.3 releases write an accepted row straight into the shared text, where
 * no filter sees it first. A marker would be saved, and a field would not be
 * mirrored. This sends such rows through the editor, as later releases do with all.
 *
 * Call it at start, since a handler keeps the method that it had when it was made.
 */
export function acceptThroughEditor(
  isWatched: (view: EditorView, text: string) => boolean | undefined
): void {
  const prototype = CompletionHandler.prototype as unknown as PatchedHandler;
  const original = prototype.onCompletionSelected;
  if (!writesDirectly(original)) {
    return;
  }
  prototype.onCompletionSelected = function (completer, text) {
    const view = viewOf(this.editor);
    const patch =
      view && isWatched(view, text) && completer.model?.createPatch(text);
    if (view && patch) {
      view.dispatch({
        changes: { from: patch.start, to: patch.end, insert: patch.value },
        selection: { anchor: patch.start + patch.value.length }
      });
    } else {
      original.call(this, completer, text);
    }
  };
}
