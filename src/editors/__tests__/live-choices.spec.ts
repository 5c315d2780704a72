import { EditorState } from '@codemirror/state';
import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import { overtyped } from '../overtyped';
import { insertionOf } from '../stored';

jest.mock('../../kernel/ask', () => ({
  askKernel: async () => ({
    omitted: 0,
    variables: new Map([
      ['other', { name: 'other', classes: ['DataFrame'], shape: [] }]
    ])
  })
}));

it('lists first the text that the prefix was typed over, so that Tab keeps it', async () => {
  const text = 'load().dropna()';
  const selected = EditorState.create({
    doc: text,
    selection: { anchor: 0, head: text.length },
    extensions: overtyped
  });
  const { state } = selected.update(selected.replaceSelection('h'), {
    userEvent: 'input.type'
  });
  const place = {
    kind: 'code',
    language: 'python',
    view: { state },
    session: { session: { kernel: {} } }
  };
  const head = {
    prefix: 'h',
    body: '${1:$TM_SELECTED_TEXT}.head()',
    choices: { 1: { variables: 'DataFrame' } }
  };
  const [snippet] = readEntries({ head }, { kind: 'user', label: '' }).snippets;
  const range = { from: 0, to: 1 };
  const { template } = insertionOf(snippet, place, new Library(), range);
  const { choices } = await template.overrides[1].choices(new Map(), {
    before: '',
    text
  });
  expect(choices.map(choice => choice.text)).toEqual([text, 'other']);
});
