import JSON5 from 'json5';
import { trans } from '../../base/translation';
import { Collector, entriesIn, isObject } from '../entries';
import { readVsCode } from '../formats/vscode';
import type { Collection } from '../snippet';

const BLANKS_AND_COMMENTS = /(?:\s|\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/)*/.source;
/** Matches a text that starts with a name and the `{` of its entry. */
const OPENING = new RegExp(
  `^${BLANKS_AND_COMMENTS}(?:(\\{)${BLANKS_AND_COMMENTS})?".*?"\\s*:\\s*\\{`
);

/** The entries of a text that is whole JSON5, as people may write it. */
function parsed(text: string): [string, unknown][] | null {
  try {
    return entriesIn(JSON5.parse(text));
  } catch {
    return null;
  }
}

/**
 * Reads a body that is a VS Code file, or some entries out of one, also if it has
 * faults. Any other body gives `null`.
 */
export function readPasted(text: string): Collection | null {
  if (!/body["']?\s*:/.test(text)) {
    return null;
  }
  // A file that is copied from a chat or a README may come with its fence.
  const body = text.replace(/^```\w*$/gm, '');
  const origin = { kind: 'user', label: trans.__('Body') } as const;
  const wrapped = `{${body}\n}`;
  const entries = parsed(body) ?? parsed(wrapped);
  const whole = new Collector(origin);
  if (entries) {
    if (!entries.some(([, entry]) => isObject(entry) && 'body' in entry)) {
      return null;
    }
    entries.forEach(entry => whole.add(...entry));
    if (!whole.leftOut) {
      return whole;
    }
  }
  const opening = OPENING.exec(body);
  if (!opening) {
    return entries && whole;
  }
  if (!entries && !/"(?:prefix|description)"\s*:/.test(body)) {
    return null;
  }
  // The text has faults, so it is read again by the file reader, which reports
  // the line of each.
  const collector = new Collector(origin);
  Array.from(readVsCode(opening[1] ? body : wrapped, collector));
  return collector;
}
