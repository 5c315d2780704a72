import type { FileFormat } from './format';

/** Elyra keeps each snippet in a JSON file of its own. */
export const elyra: FileFormat = {
  tool: { id: 'elyra', label: 'Elyra' },
  reading: () => ({
    read: async (text, collector) =>
      (await import('./records')).readRecord(text, collector)
  })
};
