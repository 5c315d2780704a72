import type { FileFormat } from './format';

/** The classic notebook's extension keeps a list of snippets in one file. */
export const nbextensions: FileFormat = {
  tool: { id: 'nbextensions', label: 'nbextensions' },
  reading: () => ({
    read: async (text, collector) =>
      (await import('./records')).readRecords(text, collector)
  })
};
