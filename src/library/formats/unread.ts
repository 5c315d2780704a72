import { trans } from '../../base/translation';
import type { Collector } from '../entries';
import type { FileFormat } from './format';

const PROGRAMS = {
  '.yasnippet': 'yasnippet',
  '.sublime-snippet': 'Sublime Text',
  '.sublime-completions': 'Sublime Text',
  '.tmsnippet': 'TextMate'
};

export function warnUnread(program: string, collector: Collector): void {
  collector.warn(
    trans.__('This is a snippet file of %1, whose format is not read.', program)
  );
}

/** Formats that we only name, so that nobody wonders where their snippets are. */
export const unread: FileFormat = {
  suffixes: Object.keys(PROGRAMS),
  // Most files of yasnippet have no ending, and lie in a folder such as `python-mode`.
  paths: /-mode\/[^./]+$/,
  reading: ({ path }) => ({
    read(_, collector) {
      const [, program = 'yasnippet'] =
        Object.entries(PROGRAMS).find(([ending]) =>
          path.toLowerCase().endsWith(ending)
        ) ?? [];
      warnUnread(program, collector);
    }
  })
};
