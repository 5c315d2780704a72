// Decides which library is meant, where built-ins do one job in several.
import { jobsIn, type Rival, rivalOf, RIVALS } from '../library/finding/jobs';
import type { Library } from '../library/library';
import type { Scope, Snippet } from '../library/snippet';

/** What a snippet is among those that do its job. One that has no such siblings leads. */
export const Role = { leads: 0, follows: 1, unused: 2 } as const;

/** A job that has a snippet just for Polars has its others written for pandas' frames. */
const [PANDAS] = RIVALS;

const jobs = new WeakMap<readonly Snippet[], Map<Snippet, Snippet[]>>();

/** For each snippet of a collection that shares its job, all that do this job. */
function jobsOf(part: readonly Snippet[]): Map<Snippet, Snippet[]> {
  const known =
    jobs.get(part) ??
    new Map(
      jobsIn(part).flatMap(places => {
        const job = places.map(at => part[at]);
        return job.map(each => [each, job] as const);
      })
    );
  jobs.set(part, known);
  return known;
}

/** The libraries that one query prefers. It reads the document only if it is asked about a rival's snippet. */
export class Preference {
  private sorted?: Rival[];
  private readonly parts: (readonly Snippet[])[];
  private readonly leads = new Map<Snippet, Snippet>();

  /** @param words - Those of the query, which may name a library. */
  constructor(
    private readonly library: Library,
    private readonly scope?: Scope,
    private readonly words: readonly string[] = []
  ) {
    this.parts = library.parts.filter(part => jobsOf(part).size);
  }

  /** The snippet that does this one's job in the library that is meant. */
  leadOf(snippet: Snippet): Snippet {
    if (!snippet.packages) {
      return snippet;
    }
    const lead = this.leads.get(snippet) ?? this.findLead(snippet);
    this.leads.set(snippet, lead);
    return lead;
  }

  roleOf(snippet: Snippet): number {
    return this.leadOf(snippet) === snippet
      ? Role.leads
      : this.isInUse(rivalOf(snippet) ?? PANDAS)
        ? Role.follows
        : Role.unused;
  }

  /** The snippets that do this one's job, itself too. */
  jobOf(snippet: Snippet): readonly Snippet[] {
    const part =
      snippet.packages && this.parts.find(p => jobsOf(p).has(snippet));
    return (part && jobsOf(part).get(snippet)) ?? [snippet];
  }

  /** Whether a snippet is for other frames than those in use, on which it would fail. */
  wouldFail(snippet: Snippet): boolean {
    const own = rivalOf(snippet);
    return (
      own?.family === 'frames' &&
      !this.isInUse(own) &&
      RIVALS.some(each => each.family === own.family && this.isInUse(each))
    );
  }

  private findLead(snippet: Snippet): Snippet {
    const job = this.jobOf(snippet).filter(s => !this.library.isHidden(s));
    if (job.length < 2) {
      return job.at(0) ?? snippet;
    }
    const order = (this.sorted ??= this.sortRivals());
    const frames = order.find(({ family }) => family === 'frames');
    // A plot for Polars' frames is wanted only with those, and then before other plots.
    const place = (each: Snippet) => {
      const rival = rivalOf(each) ?? PANDAS;
      if (rival.family === 'frames') {
        return rival === frames ? 0 : Infinity;
      }
      return order.indexOf(rival) + (this.isNamed(rival) ? -order.length : 1);
    };
    return job.reduce((a, b) => (place(b) < place(a) ? b : a));
  }

  private isNamed({ words }: Rival): boolean {
    return words.some(word => this.words.includes(word));
  }

  /** Whether the query names a library, the kernel has its frames, and the document imports it. */
  private evidenceFor(rival: Rival): boolean[] {
    const { module } = rival;
    const imported = this.scope?.imported?.();
    return [
      this.isNamed(rival),
      !!this.scope?.frames?.().has(module),
      !!(imported?.has(module) || imported?.has(`geo${module}`))
    ];
  }

  private isInUse(rival: Rival): boolean {
    return this.evidenceFor(rival).includes(true);
  }

  private sortRivals(): Rival[] {
    const { usage } = this.library;
    const used = this.parts.flatMap(part => usage.recent(part));
    const top = Math.max(...used.map(each => usage.scoreOf(each)));
    // A score is the logarithm of a weight, and it is the weights that add up.
    const useOf = (rival: Rival) =>
      used
        .filter(each => rivalOf(each) === rival)
        .reduce((sum, each) => sum + 2 ** (usage.scoreOf(each) - top), 0);
    const claims = RIVALS.map(rival => ({
      rival,
      claim: [...this.evidenceFor(rival).map(Number), useOf(rival)]
    }));
    return claims
      .sort((a, b) => b.claim.reduce((by, n, at) => by || n - a.claim[at], 0))
      .map(({ rival }) => rival);
  }
}
