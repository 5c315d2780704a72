// What the picker and the panel need to know of a recalled cell. It imports no code.
import type { Place } from '../editors/place';
import type { Snippet } from '../library/snippet';
import type { FoundCell } from './catalogue';

/** A cell of the user's, as a snippet. Its body is made when it is first read. */
export interface RecalledSnippet extends Snippet {
  readonly recalled: FoundCell;
  /** The same cell, with the imports and functions that this place lacks. */
  fittedTo(place: Place): Snippet;
}

export function isRecalled(snippet: Snippet): snippet is RecalledSnippet {
  return snippet.origin.kind === 'recall';
}

/** Whether one of these is a cell that has every word of its search. */
export function hasWholeMatch(snippets: readonly Snippet[]): boolean {
  return snippets.some(each => isRecalled(each) && !each.recalled.isPartial);
}

/** Any snippet, as it is to be inserted at a place. */
export function fittedTo(snippet: Snippet, place: Place): Snippet {
  return isRecalled(snippet) ? snippet.fittedTo(place) : snippet;
}
