// Leaves the fields of maths snippets when a closer or a blank line is typed in them.
import {
  EditorSelection,
  type EditorState,
  type Transaction
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { isAddedCloser } from '../../editors/closers';
import { drop, exit, nextOrExit } from '../../fields/commands';
import { marginAt } from '../../fields/indentation';
import type { Replacement } from '../../fields/replacement';
import { around, flatten, type Occurrence } from '../../fields/spans';
import { expansionOf } from '../../fields/state';
import {
  closerAtEnd,
  isGroup,
  type Mark,
  openMarks,
  opensText
} from './brackets';
import { asMeant, type Level, type MathsSnippet } from './meant';

/** What one cursor has typed that belongs after the snippets. */
interface Departure {
  readonly text: string;
  /** It is `null` for a blank line. */
  readonly closer: Mark | null;
  /** The snippets to leave, innermost first. */
  readonly levels: readonly Level[];
  /** The last snippet has written this closer itself, so it acts as Tab. */
  readonly isWritten: boolean;
}

/** How many snippets an editor remembers. Undo can make an ended one live again. */
const MAX_REMEMBERED = 2000;
/** How far back an opening brace is looked for. */
export const LOOK_BACK = 2000;
const BLANK_LINE = /[ \t]*\n[ \t>]*\n[^]*$/;
const LAST_BREAK = /[ \t]*\n[ \t>]*$/;
const PARTNERS: Readonly<Record<string, string>> = {
  ')': '(',
  ']': '[',
  '}': '\\{'
};

function bracesIn(tex: string): number {
  return openMarks(tex).filter(({ kind }) => kind === 'brace').length;
}

/** Whether a closer belongs in the field, after this text of it. */
function staysIn(text: string, closer: Mark, lead: string): boolean {
  const open = openMarks(text);
  if (closer.kind !== 'dollar') {
    return open.some(mark => mark.kind === closer.kind || isGroup(mark));
  }
  // In the field of `\text{…}`, a dollar sign that starts a word opens a formula.
  const inText = opensText(openMarks(lead).at(-1));
  return (
    opensText(open.at(-1)) ||
    open.some(({ kind }) => kind === 'dollar') ||
    (inText && (/\s$/.test(text) || text.split('$').length % 2 === 0))
  );
}

/** Whether a closer ends the formula around a snippet of several lines. */
function endsFormula({ kind, text }: Mark, lead: string): boolean {
  return kind === 'environment'
    ? !lead.includes(text.replace('end', 'begin'))
    : /^\$|^\\+[)\]]/.test(text);
}

/** The text to write after the snippets. Its last line loses the indentation of a matrix's rows. */
function outdented(state: EditorState, { text, levels }: Departure): string {
  const block = levels.filter(({ isBlock }) => isBlock).at(-1);
  return block
    ? text.replace(
        /\n[ \t>]*(?=.*$)/,
        `\n${marginAt(state, block.extent.from)}`
      )
    : text;
}

/** The maths snippets that are live in one editor. */
export class MathsFields {
  private readonly known = new Map<number, MathsSnippet & { lead: string }>();
  /** Where the user has typed a space after a command that needed none. */
  private spaces: number[] = [];

  constructor(private readonly view: Pick<EditorView, 'state' | 'dispatch'>) {}

  /** Remembers the snippets that were inserted since a state, one for each cursor. */
  remember(before: EditorState, snippets: readonly MathsSnippet[]): void {
    const { state } = this.view;
    const extentsOf = (each: EditorState) =>
      flatten(expansionOf(each)?.spans ?? []).filter(
        ({ kind }) => kind === 'extent'
      );
    const old = new Set(extentsOf(before).map(({ id }) => id));
    extentsOf(state)
      .filter(({ id }) => !old.has(id))
      .forEach(({ id, from, children }, index) => {
        const lead = state.sliceDoc(from, children.at(0)?.from ?? from);
        this.known.set(id, { ...snippets[index], lead });
      });
    for (const id of [...this.known.keys()].slice(0, -MAX_REMEMBERED)) {
      this.known.delete(id);
    }
  }

  /** Takes note of a change to the text, and of the commands that had just expanded before it. */
  follow(tr: Transaction, commandEnds: readonly number[]): void {
    this.spaces = expansionOf(tr.state)
      ? [
          ...this.spaces.map(at => tr.changes.mapPos(at, 1)),
          ...commandEnds.filter(at => tr.newDoc.sliceString(at, at + 1) === ' ')
        ]
      : [];
  }

  /** Moves what the last input has put at the cursors out of the fields, if it belongs outside. */
  leave(input: Transaction, isTyping: boolean): boolean {
    const { ranges } = this.view.state.selection;
    const departures = ranges.flatMap(
      range => (range.empty && this.departureAt(range.head, isTyping)) || []
    );
    const [first] = departures;
    if (
      departures.length < ranges.length ||
      departures.some(
        ({ levels, isWritten }) =>
          levels.length !== first.levels.length || isWritten !== first.isWritten
      )
    ) {
      return false;
    }
    const texts = departures.map(each => outdented(this.view.state, each));
    this.edit((head, index) => {
      const { text, closer, levels } = departures[index];
      // A closer that was typed over a field's default gives the default back.
      const { from = 0, to = 0 } =
        (closer && input.startState.selection.ranges.at(index)) ?? {};
      return {
        from: head - text.length,
        to: levels[0].field.to,
        insert: input.startState.sliceDoc(from, to)
      };
    });
    first.levels.slice(first.isWritten ? 1 : 0).forEach(() => this.leaveOne());
    if (first.isWritten) {
      nextOrExit(this.view);
    } else {
      this.edit((head, index) => {
        const { text, closer } = departures[index];
        const { state } = this.view;
        const isThere =
          closer &&
          isAddedCloser(state, head) &&
          text.endsWith(state.sliceDoc(head, head + 1));
        const to = head + (isThere ? 1 : 0);
        return { from: head, to, insert: texts[index] };
      });
    }
    return true;
  }

