import type { Snippet } from './snippet';

const DIALECTS = ['quarto', 'qmd', 'rmd', 'rmarkdown'];
const originals = new WeakMap<Snippet, Snippet>();

function guestOf(snippet: Snippet): Snippet | null {
  const { languages, when = [] } = snippet;
  if (languages.includes('markdown')) {
    return null;
  }
  if (languages.some(id => DIALECTS.includes(id))) {
    return { ...snippet, languages: ['markdown'] };
  }
  const lineStart = when.filter(word => word === 'lineStart');
  const fitsFormulas =
    when.length === lineStart.length || when.includes('math');
  return languages.includes('latex') && fitsFormulas
    ? { ...snippet, languages: ['markdown'], when: ['math', ...lineStart] }
    : null;
}

/**
 * Adds the guests of Markdown: a copy of each Quarto or R Markdown snippet, and one
 * for formulas of each LaTeX snippet. What offers snippets treats them as any other.
 */
export function withGuests(snippets: readonly Snippet[]): readonly Snippet[] {
  const guests: Snippet[] = [];
  for (const snippet of snippets) {
    const guest = guestOf(snippet);
    if (guest) {
      originals.set(guest, snippet);
      guests.push(guest);
    }
  }
  return guests.length ? [...snippets, ...guests] : snippets;
}

/** The snippet that this one is a guest copy of, if it is one. */
export function originalOf(snippet: Snippet): Snippet | undefined {
  return originals.get(snippet);
}
