// Finds the cells of the user's own notebooks. Nothing is read before `refresh` is called.
import { ArrayExt } from '@lumino/algorithm';
import { type ISignal, Signal } from '@lumino/signaling';
import { messageOf, reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import type { Place } from '../editors/place';
import { inSlices, type Work } from '../library/formats/work';
import type { Problem, Scope } from '../library/snippet';
import type { Config } from '../settings/config';
import { type Batch, batchOf, Catalogue, type FoundCell } from './catalogue';
import { type ReadCell, readNotebook } from './cells';
import type { OpenNotebook } from './open';
import type { RecalledSnippet } from './row';
import { SavedNotebooks } from './saved';
import type { NotebookServer } from './server';
import { snippetOf } from './snippet';

export interface RecallOptions {
  mode(): Config['recall'];
  /** This is `null` without the server extension, or if it has recall turned off. */
  readonly server: NotebookServer | null;
  open(): readonly OpenNotebook[];
  /** The paths of the notebooks whose sections are stored snippets already. */
  libraries(): readonly string[];
}

/** Who is asking. Without a scope, the cells of every language are wanted. */
export interface Asker {
  readonly scope?: Scope;
  readonly place?: Place;
}

/** Never runs twice at once. Calls that come while it runs make it run once more. */
function serially(work: () => Promise<void>): () => Promise<void> {
  let running = Promise.resolve();
  let waiting: Promise<void> | null = null;
  return () =>
    (waiting ??= running.then(() => {
      waiting = null;
      return (running = work());
    }));
}

export class Recall {
  private readonly signal = new Signal<this, void>(this);
  private open: readonly { text: OpenNotebook; batch: Batch }[] = [];
  private saved: { notebooks: SavedNotebooks; stop: AbortController } | null =
    null;
  private failure = '';
  private catalogue: Catalogue | null = null;
  private catalogueParts: readonly (Batch | string)[] = [];
  /** A list keeps its highlight on a row only while that row is the same object. */
  private readonly rows = new WeakMap<
    Place,
    WeakMap<ReadCell, RecalledSnippet>
  >();
  private readonly updateOpen = serially(() => this.readOpen());
  private readonly updateSaved = serially(() => this.readSaved());

  constructor(private readonly options: RecallOptions) {}

  /** Emitted when a search may give other rows, or the status has changed. */
  get changed(): ISignal<this, void> {
    return this.signal;
  }

  /** A sentence while more rows are to come, and otherwise empty. */
  get progress(): string {
    const unread = this.saved?.notebooks.unread;
    if (unread === 'unknown') {
      return trans.__('Reading your notebooks…');
    }
    return unread ? trans.__('Reading your notebooks: %1 to go…', unread) : '';
  }

  /** What is not searched: a sentence for each general reason, and each skipped file. */
  get leftOut(): { reasons: string[]; problems: Problem[] } {
    const { limits = [], problems = [] } = this.saved?.notebooks ?? {};
    return { reasons: [this.failure, ...limits].filter(Boolean), problems };
  }

  /** Catches up with the notebooks. Call it when a search starts. It never rejects. */
  async refresh(): Promise<void> {
    const { mode, server } = this.options;
    if (mode() === 'all' && server && !this.saved) {
      const notebooks = new SavedNotebooks(server, () => this.signal.emit());
      this.saved = { notebooks, stop: new AbortController() };
      this.signal.emit();
    }
    await Promise.all([this.updateOpen(), this.updateSaved()]);
  }

  /** Forgets what the setting no longer allows. */
  followSetting(): void {
    const mode = this.options.mode();
    if (mode !== 'all') {
      this.saved?.stop.abort();
      this.saved = null;
      this.failure = '';
      this.catalogue = null;
      this.catalogueParts = [];
      this.open = mode === 'off' ? [] : this.open;
      this.signal.emit();
    }
  }

  /** As among snippets, a cell that has only the rarer words may do. */
  search(query: string, asker: Asker, limit: number): RecalledSnippet[] {
    return this.current()
      .search(query, viewpointOf(asker), limit)
      .map(found => this.rowOf(found, asker.place));
  }

  /** The cells that the user has written in several notebooks, the commonest first. */
  frequent(
    asker: Asker,
    limit: number,
    keptTitles: ReadonlySet<string>
  ): RecalledSnippet[] {
    return this.current()
      .frequent({ scope: asker.scope }, limit, keptTitles)
      .map(found => this.rowOf(found, asker.place));
  }

  private rowOf(found: FoundCell, place?: Place): RecalledSnippet {
    if (!place) {
      return snippetOf(found);
    }
    const rows = this.rows.get(place) ?? new WeakMap();
    const known = rows.get(found.cell) as RecalledSnippet | undefined;
    const row =
      known?.recalled.count === found.count &&
      known.recalled.isPartial === found.isPartial
        ? known
        : snippetOf(found, place);
    this.rows.set(place, rows.set(found.cell, row));
    return row;
  }

  /** A catalogue counts all cells once, so it is kept until a notebook changes. */
  private current(): Catalogue {
    const open = this.open.map(({ batch }) => batch);
    const batches = [...open, ...(this.saved?.notebooks.batches ?? [])];
    const libraries = this.options.libraries();
    const parts = [...batches, ...libraries];
    if (!this.catalogue || !ArrayExt.shallowEqual(this.catalogueParts, parts)) {
      const shown = new Set(open.flatMap(({ notebooks }) => notebooks));
      const replaced = new Set(this.open.map(({ text }) => text.savedAs));
      this.catalogueParts = parts;
      this.catalogue = new Catalogue(
        batches,
        notebook =>
          !libraries.includes(notebook.path) &&
          (shown.has(notebook) || !replaced.has(notebook.path))
      );
    }
    return this.catalogue;
  }

  private *openBatches(): Work<Recall['open']> {
    const read = [];
    for (const text of this.options.open()) {
      const known = this.open.find(old => isSame(old.text, text));
      read.push(
        known ?? { text, batch: yield* batchOf([yield* readNotebook(text)]) }
      );
    }
    return read;
  }

  private async readOpen(): Promise<void> {
    const isOn = () => this.options.mode() !== 'off';
    try {
      const open = isOn() ? await inSlices(this.openBatches()) : [];
      this.open = isOn() ? open : [];
      this.signal.emit();
    } catch (error) {
      reportFailure(trans.__('The open notebooks cannot be searched.'), error);
    }
  }

  private async readSaved(): Promise<void> {
    const { saved } = this;
    if (!saved) {
      return;
    }
    let failure = '';
    try {
      await saved.notebooks.update(saved.stop.signal);
    } catch (error) {
      failure = trans.__(
        'Not all of your notebooks could be read. The next search tries again. %1',
        messageOf(error)
      );
    }
    if (saved === this.saved) {
      this.failure = failure;
      this.signal.emit();
    }
  }
}

function isSame(a: OpenNotebook, b: OpenNotebook): boolean {
  const keys = ['id', 'type', 'source', 'hasFailed'] as const;
  return (
    a.path === b.path &&
    a.language === b.language &&
    a.cells.length === b.cells.length &&
    a.cells.every((cell, at) =>
      keys.every(key => cell[key] === b.cells[at][key])
    )
  );
}

function viewpointOf({ scope, place }: Asker) {
  const { notebook, index = 0 } = place?.cell ?? {};
  const cells = notebook?.isDisposed ? undefined : notebook?.cells;
  return { scope, editedId: cells?.get(index)?.id };
}
