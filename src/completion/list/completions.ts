import type { ChangeDesc } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';

import { accept } from '../accept';
import type { CompletionContext } from '../context';
import type { Guess } from '../guesses';
import { Inquiry } from '../inquiry';
import { markedOffer } from '../completer/markers';
import { insertName, type Name, namesOf } from '../names';
import { isFileOrMagic, kindOf } from '../row-kind';
import { phraseBefore } from '../phrase';
import { ListSearch } from '../search-source';
import type { Offer, Query } from '../source';
import { withoutStandIns } from '../stand-ins';
import { languageOf } from '../../languages/list';
import { lastWord } from '../../languages/words';
import { arrangeRows } from '../../offers/arrange';
import { isSuppliedRow, type ListedRow } from '../../offers/highlight';
import { hasEveryWord } from '../../offers/search';
import { textBefore } from '../words';
import type { Place } from '../../editors/place';
import { rowIcon } from '../icon';

import { logFault } from '../../base/failures';

import { narrow, type OpenList } from './lists';
import type { ListRow } from './widget';

/**
 * Our own list of names and snippets. It waits for no one: each provider's and
 * each source's rows join it when they come.
 */
export class CompletionList {
  private readonly list: OpenList;
  private inquiry: Inquiry;
  private names: Name[][] = [];
  private rows: readonly ListRow[] = [];
  /** The changes since the providers were asked. */
  private changes: ChangeDesc;
  private readonly opened: number;
  private isWaitingToGuess = false;
  /** Only a list that the user has asked for searches their notebooks. */
  private readonly search?: ListSearch;

  /** @param purpose - `guess` is a Tab for which no provider and no source had a row. */
  constructor(
    private readonly completion: CompletionContext,
    private readonly place: Place,
    private readonly purpose: 'list' | 'tab' | 'guess'
  ) {
    const { state } = place.view;
    this.changes = state.changes().desc;
    this.opened = state.selection.main.from;
    this.list = completion.lists.open(place, {
      kind: 'completions',
      isAskedFor: purpose === 'list',
      givesWay: purpose === 'guess',
      changed: update => this.onChange(update)
    });
    const { changed } = completion.library;
    if (purpose === 'list') {
      // The built-in snippets or the files may still be on their way.
      changed.connect(this.refresh, this);
      this.search = new ListSearch(
        completion.searchSource,
        () => this.show(this.list.moved),
        this.list.signal
      );
    }
    this.list.signal.addEventListener('abort', () => {
      changed.disconnect(this.refresh, this);
      this.inquiry.abort();
    });
    // Before a guess, the completer has asked everyone, and it will show any late rows.
    const sources = purpose === 'guess' ? [] : completion.sources;
    this.inquiry = this.ask(purpose === 'list' ? 'list' : 'tab', sources);
    this.show();
    const providers = purpose === 'guess' ? [] : completion.otherProviders;
    providers.forEach(async (provider, index) => {
      const names = await namesOf(provider, place);
      if (names.length && !this.list.signal.aborted) {
        this.names[index] = names;
        this.show(this.list.moved);
      }
    });
  }

  private ask(
    reason: Query['reason'],
    sources = this.completion.sources
  ): Inquiry {
    return new Inquiry(sources, this.place, reason, {
      answered: () => this.show(this.list.moved),
      refresh: () => this.refresh()
    });
  }

  private refresh(): void {
    queueMicrotask(() => {
      if (!this.list.signal.aborted && !this.list.moved) {
        this.askAgain(this.inquiry.query.reason);
      }
    });
  }

  private askAgain(reason: Query['reason']): void {
    this.inquiry.abort();
    this.inquiry = this.ask(reason);
    this.show();
  }

  private onChange({ docChanged, changes, state }: ViewUpdate): void {
    this.list.widget.isAskedFor = false;
    this.changes = this.changes.composeDesc(changes.desc);
    const { head, empty } = state.selection.main;
    const opened = this.changes.mapPos(this.opened);
    if (
      !docChanged ||
      !empty ||
      head < opened ||
      state.doc.lineAt(head).from > opened
    ) {
      return this.list.close();
    }
    this.askAgain('hint');
    if (!this.rows.length && !lastWord(textBefore(state, head))) {
      this.list.close();
    }
  }

  /** Once the user has moved the highlight, new rows go below the old ones. */
  private show(append = false): void {
    const { state } = this.place.view;
    const { from } = state.selection.main;
    const { rows: found = [], note = '' } =
      this.search?.search(this.inquiry.query) ?? {};
    const all = this.orderedRows(found);
    const key = (row: ListRow): string =>
      `${row.type} ${row.guessHtml ?? row.label}`;
    const shown = new Set(this.rows.map(key));
    this.rows = append
      ? [...this.rows, ...all.filter(row => !shown.has(key(row)))]
      : all;
    const start = from - lastWord(textBefore(state, from)).length;
    if (note && !this.rows.length) {
      // A list with no rows is hidden, and so would its note be.
      const row = { label: note, typed: '', needsArrow: true, accept() {} };
      return this.list.show([row], start);
    }
    this.list.show(this.rows, start, append, note);
  }

