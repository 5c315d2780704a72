import { type KeyboardEvent, useId, useMemo, useState } from 'react';
import type { Snippet } from '../../library/snippet';

/** A list of snippets with an active row, which a search box can move too. */
export interface Cursor {
  readonly snippets: readonly Snippet[];
  readonly index: number;
  /** Missing only from an empty list. */
  readonly snippet: Snippet | undefined;
  readonly listId: string;
  rowId(index: number): string;
  moveTo(index: number): void;
  /** Moves on the arrow and page keys, and accepts the row on Enter. */
  onKeyDown(event: KeyboardEvent): void;
}

const PAGE = 8;

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE
};

/** Compares by name and origin, because reloading a file makes new objects. */
function isSame(a: Snippet, b: Snippet): boolean {
  return (
    a.name === b.name &&
    a.origin.label === b.origin.label &&
    a.origin.file === b.origin.file &&
    a.languages.join() === b.languages.join()
  );
}

/**
 * The active row follows its snippet when the list changes. It returns to the top
 * when `question`, which stands for the search and the filters, changes.
 */
export function useCursor(
  snippets: readonly Snippet[],
  question: string,
  accept: (snippet: Snippet) => void
): Cursor {
  const listId = useId();
  const [state, setState] = useState<{
    question: string;
    index: number;
    snippet?: Snippet;
  }>({ question, index: 0 });
  if (state.question !== question) {
    setState({ question, index: 0 });
  }
  const clamp = (index: number) =>
    Math.max(0, Math.min(index, snippets.length - 1));
  const index = useMemo(() => {
    const { snippet, index } = state;
    if (!snippet || snippets[index] === snippet) {
      return clamp(index);
    }
    const moved = snippets.findIndex(other => isSame(other, snippet));
    return moved < 0 ? clamp(index) : moved;
  }, [snippets, state]);
  const snippet = snippets.at(index);
  const moveTo = (to: number) =>
    setState({ question, index: clamp(to), snippet: snippets[clamp(to)] });
  return {
    snippets,
    index,
    snippet,
    listId,
    rowId: row => `${listId}-${row}`,
    moveTo,
    onKeyDown(event) {
      const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
      const isModified = altKey || ctrlKey || metaKey || shiftKey;
      if (!snippet || isModified || event.nativeEvent.isComposing) {
        return;
      }
      const isTyping = event.target instanceof HTMLInputElement;
      if (key === 'Enter') {
        accept(snippet);
      } else if (key in STEPS) {
        moveTo(index + STEPS[key]);
      } else if (!isTyping && (key === 'Home' || key === 'End')) {
        moveTo(key === 'Home' ? 0 : Infinity);
      } else {
        return;
      }
      event.preventDefault();
    }
  };
}
