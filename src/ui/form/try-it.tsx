import { Compartment, Prec, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap
} from '@codemirror/view';
import React, { useEffect, useLayoutEffect, useRef } from 'react';
import type { Insertion } from '../../editors/insertion';
import { keysOf } from '../../editors/keys';
import type { Place } from '../../editors/place';
import { reportFailedAction } from '../../base/failures';
import { activeField } from '../../fields/status';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { CommandIDs } from '../../tokens';
import { trans } from '../../base/translation';
import { previewMarks } from './body-marks';
import { cellsAsCells } from './cell-marks';
import { leave, type PaneProps, useCodeEditor } from './code-editor';
import { useSignal } from './context';
import { Action } from './controls';
import { finished } from '../../authoring/draft';
import { typedInsertion, wholeInsertion } from '../../completion/trial';

const look = new Compartment();
const showPreview = StateEffect.define<DecorationSet>();

/** The marks of the preview, or `null` once the editor holds anything else. */
const previewing = StateField.define<DecorationSet | null>({
  create: () => null,
  update: (marks, { effects, docChanged }) =>
    effects.find(effect => effect.is(showPreview))?.value ??
    (docChanged ? null : marks),
  provide: field =>
    EditorView.outerDecorations.from(field, marks => marks ?? Decoration.none)
});

/** Shows a preview while the snippet is written, and expands it when asked. */
export function TryIt({ context, edit, language }: PaneProps): JSX.Element {
  const { editors } = context;
  const { body, format, postfix, match, prefix, cells } = edit.draft;
  const latest = useRef(language);
  latest.current = language || 'plaintext';
  useSignal(editors.fieldsChanged);

  const fill = (view: EditorView, text: string, marks?: DecorationSet) =>
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      selection: { anchor: text.length },
      effects: marks && showPreview.of(marks)
    });
  const expand = async (
    view: EditorView,
    find: (place: Place) => Insertion | null | Promise<Insertion | null>
  ) => {
    const place = { ...editors.placeOf(view)!, session: context.session() };
    try {
      const insertion = await find(place);
      return !!insertion && (await editors.insert(place, insertion));
    } catch (error) {
      reportFailedAction(trans.__('The snippet could not be tried.'), error);
      return false;
    }
  };
  const start = (view: EditorView) => {
    const { draft, entry } = edit;
    const [word = ''] = finished(draft.prefix);
    editors.end(editors.placeOf(view)!.editor);
    fill(view, draft.postfix ? `values.${word}` : '');
    view.focus();
    // Postfix snippets and those with `match` need the user to type some text
    // first.
    if (!draft.postfix && !draft.match) {
      void expand(view, place => wholeInsertion(entry, place));
    }
  };
  const onTab = (view: EditorView) => {
    void expand(view, place => typedInsertion(edit.entry, place)).then(
      expanded => expanded || leave(view)
    );
    return true;
  };

  const { container, editor } = useCodeEditor(context, {
    label: trans.__('Try it'),
    language,
    tabFocusable: false,
    text: '',
    extensions: () => [
      previewing,
      look.of([]),
      Prec.high(keymap.of([{ key: 'Tab', run: onTab }])),
      EditorView.domEventHandlers({
        mousedown: ({ button }, view) =>
          !button && !!view.state.field(previewing) && (start(view), true)
      })
    ]
  });
  const view = editor?.editor;
  useEffect(() => {
    if (editor) {
      editors.adopt(editor, () => latest.current);
    }
  }, [editor]);
  useLayoutEffect(() => {
    if (view) {
      const { text, stops } = preview(parse(body, format));
      editors.end(editor);
      fill(view, text, previewMarks(stops));
    }
  }, [view, body, format]);
  useLayoutEffect(() => {
    view?.dispatch({ effects: look.reconfigure(cells ? cellsAsCells : []) });
  }, [view, cells]);

  const field = view && activeField(view.state);
  const [word] = finished(prefix);
  const key = (command: string, say: (keys: string) => string) =>
    keysOf(context.commands, command).slice(0, 1).map(say);
  const hint = field
    ? [
        trans.__('Field %1 of %2. Type over it.', field.position, field.count),
        ...key(CommandIDs.nextOrExit, keys => trans.__('%1 goes on.', keys)),
        ...key(CommandIDs.exit, keys => trans.__('%1 ends.', keys))
      ].join(' ')
    : !word
      ? trans.__('Nothing that you type here is saved.')
      : postfix
        ? trans.__('Type an expression and “.%1” here, then press Tab.', word)
        : match
          ? trans.__('Type matching text and “%1” here, then press Tab.', word)
          : trans.__('Or type “%1” here, and press Tab.', word);

  return (
    <div className="jp-TabstopsForm-pane">
      <div className="jp-TabstopsForm-paneHead">{trans.__('Result')}</div>
      <div ref={container} className="jp-TabstopsForm-code" />
      <div>
        <div className="jp-TabstopsForm-tools">
          <Action onClick={() => view && start(view)}>
            {trans.__('Try it')}
          </Action>
        </div>
        <div className="jp-TabstopsForm-hint">{hint}</div>
      </div>
    </div>
  );
}
