import { PathExt } from '@jupyterlab/coreutils';
import type { FileFormat } from './format';

/** The files of a repository, such as its README, that are not snippets. */
const REPOSITORY_FILES =
  /^(readme|licen[cs]e|copying|changelog|contributing)([-_][\w-]+)?(\.(md|markdown|rst|txt))?$/i;

/**
 * Each file is one snippet. Its name is the prefix, its extension gives the
 * language, and its folders are the tags.
 */
export const quantStack: FileFormat = {
  tool: { id: 'quantstack', label: 'jupyterlab-snippets', admitsOthers: true },
  reading({ path, languageOf }) {
    const name = path.normalize();
    const own = PathExt.basename(name);
    if (REPOSITORY_FILES.test(own)) {
      return { textOnly: true, read: () => undefined };
    }
    const tags = name.split('/').slice(0, -1);
    const language = languageOf(name);
    // In `np.linspace`, what follows the dot is no extension.
    const extension = language === 'plaintext' ? /\.\w{1,4}$/ : /\.[^.]*$/;
    const prefix = own.replace(extension, '');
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
