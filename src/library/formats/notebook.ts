import { PathExt } from '@jupyterlab/coreutils';
import type { FileFormat, PlacedFile } from './format';

const TEMPLATES = /^(notebook_)?templates$/i;

export function isNotebook(name: string): boolean {
  return /\.ipynb$/i.test(name);
}

/** If the file is in a templates folder, the folders from there down to it. */
function templateFolders({ source, path }: PlacedFile): string[] | undefined {
  const own = PathExt.basename(
    source.form === 'file' ? PathExt.dirname(source.path) : source.path
  );
  const folders = [own, ...path.normalize().split('/').slice(0, -1)];
  const at = source.templates
    ? 0
    : folders.findIndex(folder => TEMPLATES.test(folder));
  return at < 0 || source.kind === 'project'
    ? undefined
    : folders.slice(at + 1);
}

/**
 * Each section of a notebook is a snippet. In a templates folder, the whole
 * notebook is one template.
 */
export const notebook: FileFormat = {
  suffixes: ['.ipynb'],
  reading: file => ({
    async read(text, collector) {
      const { readNotebook } = await import('./notebook/read');
      return readNotebook(text, collector, {
        name: PathExt.basename(file.path)
          .normalize()
          .replace(/(\.snippets)?\.ipynb$/i, ''),
        templateFolders: templateFolders(file)
      });
    }
  })
};
