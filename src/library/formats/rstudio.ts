import { escapeText } from '../../template/escape';
import type { FileFormat } from './format';
import { fileStart } from './file-start';
import { type Dialect, readIndented } from './indented';
import { byFileType, SNIPMATE_ONLY } from './snipmate';

/** R code in backticks, an escape, a dollar that starts a name, or a field's edge. */
const SPECIAL =
  /(?<!`)`r [^`]*`|\\[^]|\$(?=[A-Za-z_])|\$\{(?:VISUAL\b|(?=\w))|\}/g;

/**
 * RStudio's bodies have the syntax of its editor, Ace. RStudio runs the R code
 * in backticks, but we never do.
 */
const ACE: Dialect = {
  toLsp(body) {
    let depth = 0;
    return body.replace(SPECIAL, found => {
      if (found.startsWith('${')) {
        depth++;
        return found.replace('VISUAL', 'TM_SELECTED_TEXT');
      }
      if (found === '}') {
        depth = Math.max(0, depth - 1);
        return found;
      }
      // Outside a field, Ace keeps the backslash before a brace.
      if (found === '\\}' && !depth) {
        return escapeText(found);
      }
      if (found.startsWith('\\')) {
        return found === '\\`' ? '`' : found;
      }
      return escapeText(found.replaceAll('\\$', '$'));
    });
  }
};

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
    byFileType(file, (text, collector) => readIndented(text, collector, ACE))
};
