import type { FileFormat } from './format';
import { hasCode } from './file-start';

/** Elyra keeps each snippet in a JSON file of its own, as jupyterlab-code-snippets once did. */
export const elyra: FileFormat = {
  tool: { id: 'elyra', label: 'Elyra', admitsOthers: true },
  suffixes: ['.json'],
  recognises: hasCode,
  reading: () => ({
    read: async (text, collector) =>
      (await import('./records')).readRecord(text, collector)
  })
};
