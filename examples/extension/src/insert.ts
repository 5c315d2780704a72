import type { CodeEditor } from '@jupyterlab/codeeditor';
import { type ITabstops, SnippetBuilder } from 'jupyterlab-tabstops';

type Insert = (
  tabstops: ITabstops,
  editor: CodeEditor.IEditor
) => Promise<boolean>;

/** A body from the builder. */
export const insertPlot: Insert = (tabstops, editor) => {
  const body = new SnippetBuilder()
    .variable('TM_SELECTED_TEXT', inner => inner.placeholder('df'))
    .text('.plot.')
    .choice(['line', 'bar'])
    .text('(')
    .placeholder(inner => inner.text('title="').placeholder('$x$').text('"'))
    .text(')')
    .finalStop();
  return tabstops.insert(editor, body.toString());
};

/** Fields given by number. */
export const insertSetting: Insert = (tabstops, editor) => {
  return tabstops.insert(editor, '$1 = os.getenv("$1", "$2")', {
    fields: {
      1: {
        default: ({ language }) => `${language}_home`,
        transform: text => text.toUpperCase()
      },
      2: { choices: async fields => [`/opt/${fields.get(1)}`, '.'] }
    }
  });
};

/** Edit groups. */
export const insertAssignment: Insert = (tabstops, editor) => {
  return tabstops.insert(editor, {
    text: 'cost = 0; print(f"${cost}")',
    groups: [
      {
        ranges: [
          { offset: 0, length: 4 },
          { offset: 20, length: 4 }
        ]
      },
      { ranges: [{ offset: 7, length: 1 }] }
    ],
    end: 26
  });
};

/** CodeMirror's syntax. */
export const insertLoop: Insert = (tabstops, editor) => {
  return tabstops.insert(editor, 'for ${item} in ${items}:\n\tprint(${item})', {
    format: 'codemirror'
  });
};
