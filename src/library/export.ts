import type { PartialJSONObject } from '@lumino/coreutils';
import { toEntry } from './entries';
import { type Filter, filtered } from './filter';
import { isFixed } from './choices/list';
import type { Snippet } from './snippet';
import { escapeText } from '../template/escape';
import { inspect } from '../template/inspect';
import { parse } from '../template/parse';
import type { Node } from '../template/tree';
import { trans } from '../base/translation';

/** Nodes of a `plain` or `codemirror` body, which has only text and stops. */
function asLsp(nodes: readonly Node[]): string {
  return nodes
    .map(node => {
      if (node.kind !== 'stop') {
        return node.kind === 'text' ? escapeText(node.value) : '';
      }
      const text = asLsp(node.children);
      return `\${${node.index}${text && ':'}${text}}`;
    })
    .join('');
}

/**
 * Writes a list from the `choices` key into its field, since VS Code ignores
 * that key. A list's first choice is the default, which can only be text.
 */
function withList(body: string, index: number, list: readonly string[]) {
  const occurrences = inspect(body).marks.flatMap(mark => {
    const [node] =
      mark.index === index ? parse(body.slice(mark.from, mark.to)).nodes : [];
    return node?.kind === 'stop' && !node.transform ? { ...mark, node } : [];
  });
  const defining =
    occurrences.find(({ node }) => node.children.length || node.choices) ??
    occurrences.at(0);
  if (!defining || index === 0) {
    return body;
  }
  const texts = defining.node.children.map(child =>
    child.kind === 'text' ? child.value : null
  );
  const choices = [...new Set([texts.join(''), ...list])]
    .filter(Boolean)
    .map(choice => choice.replace(/[\\,|]/g, '\\$&'));
  return texts.includes(null) || !choices.length
    ? body
    : `${body.slice(0, defining.from)}\${${index}|${choices.join(',')}|}${body.slice(defining.to)}`;
}

/** The entry that an export has for a snippet. */
export function exportedEntry(snippet: Snippet): PartialJSONObject {
  let { body } = snippet;
  if (snippet.format !== 'lsp') {
    body = asLsp(parse(body, snippet.format).nodes);
  }
  for (const [index, list] of Object.entries(snippet.choices ?? {})) {
    if (isFixed(list)) {
      body = withList(body, Number(index), list);
    }
  }
  return toEntry({ ...snippet, body, format: 'lsp' });
}

/** A `.code-snippets` file. Snippets that share a name are numbered. */
export function exportText(snippets: readonly Snippet[]): string {
  const entries = new Map<string, PartialJSONObject>();
  const names = new Set(snippets.map(({ name }) => name));
  const numbers = new Map<string, number>();
  for (const snippet of snippets) {
    let { name } = snippet;
    while (entries.has(name) || (name !== snippet.name && names.has(name))) {
      const number = (numbers.get(snippet.name) ?? 1) + 1;
      numbers.set(snippet.name, number);
      name = `${snippet.name} ${number}`;
    }
    entries.set(name, exportedEntry(snippet));
  }
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}

/** The steps by which the panel has narrowed its list, before the search. */
export interface Listing {
  /** The snippets of the current editor, or all if it lists all languages. */
  readonly here: readonly Snippet[];
  readonly filter: Filter;
  readonly hidden: ReadonlySet<string>;
}

/** Says how many snippets each filter has kept out of an export. It is empty if none has. */
export function leftOutText(
  exported: readonly Snippet[],
  { here, filter, hidden }: Listing,
  all: readonly Snippet[]
): string {
  const isHere = new Set(here);
  const chosen = filtered(here, { ...filter, withHidden: true }, hidden).length;
  const shown = filtered(here, filter, hidden).length;
  const counts: [number, (count: number) => string][] = [
    [
      all.filter(snippet => !isHere.has(snippet)).length,
      count => trans.__('%1 not for this editor', count)
    ],
    [
      here.length - chosen,
      count => trans.__('%1 with another source or tag', count)
    ],
    [chosen - shown, count => trans.__('%1 hidden', count)],
    [
      shown - exported.length,
      count => trans.__('%1 not found by the search', count)
    ]
  ];
  const parts = counts.flatMap(([count, text]) =>
    count > 0 ? text(count) : []
  );
  return parts.length ? trans.__('Left out: %1.', parts.join(', ')) : '';
}
