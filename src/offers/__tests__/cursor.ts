import { python } from '@codemirror/lang-python';
import { EditorState } from '@codemirror/state';
import { placeAt } from '../../editors/place';
import { situationAt } from '../../editors/situation';
import { magicLanguage } from '../../languages/magics';

/** The end of a cell's text. As in JupyterLab, a Python cell keeps its syntax tree below a magic. */
export function placeOf({
  text,
  language = 'python',
  path = 'a.ipynb',
  isReadOnly = false
}) {
  const state = EditorState.create({
    doc: text,
    selection: { anchor: text.length },
    extensions: [
      language === 'python' ? python() : [],
      EditorState.readOnly.of(isReadOnly)
    ]
  });
  const place = {
    kind: 'code',
    language: magicLanguage(state, () => 'c') ?? language,
    path,
    view: { state },
    editor: { model: { sharedModel: { getSource: () => text } } }
  };
  return placeAt(place, text.length);
}

export function situationOf(cell, occasion = 'tab') {
  return situationAt(placeOf(cell), occasion);
}

/** The query at the `‸`, or at the end. */
export function queryAt(marked: string, language: string) {
  const text = marked.replace('‸', '');
  const position = marked.includes('‸') ? marked.indexOf('‸') : text.length;
  const whole = placeOf({ text, language });
  const { state } = whole.view.state.update({
    selection: { anchor: position }
  });
  const place = { ...whole, view: { state } };
  const situation = situationAt(place, 'tab');
  return { place, position, situation, before: situation.before };
}
