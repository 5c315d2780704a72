import type * as lsp from 'vscode-languageserver-protocol';
import { preview } from '../template/preview';
import { calleeOf } from './brackets';
import { isSnippet, templateOf } from './items';

const PLAIN_TEXT = 1;
const FILE = 17;

/**
 * Copies an item into the form that a server sends to a client without snippets. `next`
 * is the character after the cursor.
 */
export function plainItem(
  item: lsp.CompletionItem,
  next: string
): lsp.CompletionItem {
  if (isSnippet(item)) {
    const template = templateOf(item);
    return {
      ...item,
      insertText: preview(calleeOf(template) ?? template).text,
      insertTextFormat: PLAIN_TEXT,
      textEdit: undefined,
      textEditText: undefined
    };
  }
  const text = item.insertText;
  // python-lsp-server escapes a path for a snippet, yet sends it as plain text.
  if (item.kind === FILE && text?.replace(/\\([\\/])/g, '$1') === item.label) {
    return { ...item, insertText: item.label };
  }
  // python-lsp-server also sends a function without parameters as the plain
  // text `name()`.
  return {
    ...item,
    insertText: next === '(' ? text?.replace(/(?<=.)\(\)$/, '') : text
  };
}
