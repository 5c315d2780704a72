// Lists the ways in which one snippet is called up.
import { languageId } from '../languages/names';
import type { Snippet, Trigger } from './snippet';

/** JupyterLab edits the files of these languages as Markdown. */
const MARKDOWN_DIALECTS = ['quarto', 'qmd', 'rmd', 'rmarkdown'];

/** Markdown also gets the snippets of its dialects, and in a formula those of LaTeX. */
function inMarkdown({ languages, when, postfix }: Snippet): Trigger | null {
  if (languages.includes('markdown')) {
    return null;
  }
  if (languages.some(id => MARKDOWN_DIALECTS.includes(id))) {
    return { languages: ['markdown'], when, postfix };
  }
  if (!languages.includes('latex')) {
    return null;
  }
  const lineStart = when?.filter(word => word === 'lineStart') ?? [];
  return when && when.length > lineStart.length && !when.includes('math')
    ? null
    : { languages: ['markdown'], when: ['math', ...lineStart], postfix };
}

/** The first trigger is the snippet itself, whose own keys say how it is called up. */
export function triggersOf(snippet: Snippet): Trigger[] {
  return [snippet, snippet.afterDot, inMarkdown(snippet)].filter(
    each => !!each
  );
}

/** Whether a trigger works in the language with this id. */
export function isForLanguage({ languages }: Trigger, id: string): boolean {
  return !languages.length || languages.includes(id);
}

/** The first of a snippet's triggers for a language. If it has none, its own. */
export function triggerIn(snippet: Snippet, language: string): Trigger {
  const id = languageId(language);
  return triggersOf(snippet).find(each => isForLanguage(each, id)) ?? snippet;
}

/** The snippet with the body in which a selection, or the variable before a dot, takes the place of field 1. */
export function wrapping(snippet: Snippet): Snippet {
  const { afterDot } = snippet;
  return afterDot
    ? { ...snippet, body: afterDot.body, choices: afterDot.choices }
    : snippet;
}
