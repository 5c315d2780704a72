// Writes the tables of docs/reference/built-in.md from the built-in snippets and the maths
// set, and keeps the text around them. With --check, it only says whether the page is current.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { format } from 'prettier';
import { REPOSITORY } from './processes.mjs';

const PAGE = join(REPOSITORY, 'docs/reference/built-in.md');
const TABLE = /^\| (?:Prefix|Type) .*\n(?:\|.*\n)*/gm;
/** In the order of the page. */
const LANGUAGES = ['python', 'sql', 'r', 'julia', 'markdown'];

function loadSource() {
  const outfile = join(REPOSITORY, 'build/built-in.cjs');
  buildSync({
    stdin: {
      contents: [
        ...LANGUAGES.map(
          name => `export { TOPICS as ${name} } from './builtin/${name}';`
        ),
        "export { TOPICS as maths } from './maths/topics';",
        "export * from './maths/patterns';",
        "export * from '../template/layout';",
        "export * from '../template/parse';",
        "export * from '../template/preview';"
      ].join('\n'),
      resolveDir: join(REPOSITORY, 'src/library')
    },
    bundle: true,
    platform: 'node',
    packages: 'external',
    outfile
  });
  return createRequire(import.meta.url)(outfile);
}

const source = loadSource();

/** By `match`: a sample of what is typed before the prefix, and the group that it gives. */
const SAMPLES = new Map([
  [source.GROUP, ['(a+b)', 'a+b']],
  [source.TERM, ['2x', '2x']],
  [source.SYMBOL, ['x', 'x']],
  ['\\\\le', ['<=']]
]);

/** Code in a table's cell. Markdown has no way to put a backslash before a bar there. */
function code(text) {
  return text.includes('\\|')
    ? `<code>${text.replaceAll('\\', '&#92;').replaceAll('|', '&#124;')}</code>`
    : `\`${text.replaceAll('|', '\\|')}\``;
}

function table(head, rows) {
  return [head, head.map(() => '-'), ...rows]
    .map(cells => `| ${cells.join(' | ')} |\n`)
    .join('');
}

function snippetRow([name, { prefix, description, postfix, alsoPostfix }]) {
  const starts = postfix ? ['.'] : alsoPostfix ? ['', '.'] : [''];
  const typed = starts.flatMap(start =>
    [prefix].flat().map(each => code(start + each))
  );
  return [typed.join(', '), name, description];
}

function mathsRow([prefix, name, body, match]) {
  const [before = '', group = null] = SAMPLES.get(match) ?? [];
  const { text } = source.layout(source.parse(body), {
    ...source.NOWHERE,
    variable: variable => (variable === 'MATCH_1' ? group : null)
  });
  return [code(before + prefix), name, code(text.replace(/\s+/g, ' ').trim())];
}

const tables = [
  ...LANGUAGES.flatMap(name => source[name]).map(({ entries }) =>
    table(
      ['Prefix', 'Name', 'What it does'],
      Object.entries(entries).map(snippetRow)
    )
  ),
  ...Object.values(source.maths).map(rows =>
    table(['Type', 'Name', 'Gives'], rows.map(mathsRow))
  )
];
const page = readFileSync(PAGE, 'utf8');
if (page.match(TABLE)?.length !== tables.length) {
  throw new Error(
    `${PAGE} needs ${tables.length} tables, one for each topic. Start a new one with the line "| Prefix |", or for maths "| Type |".`
  );
}
const current = await format(
  page.replace(TABLE, () => tables.shift()),
  { parser: 'markdown' }
);
if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, current);
} else if (current !== page) {
  console.error(`${PAGE} is out of date. Run: npm run docs:built-in`);
  process.exitCode = 1;
}
