/** @jest-environment jsdom */
import { python } from '@codemirror/lang-python';
import { EditorState } from '@codemirror/state';
import { BUILT_IN } from '../../library/builtin/__tests__/set';
import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import { placeOf } from '../../offers/__tests__/cursor';
import { guessesFor } from '../guesses';
import { Inquiry } from '../inquiry';
import { librarySource } from '../library-source';

const library = new Library();
const entries = {
  Load: { prefix: 'read_csv', body: 'a' },
  Start: { prefix: 'csv_rows', body: 'b' },
  'No prefix <csv>': { body: 'c' },
  'Postfix csv': { prefix: 'p', body: 'd', postfix: true },
  'Hidden csv': { body: 'e' },
  'R csv': { body: 'f', scope: 'r' },
  'Comment csv': { body: 'g', when: 'comment' },
  'Row 10': { body: 'h' }
};
library.set('test', readEntries(entries, { kind: 'settings', label: 'test' }));
library.disable(['Hidden csv']);

function guessed(doc: string) {
  const state = EditorState.create({
    doc,
    selection: { anchor: doc.length },
    extensions: python()
  });
  const place = {
    kind: 'code',
    language: 'python',
    path: null,
    view: { state }
  };
  const { query, offers } = new Inquiry(
    [librarySource(library)],
    place,
    'list'
  );
  return guessesFor(library, query, offers).rows;
}

it('adds what is offered here and not listed yet, as escaped text', () => {
  expect(guessed('x = csv').map(({ html }) => html)).toEqual([
    'read_<mark>csv</mark> <span class="jp-tabstops-List-reason">Load</span>',
    'No prefix &lt;<mark>csv</mark>&gt;'
  ]);
});

it('guesses in a comment only what is meant for one', () => {
  expect(guessed('# csv').map(({ offer }) => offer.label)).toEqual([
    'Comment csv'
  ]);
});

it.each(['df.csv', '"csv', 'import csv', '?csv', 'def csv', 'x = 10', 'n', ''])(
  'guesses nothing at %j',
  text => expect(guessed(text)).toEqual([])
);

describe('with the built-ins', () => {
  const builtIns = new Library();
  builtIns.set('built-in', BUILT_IN);
  const inquire = (text: string, language?: string) =>
    new Inquiry([librarySource(builtIns)], placeOf({ text, language }), 'list');

  it.each([
    ['«remove duplicates»', 'Drop duplicate rows'],
    ['clean = «get rid of rows with NaN»', 'Drop missing values'],
    ['«line plot»', 'Line plot'],
    ['«convert to int»', "Change a column's type"],
    ['«for loop»', 'For loop'],
    ['«t-test»', 't-test'],
    ['if a and «duplicates»', 'Drop duplicate rows']
  ])('replaces the marked words of %j by %s', (marked, name) => {
    const { query, offers } = inquire(marked.replace(/[«»]/g, ''));
    const [{ offer }] = guessesFor(builtIns, query, offers).rows;
    expect(offer.snippet.name).toBe(name);
    expect(offer.from).toBe(marked.indexOf('«'));
  });

  it('takes no more of a sentence than a name has', () => {
    const { query, offers } = inquire('Here is a task list', 'markdown');
    const [first, ...rest] = guessesFor(builtIns, query, offers).rows;
    expect(first.offer).toMatchObject({
      snippet: { name: 'Task list' },
      from: 'Here is a '.length
    });
    expect(rest.filter(({ offer }) => offer.from < 15)).toEqual([]);
  });

  it("leaves out a last word's prefix if the other words are against it", () => {
    const names = (text: string) =>
      inquire(text).offers.map(({ snippet }) => snippet.name);
    expect(names('count value')).toEqual(['Count values']);
    expect(names('missing value')).not.toContain('Count values');
  });
});
