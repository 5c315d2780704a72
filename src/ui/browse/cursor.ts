import { type KeyboardEvent, useId, useMemo, useState } from 'react';
import { isSection, type Section } from '../../offers/sections';
import type { Snippet } from '../../library/snippet';
import { isRecalled } from '../../recall/row';
import { isComposing } from '../../base/composing';

/** A row of a list: a snippet, or the heading of the section that follows. */
export type BrowseRow = Snippet | Section;

/** A list of snippets with an active row, which a search box can move too. */
export interface Cursor {
  readonly rows: readonly BrowseRow[];
  /** Whether the list has sections. */
  readonly isTree: boolean;
  readonly index: number;
  /** Missing if the list is empty, or a heading is active. */
  readonly snippet: Snippet | undefined;
  /** It is missing until the user chooses a row, and is a new object at each choice. */
  readonly choice: object | undefined;
  readonly listId: string;
  rowId(index: number): string;
  moveTo(index: number): void;
  /** Accepts a row's snippet, or folds or unfolds its section. */
  activate(index: number): void;
  /** Moves on the arrow and page keys, and activates the row on Enter. */
  onKeyDown(event: KeyboardEvent): void;
}

const PAGE = 8;

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE
};

/** Several cells of one notebook may have one title. */
function indexOf(snippet: Snippet): number | false {
  return isRecalled(snippet) && snippet.recalled.cell.index;
}

/** Compares by name and origin, because reloading a file makes new objects. */
function isSame(a: BrowseRow, b: BrowseRow): boolean {
  return isSection(a) || isSection(b)
    ? isSection(a) && isSection(b) && a.id === b.id
    : a.name === b.name &&
        a.origin.label === b.origin.label &&
        a.origin.file === b.origin.file &&
        indexOf(a) === indexOf(b) &&
        a.languages.join() === b.languages.join();
}

/** The index of the heading that a row is under; -1 if there is none. */
function headingOf(rows: readonly BrowseRow[], index: number): number {
  while (index >= 0 && !isSection(rows[index])) {
    index--;
  }
  return index;
}

/**
 * The active row follows its snippet when the list changes. It returns to the first
 * snippet when `question`, which stands for the search and the filters, changes.
 *
 * @param language - While the list is another language's and lacks the chosen snippet,
 * the first one is active.
 */
export function useCursor(
  rows: readonly BrowseRow[],
  question: string,
  accept: (snippet: Snippet) => void,
  toggle?: (section: Section) => void,
  language?: string
): Cursor {
  const listId = useId();
  const [state, setState] = useState<{
    question: string;
    at?: {
      index: number;
      row: BrowseRow;
      heading?: BrowseRow;
      language?: string;
    };
  }>({ question });
  if (state.question !== question) {
    setState({ question });
  }
  const clamp = (index: number) =>
    Math.max(0, Math.min(index, rows.length - 1));
  const index = useMemo(() => {
    const first =
      rows.length > 1 && isSection(rows[0]) && !rows[0].isFolded ? 1 : 0;
    if (!state.at) {
      return first;
    }
    const { row, index, heading } = state.at;
    // A snippet may be in several sections, so the search for it starts at the
    // section that it was in.
    const from = heading ? rows.findIndex(other => isSame(other, heading)) : 0;
    const foundFrom = (start: number) =>
      rows.findIndex((other, at) => at >= start && isSame(other, row));
    if (rows[index] === row) {
      return index;
    }
    const moved = [from, 0].map(foundFrom).find(at => at >= 0);
    return moved ?? (state.at.language === language ? clamp(index) : first);
  }, [rows, state]);
  const active = rows.at(index);
  const moveTo = (to: number) => {
    const index = clamp(to);
    const heading = rows[headingOf(rows, index)];
    setState({ question, at: { index, row: rows[index], heading, language } });
  };
  const activate = (index: number) => {
    const row = rows[index];
    if (isSection(row)) {
      moveTo(index);
      toggle?.(row);
    } else {
      accept(row);
    }
  };
  const isTree = rows.length > 0 && isSection(rows[0]);
  /** Left folds a section or goes to its heading, and Right unfolds or enters it. */
  const goSideways = (row: BrowseRow, isInward: boolean) => {
    if (isSection(row) && row.isFolded === isInward) {
      activate(index);
    } else if (isSection(row) === isInward) {
      moveTo(isInward ? index + 1 : headingOf(rows, index));
    }
  };
  return {
    rows,
    isTree,
    index,
    snippet: active && !isSection(active) ? active : undefined,
    choice: state.at,
    listId,
    rowId: row => `${listId}-${row}`,
    moveTo,
    activate,
    onKeyDown(event) {
      const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
      const isModified = altKey || ctrlKey || metaKey || shiftKey;
      if (!active || isModified || isComposing(event.nativeEvent)) {
        return;
      }
      const isTyping = event.target instanceof HTMLInputElement;
      if (key === 'Enter' || (key === ' ' && !isTyping && isSection(active))) {
        activate(index);
      } else if (key in STEPS) {
        moveTo(index + STEPS[key]);
      } else if (isTree && (key === 'ArrowLeft' || key === 'ArrowRight')) {
        goSideways(active, key === 'ArrowRight');
      } else if (!isTyping && (key === 'Home' || key === 'End')) {
        moveTo(key === 'Home' ? 0 : Infinity);
      } else {
        return;
      }
      event.preventDefault();
    }
  };
}
