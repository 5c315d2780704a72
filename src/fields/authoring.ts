// What the buttons below the body do to an `lsp` body.
import {
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type StateCommand
} from '@codemirror/state';
import { inspect } from '../template/inspect';

interface BodyRange {
  readonly from: number;
  readonly to: number;
}

const ESCAPE = /\\[$}\\]/g;
const WORD = /[\p{L}\p{N}_]/u;

interface Repeats {
  readonly index: number;
  readonly text: string;
  readonly spans: readonly BodyRange[];
}

function overlaps(a: BodyRange, b: BodyRange): boolean {
  return a.from < b.to && b.from < a.to;
}

function marksOf(body: string) {
  return inspect(body, 'lsp').marks;
}

/** The stretches of a body that a field may hold, but must not cut. */
function atoms(body: string): BodyRange[] {
  const escapes = [...body.matchAll(ESCAPE)].map(({ index }) => ({
    from: index,
    to: index + 2
  }));
  return [...marksOf(body), ...escapes];
}

function widen(body: string, span: BodyRange): BodyRange {
  return atoms(body)
    .filter(atom => overlaps(atom, span))
    .reduce(
      (wide, atom) => ({
        from: Math.min(wide.from, atom.from),
        to: Math.max(wide.to, atom.to)
      }),
      span
    );
}

/** A backslash to put at an offset, if one before it would escape what follows. */
function padding(body: string, offset: number): string {
  let start = offset;
  while (body[start - 1] === '\\') {
    start--;
  }
  return (offset - start) % 2 ? '\\' : '';
}

/** A stretch of a body, written so that it means the same inside a field. */
function enclosed(body: string, { from, to }: BodyRange): string {
  const kept = atoms(body);
  const text = body.slice(from, to).replace(/[$}]/g, (sign, at: number) => {
    const span = { from: from + at, to: from + at + 1 };
    return kept.some(atom => overlaps(atom, span)) ? sign : `\\${sign}`;
  });
  return text + padding(body, to);
}

function nextNumber(body: string): number {
  return marksOf(body).reduce((n, mark) => Math.max(n, mark.index ?? 0), 0) + 1;
}

/** The selection, or the word at the cursor, without half of any syntax. */
function target(state: EditorState): BodyRange {
  const { main } = state.selection;
  const word = main.empty ? state.wordAt(main.head) : null;
  return widen(state.doc.toString(), word ?? main);
}

/** Replaces a span, and selects the middle of the three new parts. */
function surround(
  { state, dispatch }: Parameters<StateCommand>[0],
  span: BodyRange,
  [open, middle, close]: readonly [string, string, string]
): true {
  const lead = padding(state.doc.toString(), span.from) + open;
  const start = span.from + lead.length;
  dispatch(
    state.update({
      changes: { ...span, insert: lead + middle + close },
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
  const source = field?.index ? body.slice(field.from, field.to) : '';
  const text = /^\$\{\d+:([^]+)\}$/.exec(source)?.[1];
  if (!field?.index || !text) {
    return null;
  }
  const whole = (inside: string, outside = '') =>
    !WORD.test(inside) || !WORD.test(outside);
  const syntax = atoms(body);
  const marks = marksOf(body);
  const spans: BodyRange[] = [];
  for (let at = body.indexOf(text); at >= 0; at = body.indexOf(text, at + 1)) {
    const span = { from: at, to: at + text.length };
    const cut = (atom: BodyRange) =>
      overlaps(atom, span) && (atom.from < span.from || span.to < atom.to);
    if (
      at >= (spans.at(-1)?.to ?? 0) &&
      whole(text[0], body[at - 1]) &&
      whole(text[text.length - 1], body[span.to]) &&
      !marks.some(mark => overlaps(mark, span)) &&
      !syntax.some(cut)
    ) {
      spans.push(span);
    }
  }
  return spans.length ? { index: field.index, text, spans } : null;
}

/** Makes the other occurrences of the text of the field at the cursor follow it. */
export const linkRepeats: StateCommand = ({ state, dispatch }) => {
  const found = repeats(state);
  if (!found) {
    return false;
  }
  const body = state.doc.toString();
  const changes: ChangeSpec = found.spans.map(span => ({
    ...span,
    insert: `${padding(body, span.from)}\${${found.index}}`
  }));
  dispatch(state.update({ changes, userEvent: 'input' }));
  return true;
};

/** Turns the selection into a field. With nothing to take, it holds `filler`. */
export function makeField(filler: string): StateCommand {
  return editor => {
    const body = editor.state.doc.toString();
    const span = target(editor.state);
    const isField = marksOf(body).some(
      mark =>
        mark.kind === 'stop' && mark.from === span.from && mark.to === span.to
    );
    return (
      !isField &&
      surround(editor, span, [
        `\${${nextNumber(body)}:`,
        span.from === span.to ? filler : enclosed(body, span),
        '}'
      ])
    );
  };
}

/** Turns the selection into the first of a field's choices; `filler` is another. */
export function makeChoice(first: string, filler: string): StateCommand {
  return editor => {
    const body = editor.state.doc.toString();
    const span = target(editor.state);
    const source = body.slice(span.from, span.to);
    const [, number, inner] = /^\$\{([1-9]\d*):([^]*)\}$/.exec(source) ?? [];
    const text = inner ?? source;
    if (marksOf(text).length) {
      return false;
    }
    const choice = text
      .replace(ESCAPE, escape => escape[1])
      .replace(/[\\,|]/g, '\\$&');
    const open = `\${${number ?? nextNumber(body)}|${choice || first},`;
    return surround(editor, span, [open, filler, '|}']);
  };
}

/** Puts a variable in place of the selection. */
export function insertVariable(name: string): StateCommand {
  return editor => {
    const { doc, selection } = editor.state;
    const span = widen(doc.toString(), selection.main);
    const at = selection.main.empty ? { from: span.to, to: span.to } : span;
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
