import { ORIGIN_KINDS, type Snippet, type Trigger } from './snippet';
import { triggersOf } from './triggers';

/** One prefix of one snippet, for one of its triggers. */
export interface IndexedPrefix {
  /** The prefix as `fold` gives it, for comparing in any letter case. */
  readonly key: string;
  readonly prefix: string;
  readonly snippet: Snippet;
  readonly trigger: Trigger;
}

/**
 * What a row is found by: a prefix that starts a word, one that follows what a
 * regex matches, a word after a dot, or an empty file.
 */
export type PrefixUse = 'prefix' | 'match' | 'postfix' | 'template';

interface PrefixBucket {
  rows: IndexedPrefix[];
  sorted: boolean;
}

/** Upper case, since the lower case of Σ depends on the letter after it. */
export function fold(text: string): string {
  return text.normalize().toUpperCase();
}

function byKey(a: IndexedPrefix, b: IndexedPrefix): number {
  return a.key < b.key ? -1 : Number(a.key > b.key);
}

function bucketName(use: PrefixUse, language: string, key: string): string {
  return `${use} ${use === 'prefix' ? key[0] : ''} ${language}`;
}

function firstAtOrAfter(rows: readonly IndexedPrefix[], key: string): number {
  let low = 0;
  for (let high = rows.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (rows[middle].key < key) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/**
 * Finds snippets by the start of a prefix. Rows are kept in buckets by language, first
 * letter and kind of origin, and a bucket is sorted when it is first searched. So
 * a change costs little, and a large pack cannot crowd out the user's own rows.
 */
export class PrefixIndex {
  /** By name, and then by the rank of the origin's kind. */
  private readonly buckets = new Map<string, (PrefixBucket | undefined)[]>();

  add(snippets: readonly Snippet[]): void {
    this.place(snippets, (bucket, row) => {
      bucket.rows.push(row);
      bucket.sorted = false;
    });
  }

  remove(snippets: readonly Snippet[]): void {
    const gone = new Set(snippets);
    const touched = new Set<PrefixBucket>();
    this.place(snippets, bucket => touched.add(bucket));
    for (const bucket of touched) {
      bucket.rows = bucket.rows.filter(row => !gone.has(row.snippet));
    }
  }

  /**
   * Finds the rows whose key begins with `start`. Each bucket gives at most `cap`
   * rows that are wanted.
   */
  find(
    use: PrefixUse,
    language: string,
    start: string,
    cap: number,
    wanted: (snippet: Snippet, trigger: Trigger) => boolean
  ): IndexedPrefix[] {
    const found: IndexedPrefix[] = [];
    for (const name of new Set([language, ''])) {
      for (const bucket of this.buckets.get(bucketName(use, name, start)) ??
        []) {
        if (!bucket) {
          continue;
        }
        const { rows } = bucket;
        if (!bucket.sorted) {
          rows.sort(byKey);
          bucket.sorted = true;
        }
        const end = found.length + cap;
        for (
          let at = firstAtOrAfter(rows, start);
          found.length < end && rows[at]?.key.startsWith(start);
          at++
        ) {
          if (wanted(rows[at].snippet, rows[at].trigger)) {
            found.push(rows[at]);
          }
        }
      }
    }
    return found;
  }

  private place(
    snippets: readonly Snippet[],
    visit: (bucket: PrefixBucket, row: IndexedPrefix) => void
  ): void {
    const add = (
      use: PrefixUse,
      snippet: Snippet,
      trigger: Trigger,
      prefix: string
    ) => {
      const row = { key: fold(prefix), prefix, snippet, trigger };
      const rank = ORIGIN_KINDS.indexOf(snippet.origin.kind);
      const { languages } = trigger;
      for (const language of languages.length ? languages : ['']) {
        const name = bucketName(use, language, row.key);
        const ranks = this.buckets.get(name) ?? [];
        this.buckets.set(name, ranks);
        visit((ranks[rank] ??= { rows: [], sorted: true }), row);
      }
    };
    for (const snippet of snippets) {
      const typed = snippet.match ? 'match' : 'prefix';
      for (const trigger of triggersOf(snippet)) {
        for (const prefix of snippet.prefixes) {
          add(trigger.postfix ? 'postfix' : typed, snippet, trigger, prefix);
        }
        if (snippet.isFileTemplate) {
          add(
            'template',
            snippet,
            trigger,
            snippet.prefixes[0] ?? snippet.name
          );
        }
      }
    }
  }
}
