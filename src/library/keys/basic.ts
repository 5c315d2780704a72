// The keys for which every snippet has a value, even if its entry leaves them out.
import { FORMATS, type Format } from '../../template/tree';
import { trans } from '../../base/translation';
import { languageIds } from '../../languages/names';
import { EntryFault, type EntryKey, readTexts, withoutBlanks } from './key';

function readLines(value: unknown, key: string): string {
  return readTexts(value, key).join('\n').replace(/\r\n?/g, '\n');
}

function readWords(value: unknown, key: string): readonly string[] {
  const list = readTexts(value, key);
  return withoutBlanks(
    list.flatMap(text => text.split(',').map(word => word.trim()))
  );
}

export const prefix = {
  read: (value, key) =>
    withoutBlanks(readTexts(value, key).map(text => text.trimStart())),
  write: prefixes => (prefixes.length > 1 ? prefixes : prefixes[0]),
  control: () => ({
    kind: 'words',
    savedAs: 'word or list',
    label: trans.__('Prefixes'),
    placeholder: trans.__('What you type before Tab')
  })
} satisfies EntryKey<readonly string[]>;

export const body = {
  read: readLines,
  write: text => text.split('\n'),
  control: () => ({ kind: 'body' })
} satisfies EntryKey<string>;

export const description = {
  read: readLines,
  write: text => text || undefined,
  control: () => ({ kind: 'prose', label: trans.__('Description') })
} satisfies EntryKey<string>;

export const scope = {
  read: (value, key) => languageIds(readWords(value, key)),
  write: languages => languages.join(',') || undefined,
  control: () => ({
    kind: 'words',
    savedAs: 'joined by commas',
    label: trans.__('Languages'),
    placeholder: trans.__('All languages')
  })
} satisfies EntryKey<readonly string[]>;

export const format = {
  read(value) {
    const known = FORMATS.find(name => name === (value ?? 'lsp'));
    if (!known) {
      throw new EntryFault(
        trans.__('"format" must be "lsp", "codemirror" or "plain"')
      );
    }
    return known;
  },
  write: name => (name === 'lsp' ? undefined : name),
  control: () => ({
    kind: 'select',
    label: trans.__('Syntax of the body'),
    options: {
      lsp: trans.__('Standard, as in VS Code'),
      codemirror: trans.__('CodeMirror'),
      plain: trans.__('Plain text, with no fields')
    }
  })
} satisfies EntryKey<Format>;

export const tags = {
  read: readWords,
  write: list => (list.length ? list : undefined),
  control: () => ({ kind: 'words', savedAs: 'list', label: trans.__('Tags') })
} satisfies EntryKey<readonly string[]>;
