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

/** A built-in's first tag is its library, and its others are only words to search by. */
export function groupingTags({ tags, origin }: Snippet): readonly string[] {
  return origin.kind === 'built-in' ? tags.slice(0, 1) : tags;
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

/** Splits a long list into at most `most` runs, of `most` values or a power of that. */
export function rangesOf<T>(values: readonly T[], most: number): T[][] {
  let size = most;
  while (size * most < values.length) {
    size *= most;
  }
  return Array.from({ length: Math.ceil(values.length / size) }, (_, at) =>
    values.slice(at * size, (at + 1) * size)
  );
}
