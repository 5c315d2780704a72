import type { EditorState } from '@codemirror/state';
import type { ISessionContext } from '@jupyterlab/apputils';
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { INotebookModel } from '@jupyterlab/notebook';
import { languageId } from '../languages/names';

/** The cell magics whose cell is in another language. */
const MAGICS = new Map(
  Object.entries({
    shellscript: ['bash', 'sh', 'zsh', 'shell', 'sx', 'system', '!'],
    sql: ['sql', 'sparksql', 'bigquery', 'duckdb'],
    python: ['python', 'python3', 'pypy', 'cython', 'pyspark'],
    javascript: ['javascript', 'js', 'node'],
    r: ['r', 'rscript'],
    xml: ['svg'],
    html: ['html'],
    julia: ['julia'],
    latex: ['latex'],
    markdown: ['markdown'],
    perl: ['perl'],
    ruby: ['ruby']
  }).flatMap(([language, magics]) => magics.map(magic => [magic, language]))
);

/** Tells a file's language from its name, or else from its editor's MIME type. */
export type FileLanguage = (path: string | null, mimeType?: string) => string;

/** @param extensions - The user's table, which goes before JupyterLab's. */
export function fileLanguage(
  registry: IEditorLanguageRegistry,
  extensions: () => Readonly<Record<string, readonly string[]>>
): FileLanguage {
  return (path, mimeType) => {
    const name = path?.toLowerCase().split('/').at(-1) ?? '';
    const own = Object.entries(extensions()).find(([, endings]) =>
      endings.some(ending =>
        `.${name}`.endsWith(`.${ending.toLowerCase().replace(/^\*?\./, '')}`)
      )
    );
    const known =
      (mimeType && mimeType !== 'text/plain'
        ? registry.findByMIME(mimeType)
        : null) ?? (path ? registry.findByFileName(path) : null);
    return languageId(own?.[0] ?? known?.name ?? 'plaintext');
  };
}

/** The running kernel's language, or else the one that the notebook recorded. */
export function kernelLanguage(
  session: ISessionContext | null,
  notebook?: INotebookModel
): string | null {
  const kernel = session?.session?.kernel?.name;
  const recorded = (key: string) =>
    notebook?.getMetadata(key) as Record<string, unknown> | undefined;
  const names: unknown[] = [
    kernel && session.specsManager.specs?.kernelspecs[kernel]?.language,
    recorded('language_info')?.name,
    recorded('kernelspec')?.language,
    session?.kernelPreference.language
  ];
  return (
    names.find(
      (name): name is string => typeof name === 'string' && name !== ''
    ) ?? null
  );
}

/** The language that a cell magic gives to the lines below it, if the cursor is there. */
export function magicLanguage(
  state: EditorState,
  ofFile: FileLanguage
): string | null {
  const cursorLine = state.doc.lineAt(state.selection.main.head).number;
  for (const line of state.doc.iterLines(1, cursorLine)) {
    if (line.trim()) {
      const [magic, ...words] = line.trim().split(/\s+/);
      const name = magic.startsWith('%%') ? magic.slice(2).toLowerCase() : '';
      if (name === 'writefile' || name === 'file') {
        return ofFile(words.at(-1) ?? null);
      }
      const program =
        name === 'script'
          ? words.find(word => MAGICS.has(word.toLowerCase()))
          : name;
      return MAGICS.get(program?.toLowerCase() ?? '') ?? null;
    }
  }
  return null;
}
