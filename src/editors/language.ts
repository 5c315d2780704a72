import type { ISessionContext } from '@jupyterlab/apputils';
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { INotebookModel } from '@jupyterlab/notebook';
import { languageId } from '../languages/names';

/** Tells a file's language from its name, or else from its editor's MIME type. */
export type FileLanguage = (path: string | null, mimeType?: string) => string;

/** @param extensions - The user's table of file extensions, which overrides JupyterLab's. */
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
