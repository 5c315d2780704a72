import { byOrigin, byRank, type Rank, standingOf, Tier } from '../ranking';
import type { Scope, Snippet } from '../snippet';
import type { Usage } from '../usage';
import type { Fits, WordIndex } from './word-index';
import { plain, typedWords } from './words';

export interface LookupOptions {
  readonly wanted?: (snippet: Snippet) => boolean;
  readonly scope?: Scope;
  readonly usage?: Usage;
  /** Gives only this many of the best. */
  readonly limit?: number;
  /** If no snippet has every word, those with half of them will do. */
  readonly allowsSome?: boolean;
}

interface RankedSnippet extends Rank {
  /** Decides between rows of equal rank. */
  readonly closeness: number;
}

/** Each word costs a pass over the index. */
const MAX_WORDS = 12;

/** In a question such as "how to read a file", a snippet need not have these words. */
const FILLERS = new Set(
  'a an and by do for from how i in into is make my of on the to with'.split(
    ' '
  )
);

function compare(a: RankedSnippet, b: RankedSnippet): number {
  return byRank(a, b) || b.closeness - a.closeness;
}

/** Makes `read csv` and `read_csv` the same. */
function spelling(text: string): string {
  return plain(text).replace(/(?<=\w)[\s_]+/g, ' ');
}

function tierOf({ prefixes }: Snippet, query: string, spelt: string): number {
  let tier: number = Tier.loose;
  for (const prefix of prefixes) {
    if (prefix.startsWith(query)) {
      tier = Math.min(tier, prefix === query ? Tier.exact : Tier.start);
    } else if (spelling(prefix).startsWith(spelt)) {
      const isWhole = spelling(prefix) === spelt;
      tier = Math.min(tier, isWhole ? Tier.exactInAnyCase : Tier.start);
    }
  }
  return tier;
}

/**
 * The snippets that match a query, best first. A slip is forgiven only if nothing
 * matches as typed, so that a word that is right never brings its look-alikes.
 */
export function lookUp(
  index: WordIndex,
  query: string,
  options: LookupOptions
): Snippet[] {
  const words = typedWords(query).slice(0, MAX_WORDS);
  const meant = words.map(word => !FILLERS.has(word));
  const needed = meant.includes(true) ? meant : words.map(() => true);
  const count = needed.filter(Boolean).length;
  const collect = (fits: readonly Fits[], least: number) =>
    best(index, query.trim(), { fits, needed, least }, options);

  const asTyped = words.map(word => index.fits(word, false));
  let found = collect(asTyped, count);
  if (!found.length && words.length) {
    const forgiven = words.map(word => index.fits(word, true));
    found = collect(forgiven, count);
    if (!found.length && options.allowsSome && count > 1) {
      found = collect(forgiven, Math.ceil(count / 2));
    }
  }
  return found;
}

interface Demand {
  /** For each word of the query. */
  readonly fits: readonly Fits[];
  readonly needed: readonly boolean[];
  /** How many of the needed words a snippet must have. */
  readonly least: number;
}

function best(
  index: WordIndex,
  query: string,
  { fits, needed, least }: Demand,
  { wanted, scope, usage, limit = Infinity }: LookupOptions
): Snippet[] {
  const { snippets } = index;
  const uses = usage ? index.usesIn(usage) : [];
  const spelt = spelling(query);
  // A rare word says more about what is meant than a common one.
  const weights = fits.map(
    ({ count }, word) =>
      Math.log(2 + snippets.length / (count + 1)) * (needed[word] ? 1 : 0.2)
  );
  const rows: RankedSnippet[] = [];
  /** Once there are enough rows, only one that beats this is kept. */
  let worst: RankedSnippet | undefined;
  const trim = () => {
    rows.sort(compare).splice(limit);
    worst = rows[limit - 1];
  };
  for (let at = 0; at < snippets.length; at++) {
    let had = 0;
    let quality = 0;
    let closeness = 0;
    for (let word = 0; word < fits.length; word++) {
      const fit = fits[word].best[at];
      if (fit) {
        had += needed[word] ? 1 : 0;
        quality += fit * weights[word];
        closeness += fits[word].closeness[at] * weights[word];
      }
    }
    const snippet = had >= least && snippets[at];
    if (!snippet) {
      continue;
    }
    // A query of punctuation alone has no words, and can only start a prefix.
    const mayOpen = !fits.length || fits[0].opens[at];
    const tier = mayOpen ? tierOf(snippet, query, spelt) : Tier.loose;
    const use = at < uses.length ? uses[at] : 0;
    if (tier === Tier.loose && !fits.length) {
      continue;
    }
    // A common word matches most of a large library alike. This passes over those
    // rows without making them: none could beat the worst.
    if (
      worst &&
      tier === Tier.loose &&
      (worst.tier < tier ||
        worst.quality > quality ||
        (worst.quality === quality &&
          worst.closeness >= closeness &&
          worst.use >= use &&
          byOrigin(worst.snippet, snippet) <= 0 &&
          worst.snippet.packages === snippet.packages))
    ) {
      continue;
    }
    const row = {
      snippet,
      tier,
      quality: tier === Tier.loose ? quality : 0,
      use,
      standing: standingOf(snippet, scope),
      closeness
    };
    if ((!worst || compare(row, worst) < 0) && (wanted?.(snippet) ?? true)) {
      if (rows.push(row) >= 2 * limit) {
        trim();
      }
    }
  }
  trim();
  return rows.map(({ snippet }) => snippet);
}
