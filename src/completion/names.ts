import { EditorSelection } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import {
  type CompletionHandler,
  CompletionTriggerKind,
  type ICompletionProvider,
  KERNEL_PROVIDER_ID
} from '@jupyterlab/completer';
import type { Place } from '../editors/place';
import { fromCompleter, toCompleter } from './completer/offsets';
import { commonStart } from './words';

/** A row of another provider: the kernel's, the context's, jupyterlab-lsp's. */
export interface Name {
  readonly item: CompletionHandler.ICompletionItem;
  readonly text: string;
  /** Where the text that it replaces started when it was asked for. */
  readonly from: number;
  documentation(): Promise<string | undefined>;
}

/**
 * Asks a provider what can stand at the cursor, or in place of the selection.
 * It never rejects.
 */
export async function namesOf(
  provider: ICompletionProvider,
  { editor, view, widget, session, kind }: Place
): Promise<Name[]> {
  const { doc, selection } = view.state;
  const { from, to, empty } = selection.main;
  // The others look at the editor, and would complete the selected text.
  const isUseful = empty || provider.identifier === KERNEL_PROVIDER_ID;
  if (!widget || !isUseful || kind === 'markdown' || kind === 'raw') {
    return [];
  }
  const context = { widget, editor, session: session?.session };
  const text = doc.sliceString(0, from) + doc.sliceString(to);
  const offset = toCompleter(from, text);
  try {
    if (!(await provider.isApplicable(context))) {
      return [];
    }
    const { start, items } = await provider.fetch(
      { text, offset, mimeType: editor.model.mimeType },
      context,
      CompletionTriggerKind.Invoked
    );
    const first = Math.min(from, fromCompleter(start, text));
    return items.map(item => {
      const value = item.insertText || item.label;
      const patch = { start: first, end: from, value };
      return {
        item,
        text: value,
        from: first,
        documentation: async () =>
          (
            (await provider
              .resolve?.(item, context, patch)
              .catch(() => item)) ?? item
          ).documentation
      };
    });
  } catch {
    // The completer also passes over a provider that fails, as the kernel's does when it is dead.
    return [];
  }
}

/**
 * Puts a name in place of the text from `from` to the end of the selection, and
 * of the same text at every other cursor. What is there already is left alone,
 * since a name's start may lie before the field: the dot of `os.path`.
 */
export function insertName(view: EditorView, from: number, name: string): void {
  const { state } = view;
  const typed = state.sliceDoc(from, state.selection.main.from);
  const kept = commonStart([typed, name]).length;
  const insert = state.toText(name.slice(kept));
  const spec = state.changeByRange(range => {
    const start = Math.max(0, range.from - typed.length);
    if (state.sliceDoc(start, range.from) !== typed) {
      return { range };
    }
    return {
      changes: { from: start + kept, to: range.to, insert },
      range: EditorSelection.cursor(start + kept + insert.length)
    };
  });
  view.dispatch(spec, { userEvent: 'input.complete', scrollIntoView: true });
}
