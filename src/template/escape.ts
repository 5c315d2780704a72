/** An `lsp` body that parses to exactly this text, also inside a field. */
export function escapeText(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}
