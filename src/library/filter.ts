import { groupingTags } from './sections';
import type { Snippet } from './snippet';

/** What narrows the panel's list, besides the search. An empty text is "any". */
export interface Filter {
  readonly allLanguages: boolean;
  readonly originLabel: string;
  readonly tag: string;
  readonly withHidden: boolean;
}

export const NO_FILTER: Filter = {
  allLanguages: false,
  originLabel: '',
  tag: '',
  withHidden: false
};

export function filtered(
  snippets: readonly Snippet[],
  { originLabel, tag, withHidden }: Filter,
  hidden: ReadonlySet<string>
): readonly Snippet[] {
  return snippets.filter(
    ({ name, origin, tags }) =>
      (!originLabel || origin.label === originLabel) &&
      (!tag || tags.includes(tag)) &&
      (withHidden || !hidden.has(name))
  );
}

/** The origins' labels in the library's order, and the tags in alphabetical order. */
export function facetsOf(snippets: readonly Snippet[]): {
  origins: string[];
  tags: string[];
} {
  const origins = new Set<string>();
  const tags = new Set<string>();
  for (const snippet of snippets) {
    origins.add(snippet.origin.label);
    groupingTags(snippet).forEach(tag => tags.add(tag));
  }
  return {
    origins: [...origins],
    tags: [...tags].sort(new Intl.Collator().compare)
  };
}
