import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from '@swc/core';

/** VS Code's parser. Its file is an ES module that imports nothing. */
export const monaco = {};

const file = resolve(
  __dirname,
  '../../../node_modules/monaco-editor-core/esm/vs/editor/contrib/snippet/browser/snippetParser.js'
);
const { code } = transformSync(readFileSync(file, 'utf8'), {
  jsc: { target: 'es2022' },
  module: { type: 'commonjs' }
});
new Function('exports', code)(monaco);

/** Monaco's tree in our form, before it copies defaults to mirrors. */
export function monacoNodes(body) {
  const snippet = new monaco.TextmateSnippet();
  snippet.replace = () => undefined;
  new monaco.SnippetParser().parseFragment(body, snippet);
  return snippet.children.map(nodeOf);
}

function nodeOf(marker) {
  if (marker instanceof monaco.Text) {
    return { kind: 'text', value: marker.value };
  }
  if (marker instanceof monaco.FormatString) {
    return {
      kind: 'group',
      group: marker.index,
      modifier: marker.shorthandName,
      ifSet: marker.ifValue,
      ifUnset: marker.elseValue
    };
  }
  const { index, name, choice, transform } = marker;
  return {
    ...(name ? { kind: 'variable', name } : { kind: 'stop', index }),
    children: choice ? [] : marker.children.map(nodeOf),
    choices: choice?.options.map(option => option.value),
    transform: transform && {
      regex: transform.regexp,
      format: transform.children.map(nodeOf)
    }
  };
}

/** Our nodes, with each transform as `monacoNodes` gives it. */
export function comparable(nodes) {
  const merged = [];
  for (const node of nodes) {
    const { kind, value, children, transform } = node;
    if (kind === 'text' && merged.at(-1)?.kind === 'text') {
      merged.push({ kind, value: merged.pop().value + value });
    } else {
      merged.push({
        ...node,
        children: children && comparable(children),
        transform: transform && {
          regex: new RegExp(transform.pattern, transform.flags),
          format: comparable(transform.format)
        }
      });
    }
  }
  return merged;
}
