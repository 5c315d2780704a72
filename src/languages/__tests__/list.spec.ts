import { EditorState } from '@codemirror/state';
import { LANGUAGES, languageOf } from '../list';
import { magicLanguage } from '../magics';
import { mask } from '../mask';
import { isCommonLanguage, languageId, languageIds } from '../names';

it('gives no name and no cell magic to two languages', () => {
  const names = LANGUAGES.flatMap(({ id, spellings }) => [id, ...spellings]);
  const magics = LANGUAGES.flatMap(({ magics }) => magics);
  expect([...new Set(names)]).toEqual(names);
  expect([...new Set(magics)]).toEqual(magics);
});

it('finds each language by each of its spellings', () => {
  for (const language of LANGUAGES) {
    for (const name of [language.id, ...language.spellings]) {
      expect(languageOf(languageId(name.toUpperCase()))).toBe(language);
    }
  }
  expect(languageIds(['py', 'global'])).toEqual([]);
});

it('assumes only strings of a language that it does not know', () => {
  expect(isCommonLanguage('zig')).toBe(false);
  expect(mask(`it's "a" # b`, languageOf('zig'))).toBe(`it's """ # b`);
});

it.each([
  ['%%R -i df\n', 'r'],
  ['\n%%script env bash\n', 'shellscript'],
  ['%%writefile -a x.sql\n', 'file x.sql'],
  ['%%time\n', null],
  ['%%bash', null]
])('finds the language at the end of %j', (doc, language) => {
  const state = EditorState.create({ doc, selection: { anchor: doc.length } });
  expect(magicLanguage(state, path => `file ${path}`)).toBe(language);
});
