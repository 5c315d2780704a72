/** All that decides what Tab does in an editor. */
export interface TabSituation {
  /** The open list: a field's choices, a call's arguments, begun columns, our completions, or JupyterLab's completer. */
  readonly list:
    'choices' | 'arguments' | 'columns' | 'completions' | 'completer' | null;
  /** Our list has one row besides its loose matches, and that row is the active one. */
  readonly hasOneRow: boolean;
  /** Our list followed a Tab, no row is highlighted, and the first is a supplied one. */
  readonly isUnwanted: boolean;
  /** The inline completer is showing a suggestion. */
  readonly hasGhostText: boolean;
  readonly isInField: boolean;
  /** Nothing is selected, and the line has text before the cursor. */
  readonly isAfterText: boolean;
  /** `expandOnTab` is on, and just one snippet has the prefix before the cursor. */
  hasOneToExpand(): boolean;
  /** A prefix is begun in a Markdown or raw cell, where Tab opens no completer. */
  hasPrefixInProse(): boolean;
}

export type TabAction =
  | 'accept and go to the next field'
  | 'accept'
  | 'go to the next row'
  /** Tab would move to a supplied snippet, which the user may not know of. */
  | 'close our list'
  /** Users can rebind `tabstops:next-or-exit`, so its shortcut does the moving. */
  | 'leave it to the shortcut'
  | 'expand'
  | 'open our list'
  | 'leave it to the host';

/** The first row whose condition holds says what Tab does. */
const TABLE: readonly [(now: TabSituation) => boolean, TabAction][] = [
  [now => now.list === 'choices', 'accept and go to the next field'],
  [now => now.list === 'arguments' && now.isUnwanted, 'close our list'],
  [now => now.list === 'arguments', 'accept'],
  [now => now.list === 'columns', 'accept'],
  [now => now.list === 'completions' && now.isUnwanted, 'close our list'],
  [now => now.list === 'completions' && now.hasOneRow, 'accept'],
  [now => now.list === 'completions', 'go to the next row'],
  [now => now.list === 'completer', 'leave it to the host'],
  [now => now.hasGhostText, 'leave it to the host'],
  [now => now.isInField, 'leave it to the shortcut'],
  [now => !now.isAfterText, 'leave it to the host'],
  [now => now.hasOneToExpand(), 'expand'],
  [now => now.hasPrefixInProse(), 'open our list']
];

export function decideTab(now: TabSituation): TabAction {
  return TABLE.find(([holds]) => holds(now))?.[1] ?? 'leave it to the host';
}
