import type { Report } from '../../kernel/report';
import type { Library } from '../../library/library';
import { type Draft, type DraftHolder, finished } from '../draft';
import { BodyText } from '../fit/body-text';
import {
  Fitting,
  isUsual,
  type Proposal,
  type SnippetParts
} from '../fit/fitting';
import type { Source } from '../fit/known';
import { prefixFor, titleOf } from '../fit/naming';
import { importsOf } from '../imports-text';
import type { Store } from '../store/store';
import { freeName } from '../store/stored';

/** Reading a longer body at each key would hold up typing. */
export const MAX_BODY = 20_000;

/** A text for the control of that name. */
interface TextSuggestion {
  readonly id: string;
  readonly kind: 'title' | 'prefix';
  readonly text: string;
  readonly bodyRanges: readonly [];
}

export type Suggestion = Proposal | TextSuggestion;

function isText(suggestion: Suggestion): suggestion is TextSuggestion {
  return suggestion.kind === 'title' || suggestion.kind === 'prefix';
}

/**
 * What the form suggests for a snippet that is made from code. Whether a suggestion
 * is taken is read from the draft, so it stays true as the user types and undoes.
 */
export class Suggestions {
  private fitting: Fitting;
  private readonly firstBody: string;
  private read?: { body: string; list: readonly Suggestion[] };
  /** The choices that went with each body that was switched from or to. */
  private readonly choicesOf = new Map<string, Draft['choices']>();
  private readonly ourChoices = new WeakSet<Draft['choices']>();

  /** @param heading - The heading above the code. */
  constructor(
    private readonly edit: DraftHolder,
    private readonly context: { library: Library; store: Store },
    private readonly source: Source,
    private readonly heading = ''
  ) {
    this.firstBody = edit.draft.body;
    this.fitting = new Fitting(this.firstBody, source);
    edit.stateChanged.connect(() => this.followUndo());
  }

  /** Takes in the kernel's answer, which the form does not wait for. */
  learn(report: Report): void {
    this.fitting = new Fitting(this.firstBody, { ...this.source, report });
    this.read = undefined;
    this.edit.update({});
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
      const list = [...this.fitting.proposals(body), ...this.texts(body)];
      this.read = { body, list };
    }
    return this.read.list;
  }

  isTaken(suggestion: Suggestion): boolean {
    const { name, prefix } = this.edit.draft;
    return !isText(suggestion)
      ? this.fitting.isTaken(suggestion, this.parts)
      : suggestion.kind === 'title'
        ? name === suggestion.text
        : finished(prefix).includes(suggestion.text);
  }

  /** What "Use suggestions" would take. It replaces nothing that the user has typed. */
  get recommended(): Suggestion[] {
    const { name, prefix } = this.edit.draft;
    const isEmpty = { title: !name.trim(), prefix: !finished(prefix).length };
    return this.list.filter(
      each =>
        !this.isTaken(each) &&
        (isText(each) ? isEmpty[each.kind] : isUsual(each))
    );
  }

  takeRecommended(): void {
    const { recommended } = this;
    if (recommended.length) {
      const texts = recommended.filter(isText);
      texts.forEach(each => this.switch(each, true));
      this.update(this.fitting.withUsual(this.parts));
    }
  }

  /** Takes a suggestion of the present list, or takes it back. */
  switch(suggestion: Suggestion, on: boolean): void {
    const { text } = suggestion;
    if (!isText(suggestion)) {
      this.update(this.fitting.switched(this.parts, suggestion, on));
    } else if (suggestion.kind === 'title') {
      this.edit.update({ name: on ? text : '' });
    } else {
      const others = finished(this.edit.draft.prefix).filter(
        word => word !== text
      );
      this.edit.update({ prefix: [...others, ...(on ? [text] : []), ''] });
    }
  }

  private get parts(): SnippetParts {
    const { body, choices, imports } = this.edit.draft;
    return { body, choices, imports: importsOf(imports) };
  }

  private update(next: SnippetParts): void {
    for (const { body, choices } of [this.edit.draft, next]) {
      this.choicesOf.set(body, choices);
      this.ourChoices.add(choices);
    }
    this.edit.update({ ...next, imports: next.imports.join('\n') });
  }

  /** The editor's undo restores only the body, so we restore the choices with it. */
  private followUndo(): void {
    const { body, choices } = this.edit.draft;
    const earlier = this.choicesOf.get(body);
    if (earlier && earlier !== choices && this.ourChoices.has(choices)) {
      this.edit.update({ choices: earlier });
    }
  }

  private texts(body: string): TextSuggestion[] {
    const { library, store } = this.context;
    const title = titleOf(
      new BodyText(body).text,
      this.source.language,
      this.heading
    );
    const name = freeName(title, store.list());
    const prefix = prefixFor(title, library);
    const texts: TextSuggestion[] = [
      { id: 'prefix', kind: 'prefix', text: prefix, bodyRanges: [] },
      { id: 'title', kind: 'title', text: name, bodyRanges: [] }
    ];
    return title ? texts : [];
  }
}
