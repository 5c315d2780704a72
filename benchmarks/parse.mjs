import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../scripts/processes.mjs';
import { compared, interleave } from './statistics.mjs';

const CORPUS = join(
  process.env.TABSTOPS_CORPUS ?? join(REPOSITORY, '../shared/corpus'),
  'friendly-snippets'
);

const PARSERS = `
import { parse } from './src/template/parse';
import { SnippetParser } from './node_modules/monaco-editor-core/esm/vs/editor/contrib/snippet/browser/snippetParser.js';
const monaco = new SnippetParser();
window.parsers = { ours: body => parse(body), monaco: body => monaco.parse(body) };`;

/** A file's entries may be grouped, and one of them may be named "body". */
const bodiesOf = entry =>
  typeof entry.body === 'string' || Array.isArray(entry.body)
    ? [[entry.body].flat().join('\n')]
    : Object.values(entry)
        .filter(each => typeof each === 'object')
        .flatMap(bodiesOf);

async function readBodies() {
  const { default: jsonc } = await import('jsonc-parser');
  const folder = join(CORPUS, 'snippets');
  return readdirSync(folder, { recursive: true })
    .filter(name => name.endsWith('.json'))
    .flatMap(name =>
      bodiesOf(jsonc.parse(readFileSync(join(folder, name), 'utf8')))
    );
}

export async function* parse({ browser, rounds }) {
  if (!existsSync(CORPUS)) {
    console.error(
      `parse: skipped, since there is no ${CORPUS}. Get it as "The corpus" in docs/development.md says, and set TABSTOPS_CORPUS.`
    );
    return;
  }
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: PARSERS, resolveDir: REPOSITORY },
    bundle: true,
    minify: true,
    write: false
  });
  const bodies = await readBodies();
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate(
    json => void (window.bodies = JSON.parse(json)),
    JSON.stringify(bodies)
  );
  const time = name => () =>
    page.evaluate(name => {
      const start = performance.now();
      window.parsed = window.bodies.map(window.parsers[name]);
      const time = performance.now() - start;
      window.parsed = null;
      return time;
    }, name);
  const { ours, monaco } = await interleave(
    { ours: time('ours'), monaco: time('monaco') },
    rounds(60),
    5
  );
  await page.close();
  const work = `Parse ${bodies.length.toLocaleString('en')} real bodies`;
  yield compared(work, ours, 'Monaco', monaco, 0.5);
}
