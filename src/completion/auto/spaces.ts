// The maths set writes `\alpha` with no space after it, so that `^2` or `)` can
// follow. A letter would change the command's name, so it gets a space before it.
import type { Snippet } from '../../library/snippet';
import type { Template } from '../../template/tree';

export const NEEDS_SPACE = /[a-zA-Z\d]/;

export function endsInCommand({ origin, body }: Snippet): boolean {
  return origin.kind === 'built-in' && /\\[a-zA-Z]+$/.test(body);
}

/** The template, with a last space if the character after it needs one. */
export function spacedFromNext(
  snippet: Snippet,
  template: Template,
  next: string
): Template {
  return endsInCommand(snippet) && NEEDS_SPACE.test(next)
    ? { ...template, nodes: [...template.nodes, { kind: 'text', value: ' ' }] }
    : template;
}
