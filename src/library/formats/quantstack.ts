import { PathExt } from '@jupyterlab/coreutils';
import type { FileFormat } from './format';

/**
 * Each file is one snippet. Its name is the prefix, its extension gives the
 * language, and its folders are the tags.
 */
export const quantStack: FileFormat = {
  tool: { id: 'quantstack', label: 'jupyterlab-snippets' },
  reading({ path, languageOf }) {
    const name = path.normalize();
    const prefix = PathExt.basename(name, PathExt.extname(name));
    const tags = name.split('/').slice(0, -1);
    const language = languageOf(name);
    return {
      // A plain text file names no language, so it is offered in all of them.
      languages: language === 'plaintext' ? [] : [language],
      textOnly: true,
      read(text, collector) {
        const body = text.replace(/\n$/, '');
        if (body.trim()) {
          collector.add(prefix, { prefix, body, tags, format: 'plain' });
        }
      }
    };
  }
};
