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

interface PrefixShelf {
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

function shelfName(use: PrefixUse, language: string, key: string): string {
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
 * Finds snippets by the start of a prefix. Rows are shelved by language, first
 * letter and kind of origin, and a shelf is sorted when it is first searched. So
 * a change costs little, and a large pack cannot crowd out the user's own rows.
 */
export class PrefixIndex {
  /** By name, and then by the rank of the origin's kind. */
  private readonly shelves = new Map<string, (PrefixShelf | undefined)[]>();

  add(snippets: readonly Snippet[]): void {
    this.place(snippets, (shelf, row) => {
      shelf.rows.push(row);
      shelf.sorted = false;
    });
  }

  remove(snippets: readonly Snippet[]): void {
    const gone = new Set(snippets);
    const touched = new Set<PrefixShelf>();
    this.place(snippets, shelf => touched.add(shelf));
    for (const shelf of touched) {
      shelf.rows = shelf.rows.filter(row => !gone.has(row.snippet));
    }
  }

  /**
   * Finds the rows whose key begins with `start`. Each shelf gives at most `cap`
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
      for (const shelf of this.shelves.get(shelfName(use, name, start)) ?? []) {
        if (!shelf) {
          continue;
        }
        const { rows } = shelf;
        if (!shelf.sorted) {
          rows.sort(byKey);
          shelf.sorted = true;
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
    visit: (shelf: PrefixShelf, row: IndexedPrefix) => void
  ): void {
    const shelve = (
      use: PrefixUse,
      snippet: Snippet,
      trigger: Trigger,
      prefix: string
    ) => {
      const row = { key: fold(prefix), prefix, snippet, trigger };
      const rank = ORIGIN_KINDS.indexOf(snippet.origin.kind);
      const { languages } = trigger;
      for (const language of languages.length ? languages : ['']) {
        const name = shelfName(use, language, row.key);
        const ranks = this.shelves.get(name) ?? [];
        this.shelves.set(name, ranks);
        visit((ranks[rank] ??= { rows: [], sorted: true }), row);
      }
    };
    for (const snippet of snippets) {
      const typed = snippet.match ? 'match' : 'prefix';
      for (const trigger of triggersOf(snippet)) {
        for (const prefix of snippet.prefixes) {
          shelve(trigger.postfix ? 'postfix' : typed, snippet, trigger, prefix);
        }
        if (snippet.isFileTemplate) {
          shelve(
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
