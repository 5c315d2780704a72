import { indentUnit } from '@codemirror/language';
import {
  Annotation,
  type ChangeSpec,
  EditorSelection,
  EditorState,
  type Extension,
  type StateCommand,
  type Transaction,
  type TransactionSpec
} from '@codemirror/state';
import * as Y from 'yjs';
import { expansionAt } from '../../editors/pieces';
import type { Insertion, Replacing } from '../../editors/insertion';
import { parse } from '../../template/parse';
import { exit, nextOrExit, previous } from '../commands';
import { expansionOf, fieldController } from '../state';

const synced = Annotation.define<true>();

/** Splits a text in which `‸` is a cursor and `«…»` a selection. */
function unmark(marked: string) {
  const ranges = [];
  let doc = '';
  let anchor = 0;
  for (const character of marked) {
    if (character === '«') {
      anchor = doc.length;
    } else if (character === '»' || character === '‸') {
      ranges.push(
        EditorSelection.range(
          character === '»' ? anchor : doc.length,
          doc.length
        )
      );
    } else {
      doc += character;
    }
  }
  return { doc, selection: EditorSelection.create(ranges) };
}

/** A bare editor state, tied to a real Yjs text and undo manager as JupyterLab ties it. */
export class Desk {
  state: EditorState;
  failures: unknown[] = [];
  /** The last transaction that changed the text. */
  last?: Transaction;
  readonly shared = new Y.Doc().getText();
  readonly history = new Y.UndoManager(this.shared, {
    trackedOrigins: new Set([this]),
    captureTimeout: 0
  });

  constructor(
    marked = '‸',
    { autoExit = true, extensions = [] as Extension } = {}
  ) {
    const { doc, selection } = unmark(marked);
    this.shared.doc.transact(() => this.shared.insert(0, doc), 'other');
    this.state = EditorState.create({
      doc,
      selection,
      extensions: [
        EditorState.allowMultipleSelections.of(true),
        indentUnit.of('    '),
        extensions,
        fieldController({
          author: tr =>
            this.history.undoing
              ? 'undo'
              : this.history.redoing
                ? 'redo'
                : tr.annotation(synced)
                  ? 'other'
                  : 'user',
          autoExit: () => autoExit,
          failed: error => this.failures.push(error)
        })
      ]
    });
    this.shared.observe((event, { origin }) => {
      if (origin !== this) {
        let at = 0;
        const changes = event.delta.map(
          ({ insert = '', delete: count = 0, retain = 0 }) => ({
            from: (at += retain),
            to: (at += count),
            insert: insert as string
          })
        );
        this.apply({ changes, annotations: synced.of(true) });
      }
    });
  }

  dispatch = (tr: Transaction) => {
    this.state = tr.state;
    if (tr.docChanged) {
      this.last = tr;
    }
    if (tr.docChanged && !tr.annotation(synced)) {
      this.shared.doc.transact(
        () =>
          tr.changes.iterChanges((from, to, start, _end, text) => {
            this.shared.delete(start, to - from);
            this.shared.insert(start, text.toString());
          }),
        this
      );
    }
  };

  apply(...specs: TransactionSpec[]) {
    this.dispatch(this.state.update(...specs));
  }

  get text() {
    return this.state.doc.toString();
  }

  get expansion() {
    return expansionOf(this.state);
  }

  get marked() {
    let { text } = this;
    for (const { from, to } of [...this.state.selection.ranges].reverse()) {
      text =
        text.slice(0, from) +
        (from === to ? '‸' : `«${text.slice(from, to)}»`) +
        text.slice(to);
    }
    return text;
  }

  /** Does each action. A string is typed, a character at a time. */
  do(...actions: Action[]) {
    for (const action of actions) {
      if (typeof action === 'string') {
        [...action].forEach(character => paste(character)(this));
      } else {
        action(this);
      }
    }
    return this;
  }
}

export type Action = string | StateCommand | ((desk: Desk) => unknown);

export const insert =
  (
    body: string,
    { range, edits, ...more }: Partial<Insertion> & Replacing = {}
  ) =>
  (desk: Desk) =>
    desk.apply(
      expansionAt(
        desk.state,
        {
          template: parse(body),
          target: { kind: 'cursors', range, edits },
          ...more
        },
        NOWHERE,
        () => undefined
      )
    );

const NOWHERE = {
  path: null,
  root: null,
  clipboard: null,
  language: 'python',
  now: new Date(0),
  kernelName: null,
  kernelLanguage: null,
  cellIndex: null
};

export const paste = (text: string) => (desk: Desk) =>
  desk.apply(desk.state.replaceSelection(text), { userEvent: 'input.type' });

/** An edit by the user that leaves the cursor where it is. */
export const edit = (changes: ChangeSpec) => (desk: Desk) =>
  desk.apply({ changes });

/** An edit by someone else. */
export const outside =
  (from: number, to: number, text: string) =>
  ({ shared }: Desk) =>
    shared.doc.transact(() => {
      shared.delete(from, to - from);
      shared.insert(from, text);
    }, 'other');

export const click =
  (anchor: number, head = anchor) =>
  (desk: Desk) =>
    desk.apply({ selection: { anchor, head }, userEvent: 'select.pointer' });

const arrow = (step: number) => (desk: Desk) =>
  desk.apply(
    desk.state.changeByRange(({ from, to }) => ({
      range: EditorSelection.cursor(
        from < to
          ? step < 0
            ? from
            : to
          : Math.max(0, Math.min(desk.text.length, from + step))
      )
    })),
    { userEvent: 'select' }
  );

export const Left = arrow(-1);
export const Right = arrow(1);
export const Tab = nextOrExit;
export const ShiftTab = previous;
export const Escape = exit;
export const Undo = (desk: Desk) => desk.history.undo();
export const Redo = (desk: Desk) => desk.history.redo();

export const Backspace = (desk: Desk) =>
  desk.apply(
    desk.state.changeByRange(({ from, to }) => {
      const start = from < to ? from : Math.max(0, from - 1);
      return {
        changes: { from: start, to },
        range: EditorSelection.cursor(start)
      };
    }),
    { userEvent: 'delete.backward' }
  );

/** Expands a body in an empty editor, acts, and gives the text with its cursors. */
export function play(body: string, ...actions: Action[]) {
  const desk = new Desk().do(insert(body), ...actions);
  expect(desk.failures).toEqual([]);
  return desk.marked;
}
