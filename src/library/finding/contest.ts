// Picks the best of the snippets that a query's words fit.
import { standingOf, Tier } from '../ranking';
import type { Scope, Snippet } from '../snippet';
import type { Usage } from '../usage';
import { type Bits, bitsFor, type Fits, hasBit, lowestBit } from './fits';
import { Leaders } from './leaders';
import type { WordIndex } from './word-index';
import { plain } from './words';

export interface LookupOptions {
  readonly wanted?: (snippet: Snippet) => boolean;
  readonly scope?: Scope;
  readonly usage?: Usage;
  /** Gives only this many of the best. */
  readonly limit?: number;
  /** If no snippet has every word, those with half of them will do. */
  readonly allowsSome?: boolean;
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
    } else {
      const own = spelling(prefix);
      if (own.startsWith(spelt)) {
        tier = Math.min(tier, own === spelt ? Tier.exactInAnyCase : Tier.start);
      }
    }
  }
  return tier;
}

interface Demand {
  /** For each word of the query. */
  readonly fits: readonly Fits[];
  readonly needed: readonly boolean[];
  /** How many of the needed words a snippet must have. */
  readonly least: number;
}

/** One bit for each snippet, set if it may meet the demand. */
function candidatesOf({ fits, needed, least }: Demand, size: number): Bits {
  const sets = fits.filter((_, word) => needed[word]).map(each => each.members);
  const needsAll = least === sets.length;
  const bits = bitsFor(size).fill(needsAll ? -1 : 0);
  for (const set of sets) {
    for (let block = 0; block < bits.length; block++) {
      bits[block] = needsAll
        ? bits[block] & set[block]
        : bits[block] | set[block];
    }
  }
  return bits;
}

export function best(
  index: WordIndex,
  query: string,
  demand: Demand,
  options: LookupOptions
): Snippet[] {
  const contest = new Contest(index, query, demand, options);
  const candidates = candidatesOf(demand, index.snippets.length);
  for (let block = 0; block < candidates.length; block++) {
    if (candidates[block]) {
      contest.enterBlock(block, candidates[block]);
    }
  }
  return contest.leaders.snippets();
}

/** The largest of the values that a block's bits name. The block starts at `first`. */
function most(values: Float32Array, first: number, block: number): number {
  let largest = 0;
  for (let bits = block; bits; bits &= bits - 1) {
    const value = values[first + lowestBit(bits)];
    largest = value > largest ? value : largest;
  }
  return largest;
}

/**
 * Ranks the candidates of one lookup. This is a class and not a closure, so that the
 * browser compiles its methods once, early in the first lookup, and keeps that code.
 */
class Contest {
  readonly leaders: Leaders;
  private readonly spelt: string;
  private readonly weights: Float64Array;
  private readonly uses: readonly number[];
  private readonly scope: Scope | undefined;

  constructor(
    private readonly index: WordIndex,
    private readonly query: string,
    private readonly demand: Demand,
    { wanted, scope, usage, limit = Infinity }: LookupOptions
  ) {
    this.leaders = new Leaders(limit, wanted);
    this.spelt = spelling(query);
    this.uses = usage ? index.usesIn(usage) : [];
    this.scope = scope;
    // A rare word says more about what is meant than a common one.
    this.weights = Float64Array.from(
      demand.fits,
      ({ count }, word) =>
        Math.log(2 + index.snippets.length / (count + 1)) *
        (demand.needed[word] ? 1 : 0.2)
    );
  }

  enterBlock(block: number, candidates: number): void {
    let bits = this.hasNoLooseRow(block, candidates)
      ? candidates & this.demand.fits[0].opens[block]
      : candidates;
    for (; bits; bits &= bits - 1) {
      this.enter(block * 32 + lowestBit(bits));
    }
  }

  /** Whether a loose match with the best of all that these candidates have would be left out. */
  private hasNoLooseRow(block: number, candidates: number): boolean {
    const { weights, uses } = this;
    const { fits } = this.demand;
    const { provenances } = this.index;
    const first = block * 32;
    const last = first + 31 - Math.clz32(candidates);
    if (!fits.length || provenances[first] !== provenances[last]) {
      return false;
    }
    let fit = 0;
    let closeness = 0;
    for (let word = 0; word < fits.length; word++) {
      fit += most(fits[word].best, first, candidates) * weights[word];
      closeness +=
        most(fits[word].closeness, first, candidates) * weights[word];
    }
    let use = 0;
    for (let at = first; at <= last && at < uses.length; at++) {
      use = Math.max(use, uses[at]);
    }
    return this.leaders.excludes(
      Tier.loose,
      fit,
      closeness,
      use,
      provenances[first]
    );
  }

  private enter(at: number): void {
    const { index, weights, uses, leaders } = this;
    const { fits, needed, least } = this.demand;
    let had = 0;
    let fit = 0;
    let closeness = 0;
    for (let word = 0; word < fits.length; word++) {
      const own = fits[word].best[at];
      had += own && needed[word] ? 1 : 0;
      fit += own * weights[word];
      closeness += fits[word].closeness[at] * weights[word];
    }
    const snippet = had >= least ? index.snippets[at] : undefined;
    if (snippet === undefined) {
      return;
    }
    // A query of punctuation alone has no words, and can only start a prefix.
    const mayOpen = !fits.length || hasBit(fits[0].opens, at);
    const mayBeExact = !fits.length || hasBit(fits[0].heads, at);
    const use = at < uses.length ? uses[at] : 0;
    const provenance = index.provenances[at];
    // Reading a snippet's prefixes costs more than all the rest.
    if (
      !mayBeExact &&
      leaders.excludes(Tier.start, 0, closeness, use, provenance)
    ) {
      return;
    }
    const tier = mayOpen ? tierOf(snippet, this.query, this.spelt) : Tier.loose;
    const quality = tier === Tier.loose ? fit : 0;
    if (
      (tier !== Tier.loose || fits.length > 0) &&
      !leaders.excludes(tier, quality, closeness, use, provenance)
    ) {
      const standing = standingOf(snippet, this.scope);
      leaders.offer({ snippet, tier, quality, use, standing, closeness });
    }
  }
}
