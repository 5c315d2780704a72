// Decides what an import does with each of its snippets.
import { toEntry } from '../library/entries';
import { exportedEntry } from '../library/export';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import type { Added, Store } from './store/store';
import { namesOf, readStored, same, type Stored } from './store/stored';

/** A snippet to import that has the name of one of the user's, and differs from it. */
export interface Clash {
  readonly mine: Stored;
  readonly theirs: Snippet;
}

export interface ImportPlan {
  readonly fresh: readonly Snippet[];
  readonly clashes: readonly Clash[];
  /** How many are there already. */
  readonly present: number;
}

export type ClashChoice = 'both' | 'mine' | 'theirs';
/** The user's choices by name, each with the stored entry that was shown when it was made. */
export type ClashAnswers = Map<string, { mine: Stored; choice: ClashChoice }>;

export interface ImportResult {
  readonly added: number;
  readonly replaced: number;
  readonly present: number;
  /** How many were left out because the user kept their own. */
  readonly declined: number;
  /** Absent if nothing was written. */
  readonly undo?: Added['undo'];
}

/** Finds a snippet by what it does, whatever its name, also once it has been exported. */
class KnownSnippets {
  private readonly groups = new Map<string, Snippet[]>();

  add(snippet: Snippet): void {
    const key = keyOf(snippet);
    (this.groups.get(key) ?? this.groups.set(key, []).get(key)!).push(snippet);
  }

  has(snippet: Snippet): boolean {
    const entry = toEntry(snippet);
    return !!this.groups
      .get(keyOf(snippet))
      ?.some(
        other =>
          same(entry, toEntry(other)) || same(entry, exportedEntry(other))
      );
  }
}

/** A snippet with no prefix is called up by its name, less the number that we may add. */
function keyOf({ prefixes, name, languages }: Snippet): string {
  return JSON.stringify([
    prefixes.length ? prefixes : name.replace(/( \d+)+$/, ''),
    languages
  ]);
}

function snippetsOf(stored: readonly Stored[]): readonly Snippet[] {
  return stored.flatMap(each => readStored(each).snippets);
}

/**
 * Tells which of some snippets are there already. Any source counts but a project, whose
 * snippets are offered only in that project.
 */
function knownAmong(
  snippets: readonly Snippet[],
  stored: readonly Stored[],
  library: Library
): KnownSnippets {
  const known = new KnownSnippets();
  const wanted = new Set(snippets.map(keyOf));
  const others = library
    .all(undefined, { disabled: true })
    .filter(({ origin }) => !['project', 'settings'].includes(origin.kind));
  [...snippetsOf(stored), ...others]
    .filter(snippet => wanted.has(keyOf(snippet)))
    .forEach(snippet => known.add(snippet));
  return known;
}

/**
 * Gives these languages to the snippets that name none, as those of a `python.json` do.
 * One that is there already for all languages stays as it is, so it is not added again.
 */
export function withLanguages(
  snippets: readonly Snippet[],
  languages: readonly string[],
  stored: readonly Stored[],
  library: Library
): Snippet[] {
  const known = knownAmong(snippets, stored, library);
  return snippets.map(each =>
    each.languages.length || known.has(each) ? each : { ...each, languages }
  );
}

export function planImport(
  snippets: readonly Snippet[],
  stored: readonly Stored[],
  library: Library
): ImportPlan {
  const known = knownAmong(snippets, stored, library);
  const byName = new Map(stored.map(each => [each.name, each]));
  const fresh: Snippet[] = [];
  const clashes: Clash[] = [];
  for (const theirs of snippets) {
    if (!known.has(theirs)) {
      const mine = byName.get(theirs.name);
      // Only one snippet can take another's place.
      byName.delete(theirs.name);
      known.add(theirs);
      // An administrator's entry cannot be replaced, so the new one gets a number.
      if (mine?.path) {
        clashes.push({ mine, theirs });
      } else {
        fresh.push(theirs);
      }
    }
  }
  const present = snippets.length - fresh.length - clashes.length;
  return { fresh, clashes, present };
}

/**
 * An import of more characters than this gets a warning. The server then takes
 * seconds each time that it reads the settings.
 */
const LARGE = 100_000;

export function isLarge({ fresh, clashes }: ImportPlan): boolean {
  let size = 0;
  return [...fresh, ...clashes.map(({ theirs }) => theirs)].some(
    snippet => (size += JSON.stringify(toEntry(snippet)).length) > LARGE
  );
}

/** Whether the user must see the plan before it runs. */
export function needsReview(plan: ImportPlan): boolean {
  return plan.clashes.length > 0 || isLarge(plan);
}

/** Both entries of a clash in one spelling, so that only what matters differs. */
export function versionsOf({ mine, theirs }: Clash): [Stored, Stored] {
  const [snippet] = snippetsOf([mine]);
  return [
    snippet ? { ...mine, entry: toEntry(snippet) } : mine,
    { name: theirs.name, entry: toEntry(theirs), path: null }
  ];
}

/** Both are kept if there is no answer, or if the entry to replace has changed since. */
export function choiceOf({ mine }: Clash, answers: ClashAnswers): ClashChoice {
  const answer = answers.get(mine.name);
  const isSeen = same(answer?.mine.entry, mine.entry);
  return answer && (isSeen || answer.choice === 'mine')
    ? answer.choice
    : 'both';
}

/** Writes an import in one change. It plans again on the file as it is then. */
export async function runImport(
  snippets: readonly Snippet[],
  answers: ClashAnswers,
  { store, library }: { readonly store: Store; readonly library: Library }
): Promise<ImportResult> {
  await library.load();
  let counts = { added: 0, replaced: 0, present: 0, declined: 0 };
  const written = await store.addAll(own => {
    const names = namesOf(own);
    const given = store
      .list()
      .filter(each => !each.path && !names.has(each.name));
    const stored = [...own, ...given];
    const { fresh, clashes, present } = planImport(snippets, stored, library);
    const [both, mine, theirs] = (['both', 'mine', 'theirs'] as const).map(
      choice => clashes.filter(clash => choiceOf(clash, answers) === choice)
    );
    const added = [...fresh, ...both.map(clash => clash.theirs)];
    counts = {
      added: added.length,
      replaced: theirs.length,
      present,
      declined: mine.length
    };
    const put = (snippet: Snippet) => ({
      name: snippet.name,
      entry: toEntry(snippet)
    });
    return [
      ...theirs.map(clash => ({ ...put(clash.theirs), replaces: clash.mine })),
      ...added.map(put)
    ];
  });
  return {
    ...counts,
    ...(counts.added + counts.replaced > 0 && { undo: () => written.undo() })
  };
}
