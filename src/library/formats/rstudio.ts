import { escapeText } from '../../template/escape';
import { trans } from '../../translation';
import type { Collector } from '../entries';
import { languageIds } from '../../languages/names';
import type { FileFormat } from './format';
import type { Work } from './work';

/** R code in backticks, an escaped character, or a dollar that starts a name. */
const SPECIAL = /(?<!`)`r [^`]*`|\\[^]|\$(?=[A-Za-z_])/g;
const HEADER = /^snippet(?:[ \t]+(\S+))?(?=\s|$)/;

interface RStudioEntry {
  readonly trigger: string;
  readonly description: string;
  readonly line: number;
  readonly lines: string[];
  /** The empty lines since the last one of the body. */
  gap: number;
}

/**
 * Converts a body to the `lsp` syntax. RStudio would run its R code, but we never
 * do.
 */
function toLsp(body: string): string {
  return body.replace(SPECIAL, found => {
    if (found.startsWith('\\')) {
      return found === '\\`' ? '`' : found;
    }
    return escapeText(found.replaceAll('\\$', '$'));
  });
}

function finish(entry: RStudioEntry, collector: Collector): void {
  const { trigger, description, line, lines } = entry;
  while (lines.length && !lines.at(-1)!.trim()) {
    lines.pop();
  }
  if (lines.length) {
    const body = toLsp(lines.join('\n'));
    collector.add(trigger, { prefix: trigger, description, body }, () => line);
  } else {
    collector.refuse(
      trigger,
      trans.__('no line indented by a tab follows it'),
      line
    );
  }
}

/** Reads a `<language>.snippets` file: `snippet trigger`, then lines indented by a tab. */
function* readRStudio(text: string, collector: Collector): Work {
  let entry: RStudioEntry | null = null;
  // One fault is enough for all the lines up to the next snippet.
  let skipping = false;
  let line = 0;
  for (const [content] of text.matchAll(/[^\n]*\n?/g)) {
    const row = content.replace('\n', '');
    line++;
    const header = HEADER.exec(row);
    if (header) {
      if (entry) {
        finish(entry, collector);
      }
      const trigger = header[1];
      const description = row.slice(header[0].length).trim();
      entry = trigger
        ? { trigger, description, line, lines: [], gap: 0 }
        : null;
      skipping = !trigger;
      if (skipping) {
        collector.fail(
          trans.__('“snippet” must be followed by a trigger.'),
          line
        );
      }
    } else if (entry && row.startsWith('\t')) {
      for (; entry.gap; entry.gap--) {
        entry.lines.push(...(entry.lines.length ? [''] : []));
      }
      entry.lines.push(row.slice(1));
    } else if (!row.trim()) {
      if (entry) {
        entry.gap++;
      }
    } else if (!row.startsWith('#') && !skipping) {
      skipping = true;
      const isHeader = /^\s*snippet\s/i.test(row);
      if (entry && !isHeader) {
        const cause = trans.__('each line of a body must start with a tab');
        collector.refuse(entry.trigger, cause, line);
      } else {
        if (entry) {
          finish(entry, collector);
        }
        collector.fail(
          trans.__('A line that starts with “snippet ” is expected.'),
          line
        );
      }
      entry = null;
    }
    if (line % 100 === 0) {
      yield;
    }
  }
  if (entry) {
    finish(entry, collector);
  }
}

export const rStudio: FileFormat = {
  tool: { id: 'rstudio', label: 'RStudio' },
  reading({ path }) {
    const name = path.toLowerCase().replace(/\.snippets$/, '');
    const languages = languageIds(name === 'c_cpp' ? ['c', 'cpp'] : [name]);
    return { languages, read: readRStudio };
  }
};
