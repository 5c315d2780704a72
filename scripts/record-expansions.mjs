// Writes the corpus's expansions.jsonl: the text and the stops that VS Code's parser
// gives for each body of friendly-snippets that has no variable and no transform.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  SnippetParser,
  Variable
} from '../node_modules/monaco-editor-core/esm/vs/editor/contrib/snippet/browser/snippetParser.js';
import { CORPUS, corpusEntries } from './corpus.mjs';

function expand(body) {
  const snippet = new SnippetParser().parse(body, false, false);
  let isFixed = true;
  snippet.walk(
    marker => (isFixed &&= !(marker instanceof Variable || marker.transform))
  );
  if (!isFixed) {
    return null;
  }
  const stops = {};
  for (const field of snippet.placeholders) {
    const from = snippet.offset(field);
    stops[field.index] ??= [from, from + snippet.fullLen(field)];
  }
  return { text: snippet.toString(), stops };
}

const lines = corpusEntries().flatMap(({ file, name, body }) => {
  const expansion = expand(body);
  return expansion ? [JSON.stringify({ file, name, ...expansion })] : [];
});
const target = join(CORPUS, 'expansions.jsonl');
writeFileSync(target, lines.join('\n') + '\n');
console.log(`Wrote ${lines.length} expansions to ${target}.`);
