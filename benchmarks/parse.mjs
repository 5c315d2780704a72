import { existsSync } from 'node:fs';
import { corpusEntries, FRIENDLY_SNIPPETS } from '../scripts/corpus.mjs';
import { REPOSITORY } from '../scripts/processes.mjs';
import { compared, interleave } from './statistics.mjs';

const PARSERS = `
import { parse } from './src/template/parse';
import { SnippetParser } from './node_modules/monaco-editor-core/esm/vs/editor/contrib/snippet/browser/snippetParser.js';
const monaco = new SnippetParser();
window.parsers = { ours: body => parse(body), monaco: body => monaco.parse(body) };`;

export async function* parse({ browser, rounds }) {
  if (!existsSync(FRIENDLY_SNIPPETS)) {
    console.error(
      `parse: skipped, since there is no ${FRIENDLY_SNIPPETS}. Get it as "The corpus" in docs/development/testing.md says, and set TABSTOPS_CORPUS.`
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
  const bodies = corpusEntries().map(entry => entry.body);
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
