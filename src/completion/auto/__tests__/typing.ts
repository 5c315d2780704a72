import { closeBrackets } from '@codemirror/autocomplete';
import { deepStrictEqual } from 'node:assert';
import type { Transaction } from '@codemirror/state';
import {
  type Action,
  Desk,
  Escape,
  insert,
  Tab
} from '../../../fields/__tests__/desk';
import { readEntries } from '../../../library/entries';
import { Library } from '../../../library/library';
import { mathsSet } from '../../../library/maths';
import { closers } from '../../../editors/closers';
import { overtyped } from '../../../editors/overtyped';
import { Endings } from '../expansions';
import { Typist } from '../typist';

export function libraryOf(
  entries: Record<string, object> = {},
  kind = 'settings'
) {
  const library = new Library();
  const own = Object.entries(entries).map(([prefix, entry]) => [
    prefix,
    { prefix, auto: true, ...entry }
  ]);
  library.set('own', readEntries(Object.fromEntries(own), { kind, label: '' }));
  library.set('maths', mathsSet());
  return library;
}

/** Types a key at a time, with `⇥` for Tab and `⎋` for Escape, and gives the text with its cursors. */
export function typeIn(
  library: Library,
  language: string,
  marked: string,
  ...actions: Action[]
) {
  const desk = new Desk(marked, {
    extensions: [overtyped, closers, closeBrackets()]
  });
  const place = { kind: 'file', language, path: null, view: desk };
  const typist = new Typist(desk, new Endings(library), {
    library,
    editors: {
      placeOf: () => place,
      insert: (_, insertion) => insert('', insertion)(desk)
    }
  });
  const { dispatch } = desk;
  desk.dispatch = (tr: Transaction) => {
    dispatch(tr);
    if (tr.docChanged) {
      typist.follow(tr, tr.isUserEvent('input.type'));
    }
  };
  for (const action of actions.flatMap(each =>
    typeof each === 'string' ? [...each] : each
  )) {
    desk.do(action === '⇥' ? Tab : action === '⎋' ? Escape : action);
    typist.act();
  }
  deepStrictEqual([...desk.failures, ...library.problems], []);
  return desk.marked;
}
