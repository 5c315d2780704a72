import { Compartment, Prec, type StateCommand } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { CommandRegistry } from '@lumino/commands';
import React, {
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState
} from 'react';
import { smallestEdit } from '../../base/smallest-edit';
import { trans } from '../../base/translation';
import type { Range } from '../../template/range';
import { bodyMarks, pointedMark, suggestionMarks } from './body-marks';
import { cellLines } from './cell-marks';
import type { Suggestion } from '../../authoring/suggestions/suggestions';
import { escapeBody } from '../../fields/capture';
import { type PaneProps, useCodeEditor } from './code-editor';
import { Action } from './controls';
import {
  endHere,
  insertVariable,
  makeChoice,
  makeField
} from '../../fields/authoring';
import { linkRecommended, linksAt } from '../../authoring/suggestions/links';
import { LinkList } from './link-list';
import { isUnknown } from '../../authoring/warnings';

const marking = new Compartment();

/** Scrolls the editor, and nothing around it, until one of these places shows. */
function reveal(view: EditorView, places: readonly Range[]): void {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const lines = places.map(({ from }) =>
    view.lineBlockAt(Math.min(from, view.state.doc.length))
  );
  const isShown = lines.some(
    ({ top, bottom }) => top >= scrollTop && bottom <= scrollTop + clientHeight
  );
  if (lines.length && !isShown) {
    const [{ top, height }] = lines;
    view.scrollDOM.scrollTop = top - Math.max(0, clientHeight - height) / 2;
  }
}