  /** Shows the list again if their index was not ready. */
  private guesses(): readonly Guess[] {
    const { completion, inquiry } = this;
    if (this.purpose === 'tab') {
      return [];
    }
    const { rows, pending } = completion.guesses(inquiry.query, inquiry.offers);
    if (pending && !this.isWaitingToGuess) {
      this.isWaitingToGuess = true;
      pending
        .then(() => {
          this.isWaitingToGuess = false;
          if (!this.list.signal.aborted) {
            this.show(this.list.moved);
          }
        })
        .catch(error => logFault('Loose matches were not listed.', error));
    }
    return rows;
  }

  private orderedRows(found: readonly Guess[]): ListRow[] {
    const { offers, query } = this.inquiry;
    const { state } = this.place.view;
    const { from: position, to } = state.selection.main;
    const selected = state.sliceDoc(position, to);
    const names = this.nameRows();
    const guesses = this.guesses();
    const guessed = new Set(guesses.map(({ offer }) => offer.snippet));
    const rows: (ListedRow & { shown: ListRow })[] = [
      ...names.map(shown => ({
        shown,
        kind:
          shown.type === 'keyword' ? ('keyword' as const) : ('name' as const),
        from: position - shown.typed.length,
        text: shown.text,
        isFileOrMagic: isFileOrMagic(shown.type)
      })),
      ...offers
        .filter(({ snippet }) => !snippet || !guessed.has(snippet))
        .map(offer => ({
          shown: this.offerRow(offer),
          kind: kindOf(offer),
          from: offer.from,
          text: offer.label
        })),
      ...this.merged(guesses, found).map(({ offer, html, isOfPhrase }) => ({
        shown: { ...this.offerRow(offer), guessHtml: html },
        kind: 'loose' as const,
        isOfPhrase,
        from: offer.from,
        text: offer.label
      }))
    ].map(row => ({
      ...row,
      fitsSelection: row.shown.label.startsWith(selected)
    }));
    const reason = this.purpose === 'list' ? 'list' : 'tab';
    // In an empty editor, every name of the kernel would stand above the first snippet.
    const leads = ({ shown: { offer } }: { shown: ListRow }) =>
      offer && (offer.leads || !state.doc.length);
    const listed = withoutStandIns(
      [...rows.filter(leads), ...rows.filter(row => !leads(row))],
      row => row.shown.offer ?? markedOffer(this.place.view, row.text)?.offer
    );
    const arranged = arrangeRows(listed, {
      reason,
      position,
      before: query.before,
      keywords: languageOf(this.place.language).keywords,
      knownNames: this.names.flat(),
      isKernelSilent: false,
      isInColumnName: offers.some(({ column }) => column?.isInString)
    });
    return arranged.rows.map(row => ({
      ...row.shown,
      needsArrow:
        reason === 'tab' && isSuppliedRow(row) && row !== arranged.highlighted
    }));
  }

  private merged(guesses: readonly Guess[], found: readonly Guess[]): Guess[] {
    const stored = guesses.flatMap(({ offer }) => offer.snippet ?? []);
    const { library } = this.completion;
    return found.some(({ isPartial }) => !isPartial) &&
      !hasEveryWord(library, stored, phraseBefore(this.inquiry.query).text)
      ? [...found, ...guesses]
      : [...guesses, ...found];
  }

  private offerRow(offer: Offer): ListRow {
    const { view } = this.place;
    return {
      label: offer.label,
      typed: view.state.sliceDoc(offer.from, view.state.selection.main.from),
      ...(offer.column
        ? { type: offer.column.role ?? (offer.column.type || 'column') }
        : { type: 'snippet', icon: rowIcon }),
      offer,
      accept: () => void accept(this.completion.editors, view, offer)
    };
  }

  private nameRows(): (ListRow & { text: string })[] {
    const { editors, settings } = this.completion;
    const { view } = this.place;
    const cursor = view.state.selection.main.from;
    const seen = new Set<string>();
    return this.names.flatMap(names => {
      const from = this.changes.mapPos(names[0].from);
      const typed = view.state.sliceDoc(from, cursor);
      // A provider's first answer needs no filter: `\alpha` may give `α`.
      const fitting = this.changes.empty
        ? names
        : narrow(names, name => name.item.label, typed);
      return fitting
        .filter(({ text }) => !seen.has(text.trim()) && seen.add(text.trim()))
        .map(({ item, text, documentation }) => ({
          label: item.label,
          text,
          typed,
          type: item.type,
          icon: item.icon,
          documentation: settings.showsDocumentation
            ? documentation
            : undefined,
          accept() {
            const marked = markedOffer(view, text);
            if (marked) {
              void accept(editors, view, marked.offer, marked.from);
            } else {
              insertName(view, from, text);
            }
          }
        }));
    });
  }
}
