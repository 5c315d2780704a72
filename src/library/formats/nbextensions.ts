import type { FileFormat } from './format';
import { fileStart, hasCode } from './file-start';

/** The classic notebook's extension keeps a list of snippets in one file. */
export const nbextensions: FileFormat = {
  tool: { id: 'nbextensions', label: 'nbextensions' },
  suffixes: ['.json'],
  recognises: file =>
    hasCode(file) && /"snippets"\s*:\s*\[/.test(fileStart(file)),
  reading: () => ({
    read: async (text, collector) =>
      (await import('./records')).readRecords(text, collector)
  })
};
