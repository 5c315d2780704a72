// Commands that write field syntax into an `lsp` body, for the form's buttons.
import {
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type StateCommand
} from '@codemirror/state';
import { inspect } from '../template/inspect';
import { overlaps, type Range } from '../template/range';

const ESCAPE = /\\[$}\\]/g;
const WORD = /[\p{L}\p{N}_]/u;

/** A place that has a field's text, or that follows the field already. */
export interface Repeat extends Range {
  readonly isLinked: boolean;
}

export interface Repeats {
  readonly index: number;
  readonly field: Range;
  /** The field's text, as it is written in the body. */
  readonly text: string;
  readonly places: readonly Repeat[];
}

function marksOf(body: string) {
  return inspect(body, 'lsp').marks;
}

/** The fields, variables and escapes in a body. A new field must not split one. */
function atoms(body: string): Range[] {
  const escapes = [...body.matchAll(ESCAPE)].map(({ index }) => ({
    from: index,
    to: index + 2
  }));
  return [...marksOf(body), ...escapes];
}

function widen(body: string, range: Range): Range {
  return atoms(body)
    .filter(atom => overlaps(atom, range))
    .reduce(
      (wide, atom) => ({
        from: Math.min(wide.from, atom.from),
        to: Math.max(wide.to, atom.to)
      }),
      range
    );
}

/**
 * Returns a backslash to put before new syntax, if an unpaired backslash before
 * the offset would otherwise escape that syntax.
 */
export function padding(body: string, offset: number): string {
  let start = offset;
  while (body[start - 1] === '\\') {
    start--;
  }
  return (offset - start) % 2 ? '\\' : '';
}

/** A stretch of a body, written so that it means the same inside a field. */
function enclosed(body: string, { from, to }: Range): string {
  const kept = atoms(body);
  const text = body.slice(from, to).replace(/[$}]/g, (sign, at: number) => {
    const range = { from: from + at, to: from + at + 1 };
    return kept.some(atom => overlaps(atom, range)) ? sign : `\\${sign}`;
  });
  return text + padding(body, to);
}

function nextNumber(body: string): number {
  return marksOf(body).reduce((n, mark) => Math.max(n, mark.index ?? 0), 0) + 1;
}

/** The selection or the word at the cursor, widened so that it splits no syntax. */
function target(state: EditorState): Range {
  const { main } = state.selection;
  const word = main.empty ? state.wordAt(main.head) : null;
  return widen(state.doc.toString(), word ?? main);
}

/** Replaces a range with three texts, and selects the middle one. */
function surround(
  { state, dispatch }: Parameters<StateCommand>[0],
  range: Range,
  [open, middle, close]: readonly [string, string, string]
): true {
  const lead = padding(state.doc.toString(), range.from) + open;
  const start = range.from + lead.length;
  dispatch(
    state.update({
      changes: { ...range, insert: lead + middle + close },
      selection: EditorSelection.single(start, start + middle.length),
      scrollIntoView: true,
      userEvent: 'input'
    })
  );
  return true;
}

