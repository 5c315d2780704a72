import { isInFolder } from './folders';
import { type ISignal, Signal } from '@lumino/signaling';
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import { originName } from './entries';
import { OPTIONAL_KEYS } from './keys';
import type { EntryKey } from './keys/key';
import { languageId } from '../languages/names';
import { fold, PrefixIndex, type PrefixUse } from './prefixes';
import {
  byOrigin,
  type Collection,
  type Match,
  type Problem,
  type Scope,
  type ScopeRefusal,
  type Snippet,
  type Trigger
} from './snippet';
import { isForLanguage, triggersOf, wrapping } from './triggers';
import { UsageHistory } from './usage';
import { insideWord } from '../languages/words';

/** How many rows of each bucket of the index a lookup gives, besides those that the user has used. */
const PER_BUCKET = 200;
/** How far before the cursor a prefix may start, in UTF-16 units. */
const REACH = 100;
const AT_START: readonly PrefixUse[] = ['prefix', 'match'];
const INSIDE_WORD: readonly PrefixUse[] = ['match'];

/** A typed text, and the kinds of row that it may start. */
type Search = readonly [string, readonly PrefixUse[]];

/** Whether two snippets agree in every optional key that has this effect. */
function agree(a: Snippet, b: Snippet, effect: EntryKey<unknown>['affects']) {
  const text = (value: unknown) => JSON.stringify(value || null);
  return [...OPTIONAL_KEYS].every(
    ([name, { affects }]) =>
      affects !== effect || text(a[name]) === text(b[name])
  );
}

/** Whether two snippets insert the same text. */
export function alike(a: Snippet, b: Snippet): boolean {
  return a.body === b.body && a.format === b.format && agree(a, b, 'insertion');
}

/** Whether two snippets are offered in the same places. */
function offeredAlike(a: Snippet, b: Snippet): boolean {
  const places = (s: Snippet) =>
    JSON.stringify([s.languages, s.origin.folder || '']);
  return places(a) === places(b) && agree(a, b, 'offering');
}

/** The snippets without those that repeat an earlier one. */
export function distinct(snippets: Snippet[], inOnePlace: boolean): Snippet[] {
  const byName = new Map<string, Snippet[]>();
  return snippets.filter(snippet => {
    const namesakes = byName.get(snippet.name) ?? [];
    const repeats = namesakes.some(
      other =>
        alike(snippet, other) &&
        String(snippet.prefixes) === String(other.prefixes) &&
        (inOnePlace || offeredAlike(snippet, other))
    );
    if (!repeats) {
      byName.set(snippet.name, [...namesakes, snippet]);
    }
    return !repeats;
  });
}

/** Every snippet that exists, from all origins. */
export class Library {
  readonly usage = new UsageHistory();
  private readonly collections = new Map<string, Collection>();
  private readonly index = new PrefixIndex();
  private readonly reports = new Map<Snippet, Problem>();
  private readonly signal = new Signal<this, void>(this);
  private disabled = new Set<string>();
  private globs?: typeof import('./globs');
  private isLoadingGlobs = false;
  private ordered?: Snippet[];
  /** The snippets that the user has used, which no cap may keep from a list. */
  private used?: PrefixIndex;
  private listed?: readonly Snippet[];
  private listedProblems?: readonly Problem[];

  /**
   * Fetches the snippets that load on demand, for one language or for all. They
   * come as any other change does. Whoever serves such snippets sets this.
   */
  load: (language?: string) => Promise<void> = () => Promise.resolve();

  constructor() {
    this.usage.changed.connect(() => (this.used = undefined));
  }

  /** Emitted when the snippets or the problems have changed. */
  get changed(): ISignal<this, void> {
    return this.signal;
  }

  get problems(): readonly Problem[] {
    return (this.listedProblems ??= [
      ...[...this.collections.values()].flatMap(each => each.problems),
      ...this.reports.values()
    ]);
  }

  /** Adds a collection, in place of the one that had this id. */
  set(id: string, collection: Collection): void {
    this.update([[id, collection]]);
  }

