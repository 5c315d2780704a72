import { type Completer, CompletionHandler } from '@jupyterlab/completer';
import { viewOf } from '../../editors/locate';
import { activeField } from '../../fields/status';
import { markedOffer } from './markers';

interface Handler extends Pick<CompletionHandler, 'editor'> {
  onCompletionSelected(this: Handler, completer: Completer, text: string): void;
}

/**
 * Older completers write an accepted row straight into the shared text, where no
 * filter sees it first: a marker would be saved, and a field not mirrored. This
 * sends those two kinds through the editor, as newer completers send all.
 */
export function acceptThroughEditor(): void {
  const prototype = CompletionHandler.prototype as unknown as Handler;
  const original = prototype.onCompletionSelected;
  if (!String(original).includes('updateSource')) {
    return;
  }
  prototype.onCompletionSelected = function (completer, text) {
    const view = viewOf(this.editor);
    const isOurs = view && (markedOffer(view, text) || activeField(view.state));
    const patch = isOurs && completer.model?.createPatch(text);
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