/** The field at the cursor, and the other places where its text stands. */
export function repeats(state: EditorState): Repeats | null {
  const body = state.doc.toString();
  const { from, to } = state.selection.main;
  const field = marksOf(body).find(mark => mark.from <= from && to <= mark.to);
  const written = field?.index ? body.slice(field.from, field.to) : '';
  const text = /^\$\{\d+:([^]+)\}$/.exec(written)?.[1];
  if (!field?.index || !text) {
    return null;
  }
  const whole = (inside: string, outside = '') =>
    !WORD.test(inside) || !WORD.test(outside);
  const syntax = atoms(body);
  const marks = marksOf(body);
  const ranges: Range[] = [];
  for (let at = body.indexOf(text); at >= 0; at = body.indexOf(text, at + 1)) {
    const range = { from: at, to: at + text.length };
    const cut = (atom: Range) =>
      overlaps(atom, range) && (atom.from < range.from || range.to < atom.to);
    if (
      at >= (ranges.at(-1)?.to ?? 0) &&
      whole(text[0], body[at - 1]) &&
      whole(text[text.length - 1], body[range.to]) &&
      !marks.some(mark => overlaps(mark, range)) &&
      !syntax.some(cut)
    ) {
      ranges.push(range);
    }
  }
  const { index } = field;
  const isMirror = (mark: Range) =>
    [`$${index}`, `\${${index}}`].includes(body.slice(mark.from, mark.to)) &&
    !marks.some(other => other !== mark && overlaps(other, mark)) &&
    // A mirror right after a name, as in `$NAME${1}`, cannot be unlinked: its
    // text would become part of the name.
    !/(?<!\\)\$\w*$/.test(body.slice(Math.max(0, mark.from - 80), mark.from));
  const mirrors = marksOf(text).length ? [] : marks.filter(isMirror);
  const places = [
    ...ranges.map(range => ({ ...range, isLinked: false })),
    ...mirrors.map(({ from, to }) => ({ from, to, isLinked: true }))
  ].sort((a, b) => a.from - b.from);
  return places.length ? { index, field, text, places } : null;
}

/** Makes some places follow their field, or makes them plain text again. */
export function setLinked(
  { index, text }: Repeats,
  places: readonly Range[],
  isLinked: boolean
): StateCommand {
  return ({ state, dispatch }) => {
    const body = state.doc.toString();
    const changes: ChangeSpec = places.map(({ from, to }) => ({
      from,
      to,
      insert: isLinked ? `${padding(body, from)}\${${index}}` : text
    }));
    dispatch(state.update({ changes, userEvent: 'input' }));
    return true;
  };
}

/** Turns the selection into a field. If there is no text, the field holds `filler`. */
export function makeField(filler: string): StateCommand {
  return editor => {
    const body = editor.state.doc.toString();
    const range = target(editor.state);
    const isField = marksOf(body).some(
      mark =>
        mark.kind === 'stop' && mark.from === range.from && mark.to === range.to
    );
    return (
      !isField &&
      surround(editor, range, [
        `\${${nextNumber(body)}:`,
        range.from === range.to ? filler : enclosed(body, range),
        '}'
      ])
    );
  };
}

/**
 * Turns the selection into a field with two choices: the selected text (or
 * `first` if there is none) and `filler`.
 */
export function makeChoice(first: string, filler: string): StateCommand {
  return editor => {
    const body = editor.state.doc.toString();
    const range = target(editor.state);
    const written = body.slice(range.from, range.to);
    const [, number, inner] = /^\$\{([1-9]\d*):([^]*)\}$/.exec(written) ?? [];
    const text = inner ?? written;
    if (marksOf(text).length) {
      return false;
    }
    const choice = text
      .replace(ESCAPE, escape => escape[1])
      .replace(/[\\,|]/g, '\\$&');
    const open = `\${${number ?? nextNumber(body)}|${choice || first},`;
    return surround(editor, range, [open, filler, '|}']);
  };
}

/** Puts a variable in place of the selection. */
export function insertVariable(name: string): StateCommand {
  return editor => {
    const { doc, selection } = editor.state;
    const range = widen(doc.toString(), selection.main);
    const at = selection.main.empty ? { from: range.to, to: range.to } : range;
    return surround(editor, at, [`\${${name}}`, '', '']);
  };
}

/** Moves the final stop to the cursor. */
export const endHere: StateCommand = ({ state, dispatch }) => {
  const body = state.doc.toString();
  const { head } = state.selection.main;
  const at = widen(body, { from: head, to: head }).to;
  const stop = /\d/.test(body[at] ?? '') ? '${0}' : '$0';
  const old = marksOf(body).filter(({ from, to }) =>
    /^\$(0|\{0\})$/.test(body.slice(from, to))
  );
  const changes = state.changes([
    ...old.map(({ from, to }) => ({ from, to })),
    { from: at, insert: padding(body, at) + stop }
  ]);
  const selection = EditorSelection.single(changes.mapPos(at, 1));
  dispatch(state.update({ changes, selection, userEvent: 'input' }));
  return true;
};