  delete(id: string): void {
    this.update([[id, null]]);
  }

  /** What each file, the settings and each extension gave. */
  get sources(): Collection[] {
    return [...this.collections.values()];
  }

  /** The library notebooks under the root, also those with no snippet yet. */
  get notebooks(): NonNullable<Collection['notebook']>[] {
    return [...this.collections.values()].flatMap(each => each.notebook ?? []);
  }

  /** Sets or deletes several collections, as one change. */
  update(changes: Iterable<readonly [string, Collection | null]>): void {
    const gone: (readonly Snippet[])[] = [];
    const come: (readonly Snippet[])[] = [];
    for (const [id, collection] of new Map(changes)) {
      const old = this.collections.get(id);
      if (old) {
        gone.push(old.snippets);
      }
      if (collection) {
        come.push(collection.snippets);
        this.collections.set(id, collection);
      } else {
        this.collections.delete(id);
      }
    }
    if (!gone.length && !come.length) {
      return;
    }
    const removed = gone.flat();
    const added = come.flat();
    removed.forEach(snippet => this.reports.delete(snippet));
    this.index.remove(removed);
    this.index.add(added);
    if (added.some(each => each.include ?? each.exclude)) {
      this.loadGlobs();
    }
    this.ordered = this.listed = this.listedProblems = this.used = undefined;
    this.signal.emit();
  }

  /** Hides the snippets with these names, and shows all others. */
  disable(names: readonly string[]): void {
    if (JSON.stringify(names) !== JSON.stringify([...this.disabled])) {
      this.disabled = new Set(names);
      this.signal.emit();
    }
  }

  isDisabled(name: string): boolean {
    return this.disabled.has(name);
  }

  /** Lists a problem that showed when a snippet was used, until it is reloaded. */
  report(snippet: Snippet, message: string): void {
    const text = trans.__('“%1”: %2', snippet.name, message);
    if (this.reports.get(snippet)?.message !== text) {
      const source = originName(snippet.origin);
      this.reports.set(snippet, { source, message: text });
      this.listedProblems = undefined;
      this.signal.emit();
    }
  }

  /**
   * Finds the prefixes that start with the end of this text, in any letter case.
   * Longer matches come first, and `offers/matches.ts` does the rest of the ordering.
   * A match may start inside a word only if its snippet has a `match` key. An empty
   * text matches nothing.
   */
  lookup(before: string, scope: Scope): Match[] {
    // The margin shows whether the first character in reach is inside a word.
    const tail = before.slice(-REACH - 3);
    const searches: Search[] = [];
    const characters = Array.from(tail);
    const inside = insideWord(characters);
    let offset = 0;
    for (const [index, character] of characters.entries()) {
      const text = tail.slice(offset);
      if (text.length <= REACH) {
        searches.push([text, inside[index] ? INSIDE_WORD : AT_START]);
      }
      offset += character.length;
    }
    return this.find(searches, scope);
  }

  /** The postfix snippets whose prefix starts with a word, which may be empty. */
  postfix(word: string, scope: Scope): Match[] {
    return this.find([[word, ['postfix']]], scope);
  }

  /** What to offer in an empty file. One with no prefix goes by its name. */
  fileTemplates(scope: Scope): Match[] {
    return this.find([['', ['template']]], scope);
  }

  /** In the order of their origins. `disabled` includes the hidden ones. */
  all(scope?: Scope, options?: { disabled: boolean }): readonly Snippet[] {
    void this.load(scope?.language);
    const snippets = scope
      ? distinct(this.inOrder().filter(this.within(scope)), true)
      : (this.listed ??= distinct(this.inOrder(), false));
    return options?.disabled || !this.disabled.size
      ? snippets
      : snippets.filter(snippet => !this.disabled.has(snippet.name));
  }

  /** The snippets that have this text in their bodies. */
  containing(text: string, scope: Scope): Snippet[] {
    const within = this.within(scope);
    return distinct(
      this.inOrder().filter(each => each.body.includes(text) && within(each)),
      true
    );
  }

