import type { Snippet } from './snippet';

/** What narrows the panel's list, besides the search. An empty text is "any". */
export interface Filter {
  readonly allLanguages: boolean;
  readonly source: string;
  readonly tag: string;
  readonly withHidden: boolean;
}

export const NO_FILTER: Filter = {
  allLanguages: false,
  source: '',
  tag: '',
  withHidden: false
};

export function filtered(
  snippets: readonly Snippet[],
  { source, tag, withHidden }: Filter,
  hidden: ReadonlySet<string>
): readonly Snippet[] {
  return snippets.filter(
    ({ name, origin, tags }) =>
      (!source || origin.label === source) &&
      (!tag || tags.includes(tag)) &&
      (withHidden || !hidden.has(name))
  );
}

/** The sources in the library's order, and the tags in that of the alphabet. */
export function facetsOf(snippets: readonly Snippet[]): {
  sources: string[];
  tags: string[];
} {
  const sources = new Set<string>();
  const tags = new Set<string>();
  for (const snippet of snippets) {
    sources.add(snippet.origin.label);
    snippet.tags.forEach(tag => tags.add(tag));
  }
  return {
    sources: [...sources],
    tags: [...tags].sort(new Intl.Collator().compare)
  };
}