  /** The maths snippets around a position, from the innermost to the first that is of another kind. */
  private levelsAt(at: number): Level[] {
    const expansion = expansionOf(this.view.state);
    const path = expansion ? around(expansion, { from: at, to: at }) : [];
    const levels: Level[] = [];
    let field: Occurrence | undefined;
    for (const span of path.reverse()) {
      if (span.kind === 'field') {
        field ??= span;
      } else if (span.kind === 'extent') {
        const snippet = this.known.get(span.id);
        if (!snippet || !field) {
          break;
        }
        levels.push({ ...snippet, extent: span, field });
        field = undefined;
      }
    }
    return levels[0]?.field.field === expansion?.active ? levels : [];
  }

  private departureAt(head: number, isTyping: boolean): Departure | null {
    const { state } = this.view;
    const all = this.levelsAt(head);
    if (!all.length) {
      return null;
    }
    const typed = state.sliceDoc(all[0].field.from, head);
    const blank = BLANK_LINE.exec(typed)?.[0];
    const closer = isTyping && !blank ? closerAtEnd(typed) : null;
    if (blank) {
      const isAtEnd = !state.sliceDoc(head, all[0].field.to).trim();
      if (!isAtEnd) {
        drop(this.view);
      }
      return isAtEnd
        ? { text: blank, closer, levels: all, isWritten: false }
        : null;
    }
    // A line break at the start of a matrix's row leaves a blank line before the field's text.
    if (
      typed.includes('\n') &&
      BLANK_LINE.test(state.sliceDoc(all[0].extent.from, head))
    ) {
      drop(this.view);
      return null;
    }
    if (!closer) {
      return null;
    }
    const { text } = closer;
    const leadOf = ({ extent, field }: Level) =>
      state.sliceDoc(extent.from, field.from);
    // The user did not type the braces around a field, so a `}` is first for one that they did.
    const isSpareBrace =
      text === '}' &&
      bracesIn(state.sliceDoc(Math.max(0, head - LOOK_BACK), head - 1)) <=
        bracesIn(all.map(leadOf).reverse().join(''));
    const levels: Level[] = [];
    let [end, next] = [head - text.length, head];
    for (const level of all) {
      const { field, extent } = level;
      const lead = leadOf(level);
      const inside = state.sliceDoc(field.from, end);
      if (
        next < field.to ||
        staysIn(inside, closer, lead) ||
        (level.isBlock && !endsFormula(closer, lead))
      ) {
        break;
      }
      levels.push(level);
      const opener = openMarks(lead).at(-1)?.text ?? '';
      const isWritten =
        opener.endsWith(PARTNERS[text.slice(-1)] ?? '$') ||
        (isSpareBrace && opener.endsWith('{'));
      if (isWritten && closer.kind !== 'environment') {
        return { text, closer, levels, isWritten };
      }
      [end, next] = [extent.from, extent.to];
    }
    // A closer on a line of its own keeps that line.
    const [lineBreak = ''] =
      LAST_BREAK.exec(typed.slice(0, -text.length)) ?? [];
    return levels.length
      ? { text: lineBreak + text, closer, levels, isWritten: false }
      : null;
  }

  /** Ends the innermost snippet, and puts the cursors after it. */
  private leaveOne(): void {
    const { view } = this;
    const before = view.state;
    const levels = before.selection.ranges.map(({ head }) =>
      this.levelsAt(head)
    );
    let changes = before.changes();
    exit({
      state: before,
      dispatch: tr => {
        // A transform that runs on leaving moves the text.
        changes = tr.changes;
        view.dispatch(tr);
      }
    });
    this.edit((head, index) => {
      const [level, outer] = levels[index] ?? [];
      if (!level) {
        return { from: head, to: head, insert: '' };
      }
      const plain = asMeant(before, level, outer, this.spaces);
      const to = changes.mapPos(level.extent.to, 1);
      const from = plain === null ? to : changes.mapPos(level.extent.from, -1);
      return { from, to, insert: plain ?? '' };
    });
  }

  /** Makes one change for each cursor, and puts the cursor after it. */
  private edit(change: (head: number, index: number) => Replacement): void {
    const { state } = this.view;
    let index = 0;
    const spec = state.changeByRange(({ head }) => {
      const changes = change(head, index++);
      const end = changes.from + changes.insert.length;
      return { changes, range: EditorSelection.cursor(end) };
    });
    this.view.dispatch(
      state.update(spec, { userEvent: 'input.snippet', scrollIntoView: true })
    );
  }
}
