import { escapeText } from '../../template/escape';
import type { Collector } from '../entries';
import { type Dialect, readIndented } from './indented';
import type { Work } from './work';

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

export function readRStudio(text: string, collector: Collector): Work {
  return readIndented(text, collector, ACE);
}
