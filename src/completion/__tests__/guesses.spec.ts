/** @jest-environment jsdom */
import { python } from '@codemirror/lang-python';
import { EditorState } from '@codemirror/state';
import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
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
