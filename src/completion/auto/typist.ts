import {
  type EditorState,
  MapMode,
  type Text,
  type Transaction
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Editors } from '../../editors/editors';
import { type Insertion, replacing } from '../../editors/insertion';
import { placeAt } from '../../editors/place';
import { situationAt } from '../../editors/situation';
import type { Library } from '../../library/library';
import { parse } from '../../template/parse';
import { textBefore } from '../words';
import { endsInScript } from './brackets';
import { typedSinceSlash } from './evidence';
import { LOOK_BACK, MathsFields } from './maths-fields';
import { sized } from './sizes';
import { isSlash } from './slash';
import { endsInCommand, NEEDS_SPACE } from './spaces';
import {
  type AutoExpansion,
  type Endings,
  expansionAt,
  type TypedPrefix
} from './expansions';

export interface AutoServices {
  readonly editors: Pick<Editors, 'placeOf' | 'insert'>;
  readonly library: Library;
}

/** Where a snippet expanded, by the start of the text that it replaced. */
type ExpandedPrefix = Pick<AutoExpansion, 'from' | 'prefix'>;

/** One for each cursor. */
type Expansions = readonly (AutoExpansion | undefined)[];

/** How many undone expansions an editor remembers. */
const MAX_DECLINED = 20;

/** Whether a transaction has inserted the character before each cursor. */
function typedAtCursors({ changes, newSelection }: Transaction): boolean[] {
  const typed = newSelection.ranges.map(() => false);
  changes.iterChangedRanges((_from, _to, start, end) =>
    newSelection.ranges.forEach(({ head, empty }, index) => {
      typed[index] ||= empty && start < head && head <= end;
    })
  );
  return typed;
}

/** One insertion for all the cursors. A cursor with no expansion keeps its text. */
function joined(
  insertions: readonly (Insertion | undefined)[],
  cursors: readonly number[]
): Insertion | undefined {
  const first = insertions.find(Boolean);
  if (!first || cursors.length === 1) {
    return first;
  }
  // A field keeps such a cursor alive while the others fill in their first one.
  const hasFields = first.template.nodes.some(({ kind }) => kind === 'stop');
  const template = parse(hasFields ? '$1' : '');
  const perCursor = cursors.map((at, index) => {
    const own = insertions[index];
    return own
      ? {
          // The first one's template may still gain imports and choices.
          template: own === first ? undefined : own.template,
          variables: own.variables,
          range: replacing(own.target).range
        }
      : { template, range: { from: at, to: at } };
  });
  const target = { ...first.target, perCursor };
  return { ...first, target };
}

/** The cursors that these expansions have left at the end of a TeX command. */
function commandEndsOf(expansions: Expansions, state: EditorState): number[] {
  return state.selection.ranges.flatMap(({ head }, index) => {
    const snippet = expansions[index]?.snippet;
    const isEnd = NEEDS_SPACE.test(state.sliceDoc(head - 1, head));
    return snippet && isEnd && endsInCommand(snippet) ? head : [];
  });
}

/** Follows the typing in one editor, and expands the `auto` snippets that it ends. */
export class Typist {
  /** The last transaction, if it was the user's input and has not been looked at yet. */
  private input: { tr: Transaction; isTyping: boolean } | null = null;
  private readonly mathsFields: MathsFields;
  /** The text before the last expansion. If it comes back, that was undone. */
  private expanded: { doc: Text; sites: ExpandedPrefix[] } | null = null;
  private declined: ExpandedPrefix[] = [];
  /** Where the last expansion has just written the end of a TeX command. */
  private commandEnds: number[] = [];
  /** The expansions that are waiting for the clipboard. */
  private awaited: Expansions | null = null;

  constructor(
    private readonly view: Pick<EditorView, 'state' | 'dispatch'>,
    private readonly endings: Endings,
    private readonly services: AutoServices
  ) {
    this.mathsFields = new MathsFields(view);
  }

  /** Takes note of a change to the text. */
  follow(tr: Transaction, isTyping: boolean): void {
    const { changes, newDoc } = tr;
    const isInput = tr.isUserEvent('input') && !tr.isUserEvent('input.snippet');
    this.input = isInput ? { tr, isTyping } : null;
    this.commandEnds = isTyping
      ? this.commandEnds.map(end => changes.mapPos(end, -1))
      : [];
    this.mathsFields.follow(tr, this.commandEnds);
    if (this.awaited && !isTyping && tr.isUserEvent('input')) {
      this.commandEnds = commandEndsOf(this.awaited, tr.state);
    }
    this.awaited = null;
    this.declined = this.declined.flatMap(site => {
      const from = changes.mapPos(site.from, 1, MapMode.TrackAfter);
      return from === null ? [] : { ...site, from };
    });
    const { doc, sites = [] } = this.expanded ?? {};
    if (!tr.isUserEvent('input') && doc?.eq(newDoc)) {
      this.declined = [...this.declined, ...sites].slice(-MAX_DECLINED);
    }
  }

