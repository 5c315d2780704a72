import type { ISessionContext } from '@jupyterlab/apputils';
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { INotebookModel } from '@jupyterlab/notebook';
import type { ServiceManager } from '@jupyterlab/services';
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
    // JupyterLab does not know Quarto's and R Markdown's files.
    const host = /\.[qr]md$/.test(name) ? 'markdown' : known?.name;
    return languageId(own?.[0] ?? host ?? 'plaintext');
  };
}

/** Tells whether the host's editor, a kernel or the user's settings have a language. */
export function installedLanguages(
  registry: IEditorLanguageRegistry,
  { kernelspecs }: ServiceManager.IManager,
  settings: { readonly config: { readonly languages: object } }
): (id: string) => boolean {
  return id =>
    [
      ...Object.keys(settings.config.languages),
      ...registry.getLanguages().map(({ name }) => name),
      ...Object.values(kernelspecs.specs?.kernelspecs ?? {}).map(
        spec => spec?.language ?? ''
      )
    ].some(name => languageId(name) === id);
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
