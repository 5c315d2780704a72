// The layout that SnipMate and RStudio share: `snippet trigger`, and then the lines
// of a body, each indented by a tab.
import { trans } from '../../base/translation';
import type { Collector } from '../entries';
import type { Work } from './work';

/** What differs between the two tools. */
export interface Dialect {
  /** Converts a body to the `lsp` syntax. It tells `note` of what it cannot keep. */
  toLsp(body: string, note: (cause: string) => void): string;
  /** Matches the lines, besides comments, that may stand between snippets. */
  readonly directive?: RegExp;
}

const HEADER = /^snippet!?(?:\s+(\S+))?(?=\s|$)/;

interface IndentedEntry {
  readonly trigger: string;
  readonly description: string;
  readonly line: number;
  readonly lines: string[];
  /** The empty lines since the last one of the body. */
  gap: number;
  /** The first line after the header that has no tab and is no comment. */
  stray?: number;
  /**
   * Whether the stray line may belong to the body, so that the body's end is
   * not known.
   */
  isEndUnknown?: boolean;
}

export function addBody(
  { trigger, description }: Pick<IndentedEntry, 'trigger' | 'description'>,
  text: string,
  line: number,
  collector: Collector,
  dialect: Dialect
): void {
  const causes = new Set<string>();
  const body = dialect.toLsp(text, cause => causes.add(cause));
  collector.add(
    trigger,
    { prefix: trigger, description, body },
    () => line,
    [...causes].map(cause => ({ cause, line }))
  );
}

function finish(entry: IndentedEntry, collector: Collector, dialect: Dialect) {
  const { trigger, line, lines, stray } = entry;
  while (lines.length && !lines.at(-1)!.trim()) {
    lines.pop();
  }
  if (stray && (entry.isEndUnknown || !lines.length)) {
    const cause = trans.__('each line of a body must start with a tab');
    collector.refuse(trigger, cause, stray);
  } else if (!lines.length) {
    const cause = trans.__('no line indented by a tab follows it');
    collector.refuse(trigger, cause, line);
  } else {
    addBody(entry, lines.join('\n'), line, collector, dialect);
    if (stray) {
      collector.warn(
        trans.__(
          'This line is skipped. It does not start with a tab, so it is no part of “%1”.',
          trigger
        ),
        stray
      );
    }
  }
}

export function* readIndented(
  text: string,
  collector: Collector,
  dialect: Dialect
): Work {
  let entry: IndentedEntry | null = null;
  // After one faulty line is reported, the lines up to the next snippet are
  // skipped silently.
  let skipping = false;
  let line = 0;
  for (const [content] of text.matchAll(/[^\n]*\n?/g)) {
    const row = content.replace('\n', '');
    if (++line % 100 === 0) {
      yield;
    }
    const header = HEADER.exec(row);
    if (header || /^(?!\t)\s*snippet\s/i.test(row)) {
      if (entry) {
        finish(entry, collector, dialect);
      }
      const trigger = header?.[1];
      const description = row
        .slice(header?.[0].length)
        .trim()
        .replace(/^"(.*)"$/, '$1');
      entry = trigger
        ? { trigger, description, line, lines: [], gap: 0 }
        : null;
      skipping = !trigger;
      if (skipping) {
        collector.fail(
          header
            ? trans.__('“snippet” must be followed by a trigger.')
            : trans.__('A line that starts with “snippet ” is expected.'),
          line
        );
      }
    } else if (entry?.stray && row.startsWith('\t')) {
      entry.isEndUnknown ||= !!row.trim();
    } else if (entry && row.startsWith('\t')) {
      for (; entry.gap; entry.gap--) {
        entry.lines.push(...(entry.lines.length ? [''] : []));
      }
      entry.lines.push(row.slice(1));
    } else if (!row.trim()) {
      if (entry) {
        entry.gap++;
      }
    } else if (row.startsWith('#') || dialect.directive?.test(row)) {
      continue;
    } else if (entry) {
      entry.stray ??= line;
      entry.isEndUnknown ||= !entry.gap && /^\s/.test(row);
    } else if (!skipping) {
      skipping = true;
      collector.fail(
        trans.__('A line that starts with “snippet ” is expected.'),
        line
      );
    }
  }
  if (entry) {
    finish(entry, collector, dialect);
  }
}