  /** The name of a built-in's trigger after a dot gives what that trigger inserts. */
  byName(name: string, scope: Scope): Snippet | undefined {
    const within = this.within(scope);
    const found = this.inOrder().find(
      each =>
        (each.name === name || each.afterDot?.name === name) && within(each)
    );
    return this.disabled.has(name)
      ? undefined
      : found && (found.name === name ? found : wrapping(found));
  }

  /** Tells whether a snippet is for this scope, and neither it nor the trigger is hidden. */
  offeredIn(scope: Scope): (snippet: Snippet, trigger?: Trigger) => boolean {
    const within = this.within(scope);
    return (snippet, trigger) =>
      !this.isHidden(snippet, trigger) && within(snippet);
  }

  isHidden({ name }: Snippet, trigger?: Trigger): boolean {
    return this.disabled.has(name) || this.disabled.has(trigger?.name ?? name);
  }

  /**
   * The reasons why a snippet is not for a document, whose language must be a canonical id.
   *
   * @param trigger - The one to ask about. Without it, any trigger will do.
   */
  scopeRefusals(
    snippet: Snippet,
    { language, path }: Scope,
    trigger?: Trigger
  ): ScopeRefusal[] {
    const { origin, include, exclude } = snippet;
    const fits = (each: Trigger) => isForLanguage(each, language);
    const refusals: ScopeRefusal[] =
      fits(trigger ?? snippet) || (!trigger && triggersOf(snippet).some(fits))
        ? []
        : ['other language'];
    if (!isInFolder(path, origin.folder)) {
      refusals.push('other folder');
    } else if (include ?? exclude) {
      refusals.push(...this.pathRefusals(snippet, path));
    }
    return refusals;
  }

  /** The snippets of each collection. An array stays the same until it is replaced. */
  get parts(): (readonly Snippet[])[] {
    return [...this.collections.values()].map(each => each.snippets);
  }

  private inOrder(): Snippet[] {
    return (this.ordered ??= [...this.collections.values()]
      .flatMap(each => each.snippets)
      .sort(byOrigin));
  }

  private within(scope: Scope): (snippet: Snippet) => boolean {
    const canonical = { ...scope, language: languageId(scope.language) };
    return snippet => !this.scopeRefusals(snippet, canonical).length;
  }

  /** Fetches the code that matches paths. After a failure, the next call tries again. */
  private loadGlobs(): void {
    if (this.globs || this.isLoadingGlobs) {
      return;
    }
    this.isLoadingGlobs = true;
    import('./globs').then(
      globs => {
        this.globs = globs;
        this.signal.emit();
      },
      error => {
        this.isLoadingGlobs = false;
        reportFailure(
          trans.__('Snippets with "include" or "exclude" cannot be offered.'),
          error
        );
      }
    );
  }

  private pathRefusals(snippet: Snippet, path: string | null): ScopeRefusal[] {
    this.loadGlobs();
    try {
      return this.globs?.pathRefusals(snippet, path) ?? ['paths not loaded'];
    } catch {
      this.report(
        snippet,
        trans.__('Its "include" or "exclude" is too complex.')
      );
      return ['paths too complex'];
    }
  }

  private find(searches: readonly Search[], scope: Scope): Match[] {
    const language = languageId(scope.language);
    const wanted = this.offeredIn(scope);
    if (!this.used) {
      this.used = new PrefixIndex();
      this.used.add(this.parts.flatMap(part => this.usage.recent(part)));
    }
    const indexes = [this.used, this.index];
    return searches.flatMap(([text, uses]) =>
      uses
        .flatMap(use =>
          indexes.flatMap(each =>
            each.find(use, language, fold(text), PER_BUCKET, wanted)
          )
        )
        .map(({ snippet, trigger, prefix }) => ({
          snippet,
          trigger,
          prefix,
          typed: text.length
        }))
    );
  }
}
