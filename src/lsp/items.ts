import type * as lsp from 'vscode-languageserver-protocol';
import { escapeText } from '../template/escape';
import { parse } from '../template/parse';
import type { Template } from '../template/tree';
import { trans } from '../base/translation';
import { reportRequestFailure } from './request-failure';
import type { Server } from './servers';

const SNIPPET = 2;

/** Turns any form of reply into a list, and fills the list's defaults into each item. */
export function listOf(reply: unknown): lsp.CompletionList {
  const { items, itemDefaults, isIncomplete } = (
    Array.isArray(reply) ? { items: reply } : (reply ?? {})
  ) as Partial<lsp.CompletionList>;
  return {
    isIncomplete: isIncomplete === true,
    items: (Array.isArray(items) ? items : [])
      .filter(item => typeof item?.label === 'string')
      .map(item => (itemDefaults ? withDefaults(item, itemDefaults) : item))
  };
}

function withDefaults(
  item: lsp.CompletionItem,
  defaults: NonNullable<lsp.CompletionList['itemDefaults']>
): lsp.CompletionItem {
  const { editRange } = defaults;
  const newText = item.textEditText ?? item.insertText ?? item.label;
  const textEdit =
    editRange &&
    ('insert' in editRange
      ? { ...editRange, newText }
      : { range: editRange, newText });
  return {
    ...item,
    insertTextFormat: item.insertTextFormat ?? defaults.insertTextFormat,
    insertTextMode: item.insertTextMode ?? defaults.insertTextMode,
    data: (item.data ?? defaults.data) as unknown,
    textEdit: item.textEdit ?? textEdit
  };
}

export function isSnippet(item: lsp.CompletionItem): boolean {
  return item.insertTextFormat === SNIPPET;
}

export function templateOf(item: lsp.CompletionItem): Template {
  const text = String(
    item.textEdit?.newText ?? (item.insertText || item.label)
  );
  return parse(isSnippet(item) ? text : escapeText(text));
}

/** A completion item whose details are fetched from its server on demand, and only once. */
export class LazyItem {
  private request: Promise<lsp.CompletionItem> | null = null;
  isResolved: boolean;

  constructor(
    public item: lsp.CompletionItem,
    private readonly server: Server
  ) {
    const { completionProvider } = server.connection.serverCapabilities;
    this.isResolved = !completionProvider?.resolveProvider;
  }

  /**
   * Fetches the item's details. If the server fails, the item stays as it is.
   */
  resolve(): Promise<lsp.CompletionItem> {
    return (this.request ??= this.ask());
  }

  private async ask() {
    if (!this.isResolved) {
      try {
        const more = Object.entries(
          (await this.server.resolve(this.item)) ?? {}
        );
        const given = more.filter(([, value]) => value !== null);
        this.item = { ...this.item, ...Object.fromEntries(given) };
      } catch (error) {
        reportRequestFailure(
          trans.__(
            'A language server gave no details of a snippet, so its help or its import may be missing.'
          ),
          error
        );
      }
      this.isResolved = true;
    }
    return this.item;
  }
}
