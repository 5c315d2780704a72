import { syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import {
  type IEditorLanguage,
  type IEditorLanguageRegistry,
  jupyterHighlightStyle
} from '@jupyterlab/codemirror';
import { languageId } from '../../languages/names';
import type { SyntaxToken } from '../../template/runs';

// The style sheet for syntax colours is added to the page with the first editor.
// We create one here in case none is open yet.
new EditorView({
  extensions: syntaxHighlighting(jupyterHighlightStyle)
}).destroy();

/** JupyterLab's entry for one of our language ids. */
export function findLanguage(
  registry: IEditorLanguageRegistry | null,
  id: string
): IEditorLanguage | undefined {
  return (
    registry?.findByName(id) ??
    registry?.getLanguages().find(({ name }) => languageId(name) === id)
  );
}

/** A language's name as JupyterLab shows it. */
export function languageName(
  registry: IEditorLanguageRegistry | null,
  id: string
): string {
  const language = findLanguage(registry, id);
  return language && languageId(language.name) === id
    ? (language.displayName ?? language.name)
    : id;
}

/** The tokens of a text; none if JupyterLab cannot highlight its language. */
export async function tokensOf(
  registry: IEditorLanguageRegistry | null,
  text: string,
  id: string
): Promise<SyntaxToken[]> {
  const language = findLanguage(registry, id);
  if (!registry || !language) {
    return [];
  }
  const container = document.createElement('div');
  await registry.highlight(text, language, container);
  let to = 0;
  return Array.from(container.childNodes, node => {
    const from = to;
    to += node.textContent?.length ?? 0;
    return {
      from,
      to,
      className: node instanceof Element ? node.className : ''
    };
  });
}
