import type { ISignal } from '@lumino/signaling';
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import type { Guess } from './guesses';
import { phraseBefore } from './phrase';
import type { Query } from './source';

export interface Searched {
  readonly rows: readonly Guess[];
  /** A sentence while more rows are to come, and otherwise empty. */
  readonly note: string;
}

/** Finds rows by their words, and only for a list that the user has asked for. */
export interface SearchSource {
  readonly changed: ISignal<unknown, void>;
  /** A list is about to search. */
  refresh(): void;
  search(query: Query): Searched;
}

/** Gives nothing if there is no such source, or it is turned off. */
export type LoadSearchSource = () => Promise<SearchSource> | undefined;

/** Whether there are words to search for. One letter starts too many to mean any. */
export function isTelling(query: Query): boolean {
  const { readOnly, selection } = query.place.view.state;
  const { text } = phraseBefore(query);
  return (
    !readOnly && selection.main.empty && /\p{L}.|\p{Script=Han}/u.test(text)
  );
}

const NOTHING: Searched = { rows: [], note: '' };

/** One list's use of the source. It starts when the list first has a word to search for. */
export class ListSearch {
  private source?: SearchSource;
  private hasStarted = false;

  /** @param closed - Aborted when the list closes. */
  constructor(
    private readonly load: LoadSearchSource,
    private readonly changed: () => void,
    private readonly closed: AbortSignal
  ) {}

  search(query: Query): Searched {
    if (!this.hasStarted && isTelling(query)) {
      this.hasStarted = true;
      this.start().catch(report);
    }
    try {
      return this.source?.search(query) ?? NOTHING;
    } catch (error) {
      report(error);
      return NOTHING;
    }
  }

  private async start(): Promise<void> {
    const { changed, closed } = this;
    const source = await this.load();
    source?.refresh();
    if (source && !closed.aborted) {
      this.source = source;
      source.changed.connect(changed);
      closed.addEventListener('abort', () =>
        source.changed.disconnect(changed)
      );
      changed();
    }
  }
}

function report(error: unknown): void {
  reportFailure(trans.__('Your notebooks cannot be searched.'), error);
}