/** The editor for the body, and below it the buttons that write its syntax. */
export function BodyEditor({
  context,
  edit,
  language,
  pointed
}: PaneProps & { readonly pointed: Suggestion | null }): JSX.Element {
  const { body, format, cells, imports } = edit.draft;
  const [, onSelect] = useReducer((count: number) => count + 1, 0);
  const [showsVariables, setShowsVariables] = useState(false);
  const [pointedLink, setPointedLink] = useState<number | null>(null);
  // The editor keeps its first key bindings, but the language may change.
  const link = useRef(linkRecommended(language));
  link.current = linkRecommended(language);
  const field = makeField(trans.__('name'));
  const { container, editor } = useCodeEditor(context, {
    label: trans.__('Body'),
    language,
    tabFocusable: true,
    text: body,
    extensions: () => [
      marking.of([]),
      placeholder(trans.__('The text to insert')),
      Prec.high(
        keymap.of([
          {
            key: 'Mod-e',
            preventDefault: true,
            run: view =>
              edit.draft.format === 'lsp' && (link.current(view) || field(view))
          }
        ])
      ),
      EditorView.updateListener.of(update => {
        if (update.docChanged) {
          edit.update({ body: update.state.doc.toString() });
        } else if (update.selectionSet) {
          onSelect();
        }
      })
    ]
  });
  const view = editor?.editor;
  useLayoutEffect(() => {
    if (view && view.state.doc.toString() !== edit.draft.body) {
      view.dispatch({
        changes: smallestEdit(view.state.doc.toString(), edit.draft.body)
      });
    }
  }, [view, body]);
  const links = useMemo(
    () => (view && format === 'lsp' ? linksAt(view.state, language) : null),
    [view?.state.doc, view?.state.selection, format, language]
  );
  const framed = pointedLink === null ? null : links?.places[pointedLink];
  useLayoutEffect(() => {
    const marks = EditorView.outerDecorations.compute(['doc'], state =>
      bodyMarks(state, format, mark => isUnknown(mark, context))
    );
    const doc = view?.state.doc;
    view?.dispatch({
      effects: marking.reconfigure([
        marks,
        cells ? cellLines : [],
        EditorView.outerDecorations.of(({ state }) =>
          pointedMark(state.doc === doc ? framed : null)
        ),
        edit.suggestions ? suggestionMarks(edit.suggestions, pointed) : []
      ])
    });
  }, [view, format, cells, imports, pointed, framed]);
  useLayoutEffect(() => {
    if (view) {
      reveal(view, framed ? [framed] : (pointed?.bodyRanges ?? []));
    }
  }, [pointed, pointedLink]);

  const tool = (label: string, title: string, command: StateCommand) => (
    <Action
      key={label}
      title={title}
      onClick={() => {
        view?.focus();
        setShowsVariables(false);
        return view && command(view);
      }}
    >
      {label}
    </Action>
  );
  const variables = [
    [trans.__('Selected text'), 'TM_SELECTED_TEXT'],
    [trans.__('Clipboard'), 'CLIPBOARD'],
    [trans.__('File name'), 'TM_FILENAME'],
    [trans.__('Year'), 'CURRENT_YEAR'],
    [trans.__('Month'), 'CURRENT_MONTH'],
    [trans.__('Day'), 'CURRENT_DATE'],
    [trans.__('Comment sign'), 'LINE_COMMENT'],
    ...context.variables().map(name => [name, name])
  ];
  const key = CommandRegistry.formatKeystroke('Accel E');
  const unlinked = links?.recommended.length ?? 0;
  const allowFields = () => {
    view?.focus();
    edit.update({ format: 'lsp', body: escapeBody(body) });
  };

  return (
    <div className="jp-TabstopsForm-pane" data-control="body">
      <div className="jp-TabstopsForm-paneHead">
        <label onClick={() => view?.focus()}>{trans.__('Body')}</label>
        <span className="jp-TabstopsForm-hint jp-TabstopsForm-wayOut">
          {trans.__('Escape leaves the editor')}
        </span>
      </div>
      <div ref={container} className="jp-TabstopsForm-code" />
      <div>
        <div className="jp-TabstopsForm-tools">
          {format === 'lsp' && (
            <>
              {tool(
                trans.__('Make field'),
                trans.__(
                  'Turn the selected text into a field to fill in (%1)',
                  key
                ),
                field
              )}
              {tool(
                trans.__('Make choice'),
                trans.__('Turn the selected text into a list to pick from'),
                makeChoice(trans.__('one'), trans.__('other'))
              )}
              {tool(
                trans.__('End here'),
                trans.__('Leave the cursor here after the last field'),
                endHere
              )}
              <Action
                aria-expanded={showsVariables}
                title={trans.__('Insert a value that is filled in for you')}
                onClick={() => setShowsVariables(!showsVariables)}
              >
                {trans.__('Variable…')}
              </Action>
            </>
          )}
          {format === 'plain' && (
            <Action onClick={allowFields}>{trans.__('Allow fields')}</Action>
          )}
          {format === 'codemirror' && (
            <span className="jp-TabstopsForm-hint">
              {trans.__('A field is written %1.', '${name}')}
            </span>
          )}
        </div>
        {showsVariables && format === 'lsp' && (
          <div className="jp-TabstopsForm-tools">
            {variables.map(([label, name]) =>
              tool(label, `$${name}`, insertVariable(name))
            )}
          </div>
        )}
        <div role="status">
          {links ? (
            <div className="jp-TabstopsForm-message" data-level="info">
              <span>
                {unlinked
                  ? trans._n(
                      'The same “%2” appears once more.',
                      'The same “%2” appears %1 more times.',
                      unlinked,
                      links.text
                    )
                  : trans.__('Each ticked place follows the field.')}
              </span>
              {unlinked > 0 &&
                tool(
                  trans._n('Link it', 'Link them', unlinked),
                  trans.__('Typing in the field changes all of them (%1)', key),
                  link.current
                )}
            </div>
          ) : (
            format === 'lsp' && (
              <div className="jp-TabstopsForm-hint">
                {trans.__(
                  'Select what differs each time, and make it a field (%1).',
                  key
                )}
              </div>
            )
          )}
        </div>
        {view && links && (
          <LinkList
            links={links}
            run={command => command(view)}
            onPoint={setPointedLink}
          />
        )}
      </div>
    </div>
  );
}
