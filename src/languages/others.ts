import { DEFAULT, HASH, MARKUP } from './default';
import type { Language } from './language';
import { lexer, openCode, quoted } from './mask';

const C_BLOCK = { open: '/*', close: '*/' };

const C_COMMENT = '/\\*[^]*?(?:\\*/|$)';
const QUOTES = [quoted('"', 'line'), quoted("'", 'line')];

// Below a cell magic the syntax tree is the kernel's, so those languages need a lexer.
const SCRIPT = { comments: HASH, lexer: lexer('(?<!\\S)#.*', ...QUOTES) };

/** The languages of which we know too little to fill a file. */
export const others: readonly Language[] = [
  { id: 'bibtex', spellings: ['bib'] },
  { id: 'c' },
  { id: 'coffeescript', spellings: ['coffee'] },
  { id: 'cpp', spellings: ['c++', 'cxx'] },
  { id: 'csharp', spellings: ['c#', 'cs'] },
  { id: 'css' },
  { id: 'dockerfile', spellings: ['docker'] },
  { id: 'fsharp', spellings: ['f#'] },
  { id: 'go', spellings: ['golang'] },
  {
    id: 'html',
    spellings: ['htm', 'html.basic'],
    magics: ['html'],
    comments: MARKUP,
    isProse: true
  },
  { id: 'ini', spellings: ['properties', 'properties files'] },
  { id: 'java' },
  {
    id: 'javascript',
    spellings: ['js', 'node', 'nodejs'],
    magics: ['javascript', 'js', 'node'],
    comments: { line: '//', block: C_BLOCK },
    lexer: lexer(`//.*|${C_COMMENT}`, ...QUOTES, quoted('`', 'lines')),
    interpolated: (string: string) =>
      string.startsWith('`') ? openCode(string, /\\.|(\$\{)/g, '{}') : null
  },
  { id: 'javascriptreact', spellings: ['jsx', 'js.jsx'] },
  { id: 'json' },
  { id: 'kotlin' },
  { id: 'lua' },
  { id: 'makefile', spellings: ['make'] },
  { id: 'matlab', spellings: ['octave'] },
  { id: 'objective-c', spellings: ['objc'] },
  { id: 'perl', magics: ['perl'], ...SCRIPT },
  { id: 'php' },
  {
    id: 'plaintext',
    spellings: ['text', 'txt', 'plain', 'plain text'],
    isProse: true
  },
  { id: 'powershell', spellings: ['ps1', 'pwsh'] },
  { id: 'pug', spellings: ['jade'] },
  { id: 'restructuredtext', spellings: ['rst'], isProse: true },
  { id: 'ruby', spellings: ['rb'], magics: ['ruby'], ...SCRIPT },
  { id: 'rust', spellings: ['rs'] },
  { id: 'sas' },
  { id: 'scala' },
  {
    id: 'shellscript',
    spellings: ['bash', 'sh', 'shell', 'zsh', 'shell script'],
    magics: ['bash', 'sh', 'zsh', 'shell', 'sx', 'system', '!'],
    ...SCRIPT
  },
  {
    id: 'sql',
    spellings: [
      'mysql',
      'postgresql',
      'sqlite',
      'plsql',
      'ms sql',
      'mariadb sql'
    ],
    magics: ['sql', 'sparksql', 'bigquery', 'duckdb'],
    comments: { line: '--', block: C_BLOCK },
    lexer: lexer(`--.*|${C_COMMENT}`, ...QUOTES)
  },
  { id: 'stata' },
  { id: 'swift' },
  { id: 'typescript', spellings: ['ts'] },
  { id: 'typescriptreact', spellings: ['tsx'] },
  { id: 'xml', magics: ['svg'], comments: MARKUP },
  { id: 'yaml', spellings: ['yml'] }
].map(known => ({ ...DEFAULT, ...known }));
