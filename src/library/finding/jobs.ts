// Knows which built-ins do one job, each in a library of its own.
import type { Snippet } from '../snippet';

/** One of several libraries that are used for the same things. */
export interface Rival {
  /** Code for one library of frames fails on another's frame. Plotting libraries mix well. */
  readonly family: 'frames' | 'plots';
  /** The name that imports it. */
  readonly module: string;
  /** The words by which a query asks for it. */
  readonly words: readonly string[];
}

/** Where nothing tells which library of a family is meant, it is the first. */
export const RIVALS: readonly Rival[] = [
  { family: 'frames', module: 'pandas', words: ['pandas', 'pd'] },
  { family: 'frames', module: 'polars', words: ['polars', 'pl'] },
  {
    family: 'plots',
    module: 'matplotlib',
    words: ['matplotlib', 'pyplot', 'plt']
  },
  { family: 'plots', module: 'seaborn', words: ['seaborn', 'sns'] },
  { family: 'plots', module: 'plotly', words: ['plotly', 'px', 'interactive'] }
];

/** Built-ins do one job if their titles are the same, or if this table says so. */
export const SAME_JOB: Readonly<Record<string, string>> = {
  'Join tables (Polars)': 'Merge tables',
  'Join on different keys (Polars)': 'Merge on different keys',
  'Write a file (Polars)': 'Write a CSV file'
};

/** A name without the library or the language that a built-in has in brackets. */
export function titleOf({ name, origin }: Snippet): string {
  return origin.kind === 'built-in' ? name.replace(/ \(\w+\)$/, '') : name;
}

export function rivalOf({ packages }: Snippet): Rival | undefined {
  return packages && RIVALS.find(({ module }) => module === packages[0]);
}

/** The built-ins of a collection that share a job, as lists of their places in it. */
export function jobsIn(snippets: readonly Snippet[]): number[][] {
  const jobs = new Map<string, number[]>();
  // A collection has one origin, so a user's long file need not be gone through.
  if (snippets.at(0)?.origin.kind === 'built-in') {
    snippets.forEach((snippet, at) => {
      if (snippet.packages) {
        const title = SAME_JOB[snippet.name] ?? titleOf(snippet);
        const job = `${snippet.languages.join()} ${title}`;
        jobs.set(job, [...(jobs.get(job) ?? []), at]);
      }
    });
  }
  return [...jobs.values()].filter(places => places.length > 1);
}
