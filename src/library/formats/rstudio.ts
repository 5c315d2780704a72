import { escapeText } from '../../template/escape';
import type { Collector } from '../entries';
import type { Work } from './work';

/** R code in backticks, an escaped character, or a dollar that starts a name. */
const SPECIAL = /(?<!`)`r [^`]*`|\\[^]|\$(?=[A-Za-z_])/g;
const HEADER = /^snippet(?:[ \t]+(\S+))?(?=\s|$)/;

interface Entry {
  readonly trigger: string;
  readonly description: string;
  readonly line: number;
  readonly lines: string[];
  /** The empty lines since the last one of the body. */
  gap: number;
}

/** RStudio's body in the `lsp` syntax. It would run the R code; we never do. */
function toLsp(body: string): string {
  return body.replace(SPECIAL, found => {
    if (found.startsWith('\\')) {
      return found === '\\`' ? '`' : found;
    }
    return escapeText(found.replaceAll('\\$', '$'));
  });
}

function finish(entry: Entry, collector: Collector): void {
  const { trigger, description, line, lines } = entry;
  while (lines.length && !lines.at(-1)!.trim()) {
    lines.pop();
  }
  if (lines.length) {
    const body = toLsp(lines.join('\n'));
    collector.add(trigger, { prefix: trigger, description, body }, () => line);
  } else {
    collector.refuse(trigger, 'no line indented by a tab follows it', line);
  }
}

/** Reads a `<language>.snippets` file: `snippet trigger`, then lines indented by a tab. */
export function* readRStudio(text: string, collector: Collector): Work {
  let entry: Entry | null = null;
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
        collector.fail('“snippet” must be followed by a trigger.', line);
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
        const cause = 'each line of a body must start with a tab';
        collector.refuse(entry.trigger, cause, line);
      } else {
        if (entry) {
          finish(entry, collector);
        }
        collector.fail('A line that starts with “snippet ” is expected.', line);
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
