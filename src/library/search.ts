import type { Snippet } from './snippet';

interface Searchable {
  /** Each prefix, between line breaks. */
  readonly prefixes: string;
  readonly name: string;
  readonly all: string;
}

const searchables = new WeakMap<Snippet, Searchable>();

/** Without letter case and accents. */
function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

function searchable(snippet: Snippet): Searchable {
  let texts = searchables.get(snippet);
  if (!texts) {
    const prefixes = fold(`\n${snippet.prefixes.join('\n')}\n`);
    const name = fold(snippet.name);
    const rest = fold([snippet.description, ...snippet.tags].join('\n'));
    texts = { prefixes, name, all: `${name}${prefixes}${rest}` };
    searchables.set(snippet, texts);
  }
  return texts;
}

/**
 * The snippets that have every word of the query in their name, prefixes,
 * description or tags. The best come first; equals keep their order.
 */
export function search(
  snippets: readonly Snippet[],
  query: string
): readonly Snippet[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (!words.length) {
    return snippets;
  }
  const phrase = words.join(' ');
  const [wholePrefix, startOfPrefix] = [`\n${phrase}\n`, `\n${phrase}`];
  const ranks: ((texts: Searchable) => boolean)[] = [
    ({ prefixes, name }) => prefixes.includes(wholePrefix) || name === phrase,
    ({ prefixes }) => prefixes.includes(startOfPrefix),
    ({ name }) => name.startsWith(phrase),
    ({ prefixes, name }) =>
      words.every(word => name.includes(word) || prefixes.includes(word)),
    () => true
  ];
  const found = ranks.map((): Snippet[] => []);
  for (const snippet of snippets) {
    const texts = searchable(snippet);
    if (words.every(word => texts.all.includes(word))) {
      found[ranks.findIndex(fits => fits(texts))].push(snippet);
    }
  }
  return found.flat();
}
