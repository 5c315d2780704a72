// Writes the tables of docs/reference/built-in.md from the built-in snippets, and keeps the
// text around them. With --check, it only says whether the page is current.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { format } from 'prettier';
import { REPOSITORY } from './processes.mjs';

const PAGE = join(REPOSITORY, 'docs/reference/built-in.md');
const TABLE = /^\| Prefix .*\n(?:\|.*\n)*/gm;

/** The topics of all languages, in the order of the page. */
function topics() {
  const languages = ['python', 'sql', 'r', 'julia', 'markdown'];
  const outfile = join(REPOSITORY, 'build/built-in.cjs');
  buildSync({
    stdin: {
      contents: languages
        .map(name => `export { TOPICS as ${name} } from './${name}';`)
        .join('\n'),
      resolveDir: join(REPOSITORY, 'src/library/builtin')
    },
    bundle: true,
    platform: 'node',
    outfile
  });
  const bundle = createRequire(import.meta.url)(outfile);
  return languages.flatMap(name => bundle[name]);
}

function row([name, { prefix, description, postfix, alsoPostfix }]) {
  const starts = postfix ? ['.'] : alsoPostfix ? ['', '.'] : [''];
  const typed = starts.flatMap(start =>
    [prefix].flat().map(each => `\`${start}${each}\``)
  );
  return `| ${typed.join(', ')} | ${name} | ${description} |\n`;
}

const tables = topics().map(
  ({ entries }) =>
    '| Prefix | Name | What it does |\n| - | - | - |\n' +
    Object.entries(entries).map(row).join('')
);
const page = readFileSync(PAGE, 'utf8');
if (page.match(TABLE)?.length !== tables.length) {
  throw new Error(
    `${PAGE} needs ${tables.length} tables, one for each topic. Start a new one with the line "| Prefix |".`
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
