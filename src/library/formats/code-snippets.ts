import type { FileFormat } from './format';

/**
 * jupyterlab-code-snippets keeps a list in its settings. Its old versions keep
 * a file for each snippet.
 */
export const codeSnippets: FileFormat = {
  tool: { id: 'code-snippets', label: 'jupyterlab-code-snippets' },
  reading: ({ source }) => ({
    textOnly: source.form !== 'file',
    async read(text, collector) {
      const { readRecord, readRecords } = await import('./records');
      if (source.form === 'file') {
        return readRecords(text, collector);
      }
      // Anyone may have a folder named `snippets`, with other JSON files in it.
      const isRecord =
        /"code"\s*:\s*["[]/.test(text) && !/"body"\s*:/.test(text);
      return isRecord ? readRecord(text, collector) : undefined;
    }
  })
};
