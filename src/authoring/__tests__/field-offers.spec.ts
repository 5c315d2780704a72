import {
  CHOICE_KIND_NAMES,
  CHOICE_KINDS,
  choiceKindOf
} from '../../library/choices';
import { choices } from '../../library/keys/choices';
import { draftOf, entryOf, withOptions } from '../draft';
import { fieldNumbers, fieldTexts, withKind } from '../field-offers';

const savedFor = offer =>
  entryOf({ ...draftOf('', {}), choices: { 1: offer } }, {}).choices;

it.each(CHOICE_KIND_NAMES)(
  'reads what the form saves for the kind %s',
  kind => {
    const offer = { kind, text: 'sales' };
    const saved = savedFor(offer);
    expect(choiceKindOf(choices.read(saved)[1])).toBe(kind);
    expect(draftOf('', { choices: saved }).choices).toEqual({ 1: offer });
  }
);

it.each(['variables', 'columns', 'complete'])(
  'lists nothing for %s without a kernel',
  async kind => {
    const context = { selection: '', fillIn: text => text };
    expect(
      await CHOICE_KINDS[kind].list({ [kind]: 'df' }, context)
    ).toBeUndefined();
  }
);

it('takes one kind from a value with the keys of several', () => {
  expect(choiceKindOf({ columns: 'a', variables: 'b' })).toBe('variables');
  expect(choiceKindOf({ variables: 'b', complete: 'c' })).toBe('complete');
  expect(choiceKindOf({ list: [], columns: 'a' })).toBe('columns');
});

it('names every kind when a value fits none', () => {
  expect(() => choices.read({ 1: { list: ['a'] } })).toThrow(
    '"choices" must give each field number a list of strings, {"variables": "DataFrame"}, {"columns": "$1"}, {"values": "$2", "of": "$1"}, {"files": ["*.csv"]} or {"complete": "text"}'
  );
});

it.each([
  { columns: ['$1', '$2'] },
  { columns: '$1', kind: 'text', several: true },
  { variables: 'DataFrame', several: true },
  { values: '$2', of: '$1', several: true },
  { files: ['*.csv', '*.tsv'] },
  { files: true }
])('reads %j, and saves it again from the form', wanted => {
  expect(choices.read({ 1: wanted })).toEqual({ 1: wanted });
  const { choices: offers } = draftOf('', { choices: { 1: wanted } });
  expect(savedFor(offers[1])).toEqual({ 1: wanted });
});

it.each([
  [{ columns: [] }, '"choices" must give'],
  [{ columns: '$1', several: 'yes' }, '"several" of field 1 must be true'],
  [{ values: '$2', of: 1 }, '"values" of field 1 must name a column'],
  [{ files: false }, '"files" of field 1 must be true, or'],
  [{ files: true, several: true }, 'does not go with "files"']
])('says what is wrong with %j', (wanted, message) => {
  expect(() => choices.read({ 1: wanted })).toThrow(message);
});

it('saves a further key only while it is set', () => {
  const plain = withKind(undefined, 'columns', '2');
  const numbers = withOptions(plain, { kind: 'number' });
  expect(savedFor(numbers)).toEqual({ 1: { columns: '$1', kind: 'number' } });
  expect(withOptions(numbers, { kind: 'any' })).toStrictEqual(plain);
});

it('keeps only a written text when the kind changes', () => {
  const variables = withKind(undefined, 'variables', '2');
  expect(withKind(variables, 'columns', '2').text).toBe('$1');
  expect(withKind({ ...variables, text: 'x' }, 'columns', '2').text).toBe('x');
});

it('starts an offer from an earlier field, and never from its own', () => {
  const texts = (kind: 'columns' | 'values') =>
    ['1', '2', '4'].map(field => withKind(undefined, kind, field).text);
  expect(texts('columns')).toEqual(['', '$1', '$1']);
  expect(texts('values')).toEqual(['', '$1', '$3']);
});

it('knows the text that each field starts with', () => {
  const texts = fieldTexts(draftOf('', { body: '$1 ${1:df}[${2|a,b|}] $3' }));
  expect(['1', '2', '3'].map(field => texts.get(field))).toEqual([
    'df',
    'a',
    ''
  ]);
});

it('has a row for each field in the body or with choices', () => {
  const entry = { body: '$10 $2 $2 $0 $USER', choices: { 3: ['a'] } };
  expect(fieldNumbers(draftOf('', entry))).toEqual(['2', '3', '10']);
});
