import { Collector } from '../entries';
import { yieldToPage } from '../formats/work';
import type { Library } from '../library';
import type { Collection } from '../snippet';
import { FileCollector } from './collector';
import {
  originOf,
  plan,
  type FileTask,
  type LanguageFacts,
  textOf
} from './plan';
import type { FileSource } from './source';

/** How many snippets are handed to the library at a time, at least. */
const BATCH = 2000;

/** What a file gave when it was last read. */
export interface Loaded extends Collection {
  /**
   * Changes when the file's content changes, or the way in which it is read.
   */
  readonly key: string;
  /**
   * The file was found empty. Its snippets stay until the next poll finds it
   * empty too.
   */
  readonly emptied?: boolean;
}

export interface SourceState {
  source: FileSource;
  /**
   * The source's stamp when it was read. `null` forces the next poll to read it
   * again.
   */
  stamp: string | null;
  /**
   * What each file gave, by its name. A problem of the whole source is under
   * the empty name.
   */
  readonly files: Map<string, Loaded>;
}

export interface LoadOptions {
  /**
   * Whether to trust that no file is half-written, as when the user has just saved
   * one or asked for a reload.
   */
  readonly settled?: boolean;
  /** Whether sources and files are read even if their stamps are the same. */
  readonly force?: boolean;
}

/**
 * Adds to the snippets just read the old ones that a fault may be hiding, so
 * that a typo loses no snippet.
 */
function withLastGood(read: Collector, old?: Loaded): Collection {
  const { snippets, problems, refused, incomplete } = read;
  if (!old || !(incomplete || refused.size)) {
    return { snippets, problems };
  }
  const present = new Set(snippets.map(snippet => snippet.name));
  const kept = old.snippets.filter(
    ({ name }) => !present.has(name) && (incomplete || refused.has(name))
  );
  return { snippets: [...snippets, ...kept], problems };
}

async function readFile(
  task: FileTask,
  old: Loaded | undefined,
  { settled, force }: LoadOptions
): Promise<Loaded> {
  const { file, origin, languages } = task;
  const key = JSON.stringify([file.stamp, file.fault, origin.label, languages]);
  if (old?.key === key && !force) {
    return old;
  }
  const collector = new FileCollector(origin, languages);
  const text = await textOf(task, collector);
  // Many programs empty a file before they write it.
  if (text === '' && old?.snippets.length && !old.emptied && !settled) {
    return { ...old, key: '', emptied: true };
  }
  if (text !== null) {
    await collector.fill(() => task.read(text, collector));
  }
  const { mended, leftOut, notebook } = collector;
  return { key, mended, leftOut, notebook, ...withLastGood(collector, old) };
}

/** Keeps the library in step with the files, and reads only those that changed. */
export class Loader {
  private readonly states = new Map<string, SourceState>();
  private changes: [string, Collection | null][] = [];
  private waiting = 0;

  constructor(
    private readonly library: Library,
    private readonly facts: LanguageFacts
  ) {}

  /** Each source of the last load, and what its files gave. */
  get loaded(): Readonly<SourceState>[] {
    return [...this.states.values()];
  }

  /**
   * Loads these sources and drops all others. A source that cannot be fetched
   * keeps its snippets, and its error is thrown once the others are loaded. Calls
   * must not overlap.
   */
  async load(
    sources: readonly FileSource[],
    options: LoadOptions = {}
  ): Promise<void> {
    const errors: unknown[] = [];
    for (const source of sources) {
      const state = this.states.get(source.id) ?? {
        source,
        stamp: null,
        files: new Map()
      };
      state.source = source;
      this.states.set(source.id, state);
      if (state.stamp !== source.stamp || options.force) {
        await this.read(source, state, options).catch(e => errors.push(e));
        await this.flush();
      }
    }
    const present = new Set(sources.map(source => source.id));
    for (const [id, { files }] of this.states) {
      if (!present.has(id)) {
        files.forEach((_, name) => this.changes.push([`${id}/${name}`, null]));
        this.states.delete(id);
      }
    }
    await this.flush();
    if (errors.length) {
      throw errors[0];
    }
  }

  private async read(
    source: FileSource,
    state: SourceState,
    options: LoadOptions
  ) {
    const { files, fault } = await source.read();
    const stale = new Set(state.files.keys());
    const put = (name: string, loaded: Loaded) => {
      stale.delete(name);
      if (state.files.get(name) !== loaded) {
        state.files.set(name, loaded);
        const inRoot = source.inRoot && source.form !== 'archive' && !!name;
        const problems = loaded.problems.map(each => ({ ...each, inRoot }));
        this.changes.push([`${source.id}/${name}`, { ...loaded, problems }]);
        this.waiting += loaded.snippets.length;
      }
    };
    const { tasks, manifests } = await plan(source, files, this.facts);
    const reports = new Map(manifests);
    if (fault) {
      const collector = new Collector(originOf(source, ''));
      collector.fail(fault);
      reports.set('', collector);
    }
    for (const [name, { problems, incomplete }] of reports) {
      put(name, { key: '', snippets: [], problems });
      // A broken manifest or archive keeps the snippets that it had before.
      const folder = name.slice(0, name.lastIndexOf('/') + 1);
      for (const other of incomplete ? stale : []) {
        if (other && other.startsWith(folder)) {
          stale.delete(other);
        }
      }
    }
    let isSettled = true;
    for (const task of tasks) {
      const { name } = task.file;
      const loaded = await readFile(task, state.files.get(name), options);
      isSettled &&= !loaded.emptied;
      put(name, loaded);
      await (this.waiting < BATCH ? yieldToPage() : this.flush());
    }
    for (const name of stale) {
      state.files.delete(name);
      this.changes.push([`${source.id}/${name}`, null]);
    }
    state.stamp = isSettled ? source.stamp : null;
  }

  private async flush(): Promise<void> {
    if (this.changes.length) {
      await yieldToPage();
      this.waiting = 0;
      this.library.update(this.changes.splice(0));
    }
  }
}
