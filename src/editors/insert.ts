import { PageConfig } from '@jupyterlab/coreutils';
import type { OuterFacts } from './facts';
import type { Focus } from './focus';
import type { Insertion } from './insertion';
import { kernelLanguage } from './language';
import { type CustomVariable, expansionAt, usesVariable } from './pieces';
import type { Place } from './place';
import { endUndoStep } from './undo';

interface InsertContext {
  readonly focus: Focus;
  readonly custom: CustomVariable;
  failed(error: unknown): void;
}

/** Focuses the editor and inserts at every cursor, as one undo step. */
export async function insertAt(
  place: Place,
  insertion: Insertion,
  { focus, custom, failed }: InsertContext
): Promise<boolean> {
  const { view, editor } = place;
  try {
    let clipboard: string | null = null;
    if (usesVariable(insertion.template.nodes, 'CLIPBOARD')) {
      const { doc } = view.state;
      // The browser may refuse, or have no such API on a page served over HTTP.
      clipboard = await navigator.clipboard?.readText().catch(() => null);
      // An edit in the meantime makes the offsets of the insertion wrong.
      if (
        view.state.doc !== doc &&
        (insertion.range || insertion.edits?.length)
      ) {
        return false;
      }
    }
    if (editor.isDisposed || view.state.readOnly) {
      return false;
    }
    focus.enter(place);
    const transaction = expansionAt(
      view.state,
      insertion,
      outerFacts(place, clipboard ?? null),
      custom
    );
    endUndoStep(editor.model);
    insertion.alongside?.();
    view.dispatch(transaction);
    endUndoStep(editor.model);
    return true;
  } catch (error) {
    failed(error);
    return false;
  }
}

function outerFacts(
  { language, path, session, cell }: Place,
  clipboard: string | null
): OuterFacts {
  return {
    language,
    path,
    root:
      PageConfig.getOption('serverRoot') ||
      PageConfig.getOption('tabstopsRoot') ||
      null,
    clipboard,
    now: new Date(),
    locale: document.documentElement.lang.replace('_', '-') || undefined,
    kernelName: session?.session?.kernel?.name ?? null,
    kernelLanguage: kernelLanguage(session, cell?.notebook),
    cellIndex: cell?.index ?? null
  };
}