  /** Expands what the last typing has ended, unless the text or a cursor has moved on. */
  act(): void {
    const { view } = this;
    const { tr: typed, isTyping = false } = this.input ?? {};
    this.input = null;
    if (
      typed?.newDoc !== view.state.doc ||
      !typed.newSelection.eq(view.state.selection) ||
      this.mathsFields.leave(typed, isTyping) ||
      !isTyping
    ) {
      return;
    }
    const isTyped = typedAtCursors(typed);
    this.spaceCommands();
    const { state } = view;
    const { doc, selection } = state;
    const cursors = selection.ranges.map(({ head }) => head);
    const candidates = cursors.map((cursor, index) =>
      isTyped[index] ? this.candidatesAt(cursor) : []
    );
    const { editors, library } = this.services;
    const place =
      candidates.some(list => list.length) &&
      editors.placeOf(view as EditorView);
    if (!place || !selection.ranges.every(({ empty }) => empty)) {
      return;
    }
    const expansions = cursors.map((at, index) => {
      const here = placeAt(place, at);
      const found = expansionAt(candidates[index], at, here, library);
      const expansion = found && sized(found, state);
      return expansion && !this.isDeclined(expansion) ? expansion : undefined;
    });
    const insertion = joined(
      expansions.map(expansion => expansion?.insertion),
      cursors
    );
    if (insertion) {
      const sites = expansions.flatMap(each =>
        each ? { from: each.from, prefix: each.prefix } : []
      );
      const isMaths = expansions.some(
        each =>
          each &&
          (each.snippet.when?.join() === 'math' ||
            situationAt(place, 'auto', each.from).regionAt(each.from) ===
              'math')
      );
      void editors.insert(place, insertion);
      if (isMaths) {
        const snippets = expansions.map((each, index) =>
          each && isSlash(each.snippet)
            ? {
                slashed: state.sliceDoc(
                  each.from,
                  cursors[index] - (each.since?.length ?? 0)
                )
              }
            : { isBlock: each?.snippet.body.includes('\n') }
        );
        this.mathsFields.remember(state, snippets);
      }
      this.expanded = { doc, sites };
      if (view.state.doc === doc) {
        this.awaited = expansions;
      } else {
        this.commandEnds = commandEndsOf(expansions, view.state);
        this.typeAgain(expansions[0]?.since);
      }
    }
  }

  /** Types into a fraction the text that came after its slash. */
  private typeAgain(text?: string): void {
    if (text) {
      const { state } = this.view;
      this.view.dispatch(
        state.update(state.replaceSelection(text), { userEvent: 'input.type' })
      );
      this.act();
    }
  }

  private candidatesAt(cursor: number): TypedPrefix[] {
    const { state } = this.view;
    const before = textBefore(state, cursor);
    const since =
      state.selection.ranges.length === 1 && typedSinceSlash(before);
    const waiting = (
      since ? this.endings.of(before.slice(0, -since.length)) : []
    ).filter(({ snippet }) => isSlash(snippet));
    if (since && waiting.length) {
      return waiting.map(each => ({ ...each, since }));
    }
    // A fraction in a power or an index is too small to read, so the slash stays there.
    return this.endings
      .of(before)
      .filter(
        ({ snippet }) =>
          !isSlash(snippet) ||
          !endsInScript(state.sliceDoc(Math.max(0, cursor - LOOK_BACK), cursor))
      );
  }

  private isDeclined({ from, prefix }: ExpandedPrefix): boolean {
    return this.declined.some(
      site => site.from === from && site.prefix === prefix
    );
  }

  /** Parts a letter from the command that was written just before it. */
  private spaceCommands(): void {
    const { state } = this.view;
    const changes = this.commandEnds
      .splice(0)
      .filter(end => NEEDS_SPACE.test(state.sliceDoc(end, end + 1)))
      .map(from => ({ from, insert: ' ' }));
    if (changes.length) {
      this.view.dispatch(state.update({ changes, userEvent: 'input.snippet' }));
    }
  }
}
