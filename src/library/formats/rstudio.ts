import type { FileFormat } from './format';
import { fileStart } from './file-start';
import { byFileType, SNIPMATE_ONLY } from './snipmate';

export const rStudio: FileFormat = {
  tool: { id: 'rstudio', label: 'RStudio' },
  suffixes: ['.snippets'],
  // SnipMate's files have the same name and layout, but there backticks hold Vim's code.
  recognises(file) {
    const text = fileStart(file);
    const isItsName = /(^|\/)(r|markdown|sql|stan)\.snippets$/i.test(file.name);
    return (
      /rstudio|(^|\/)c_cpp\.snippets$/i.test(file.name) ||
      /(?<![`\\])`r [^`\n]*`|```\{/.test(text) ||
      (isItsName && !SNIPMATE_ONLY.test(text))
    );
  },
  reading: file =>
    byFileType(file, async (text, collector) =>
      (await import('./ace-body')).readRStudio(text, collector)
    )
};
