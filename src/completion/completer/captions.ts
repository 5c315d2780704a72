// The completer draws a label and a type, and filters by the label. So the name and the
// source of a snippet are added by a renderer that wraps whichever one the list has.
import type { Completer, CompletionHandler } from '@jupyterlab/completer';
import { logFault } from '../../base/failures';
import { addCaption, captionWidth } from '../caption';
import type { Offer } from '../source';

type Item = CompletionHandler.ICompletionItem;

const wrappers = new WeakSet<Completer.IRenderer>();

/** The completer gets a new renderer when its providers change, so call this for each request. */
export function showCaptions(
  completer: Completer,
  offerOf: (text?: string) => Offer | undefined
): void {
  // In early releases, the renderer can only be set.
  const inner = completer.renderer as Completer.IRenderer | undefined;
  if (!inner || wrappers.has(inner)) {
    return;
  }
  const wrapper: Completer.IRenderer = {
    createCompletionItemNode(item: Item, types: string[]) {
      const row = inner.createCompletionItemNode(item, types);
      try {
        addCaption(row, offerOf(item.insertText));
      } catch (error) {
        logFault('A row is shown without its name.', error);
      }
      return row;
    },
    itemWidthHeuristic: (item: Item) =>
      (inner.itemWidthHeuristic?.(item) ??
        item.label.length + (item.type?.length ?? 0)) +
      captionWidth(offerOf(item.insertText)),
    createDocumentationNode: inner.createDocumentationNode?.bind(inner),
    createLoadingDocsIndicator: inner.createLoadingDocsIndicator?.bind(inner)
  };
  wrappers.add(wrapper);
  completer.renderer = wrapper;
}
