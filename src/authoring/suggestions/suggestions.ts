import { languageOf } from '../../languages/list';
import type { Library } from '../../library/library';
import { type Draft, type DraftHolder, finished } from '../draft';
import { prefixFor, titleOf } from '../fit/naming';
import { freeName } from '../store/stored';
import type { Store } from '../store/store';
import { type CodeAbove, readAbove } from './above';
import { BodyText } from './body-text';
import { analyseBody } from './code';
import { fieldOf, type FieldSuggestion, withFields } from './fields';
import { findingsIn } from './findings';

/** Reading a longer body at each key would hold up typing. */
export const MAX_BODY = 20_000;

/** A field or an import, or else a text for the control of that name. */
export type Suggestion =
  | FieldSuggestion
  | {
      readonly id: string;
      readonly kind: 'title' | 'prefix';
      readonly text: string;
      readonly bodyRanges: readonly [];
    };

function isField(suggestion: Suggestion): suggestion is FieldSuggestion {
  return !['import', 'title', 'prefix'].includes(suggestion.kind);
}

function lines(text: string): string[] {
  return finished(text.split('\n'));
}

/**
 * What the form suggests for a snippet that is made from code. Whether a suggestion
 * is taken is read from the draft, so it stays true as the user types and undoes.
 */
export class Suggestions {
  private readonly above: CodeAbove;
  private read?: { body: string; text: BodyText; list: readonly Suggestion[] };
  /** The choices that went with each body that was switched from or to. */
  private readonly choicesOf = new Map<string, Draft['choices']>();
  private readonly ourChoices = new WeakSet<Draft['choices']>();

  /** @param above - The cells, or the text, before the code. */
  constructor(
    private readonly edit: DraftHolder,
    private readonly context: { library: Library; store: Store },
    language: string,
    above: readonly string[]
  ) {
    this.above = readAbove(above, languageOf(language));
    edit.stateChanged.connect(() => this.followUndo());
  }

  get list(): readonly Suggestion[] {
    return this.listFor(this.edit.draft.body);
  }

  /** The editor marks a text before the draft has it, so it names the text. */
  listFor(body: string): readonly Suggestion[] {
    if (this.edit.draft.format !== 'lsp' || body.length > MAX_BODY) {
      return [];
    }
    if (this.read?.body !== body) {
      const text = new BodyText(body);
      this.read = { body, text, list: this.find(text) };
    }
    return this.read.list;
  }

  isTaken(suggestion: Suggestion): boolean {
    const { name, prefix, imports } = this.edit.draft;
    switch (suggestion.kind) {
      case 'title':
        return name === suggestion.text;
      case 'prefix':
        return finished(prefix).includes(suggestion.text);
      case 'import':
        return lines(imports).includes(suggestion.text);
      default:
        return !!fieldOf(suggestion);
    }
  }

  /** What "Use suggestions" would take. It replaces nothing that the user has typed. */
  get recommended(): Suggestion[] {
    const { name, prefix } = this.edit.draft;
    return this.list.filter(
      each =>
        !this.isTaken(each) &&
        (each.kind === 'name' ||
          each.kind === 'import' ||
          (each.kind === 'title' && !name.trim()) ||
          (each.kind === 'prefix' && !finished(prefix).length))
    );
  }

  /** Takes some suggestions of the present list, or takes them back. */
  switch(some: readonly Suggestion[], on: boolean): void {
    const { list } = this;
    const { draft } = this.edit;
    const isWanted = (each: Suggestion) =>
      some.includes(each) ? on : this.isTaken(each);
    /** The user's own words, and then the wanted ones in their order. */
    const words = (kind: Suggestion['kind'], present: readonly string[]) => {
      const ours = list.filter(each => each.kind === kind);
      return [
        ...present.filter(word => !ours.some(({ text }) => text === word)),
        ...ours.filter(isWanted).map(({ text }) => text)
      ];
    };
    const has = (kind: Suggestion['kind']) =>
      some.find(each => each.kind === kind);
    const fields = list.filter(isField);
    const title = has('title');
    const change: Partial<Draft> = {
      ...(some.some(isField) &&
        withFields(draft, this.read!.text, fields, fields.filter(isWanted))),
      ...(has('import') && {
        imports: words('import', lines(draft.imports)).join('\n')
      }),
      ...(has('prefix') && {
        prefix: [...words('prefix', finished(draft.prefix)), '']
      }),
      ...(title && { name: on ? title.text : '' })
    };
    for (const { body, choices } of [draft, { ...draft, ...change }]) {
      this.choicesOf.set(body, choices);
      this.ourChoices.add(choices);
    }
    this.edit.update(change);
  }

  /** The editor's undo restores only the body, so we restore the choices with it. */
  private followUndo(): void {
    const { body, choices } = this.edit.draft;
    const earlier = this.choicesOf.get(body);
    if (earlier && earlier !== choices && this.ourChoices.has(choices)) {
      this.edit.update({ choices: earlier });
    }
  }

  private find(body: BodyText): Suggestion[] {
    const { library, store } = this.context;
    const analysis = analyseBody(body.text, this.above.language);
    const found = findingsIn(analysis, this.above).flatMap(
      ({ ranges, ...finding }) => {
        const bodyRanges = ranges.flatMap(
          range => body.bodyRangeOf(range) ?? []
        );
        return bodyRanges.length
          ? {
              ...finding,
              bodyRanges,
              id: `${finding.kind} ${ranges[0].from} ${finding.text}`
            }
          : [];
      }
    );
    const name = titleOf(body.text, this.above.language);
    const prefix = prefixFor(name, word =>
      library.all().some(({ prefixes }) => prefixes.includes(word))
    );
    const texts: Suggestion[] = [
      { id: 'prefix', kind: 'prefix', text: prefix, bodyRanges: [] },
      {
        id: 'title',
        kind: 'title',
        text: name && freeName(name, store.list()),
        bodyRanges: []
      }
    ];
    return [...found, ...texts.filter(({ text }) => text)];
  }
}
