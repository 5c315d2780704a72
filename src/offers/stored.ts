// Finds the stored snippets that a list shows in a situation.
import { languageOf } from '../languages/list';
import { endsUnspaced, lastName } from '../languages/words';
import type { Library } from '../library/library';
import type { Match } from '../library/snippet';
import { triggerIn } from '../library/triggers';
import { callMatches } from './called';
import { fileTemplateMatches, postfixMatches, prefixMatches } from './matches';
import { inOrder } from './relevance';
import { accepted, type Accepted, judge } from './rule';
import type { Situation } from './situation';

/** How many snippets are listed for no text at all. Typing finds the others. */
const MAX_UNPROMPTED = 200;

/** A bare dot asks for attributes only, so the word must have begun. */
const WORD_AFTER_DOT = /\.([^\s.()[\]{}'",;]+)$/;

/** The snippets whose prefix or call is begun before the cursor. Our own list shows all where none is. */
export function byPrefix(situation: Situation, library: Library): Accepted[] {
  const { before, occasion, language } = situation;
  const isAllowed = (match: Match) =>
    typeof judge(match, situation, library) !== 'string';
  const matches = [
    ...prefixMatches(library, before, situation, isAllowed),
    ...callMatches(situation, library, isAllowed)
  ];
  const wordMayStart =
    !lastName(before) || (languageOf(language).isProse && endsUnspaced(before));
  return occasion === 'list' && wordMayStart && !matches.length
    ? unprompted(situation, library)
    : accepted(longestOf(matches), situation, library);
}

/**
 * Keeps those of each snippet's matches that take the most text. After `1. Load`, the
 * prefix `Load` would leave the number behind.
 */
function longestOf(matches: readonly Match[]): Match[] {
  const most = new Map<Match['snippet'], number>();
  for (const { snippet, typed } of matches) {
    most.set(snippet, Math.max(typed, most.get(snippet) ?? 0));
  }
  return matches.filter(({ snippet, typed }) => typed === most.get(snippet));
}

/** The postfix snippets whose prefix is begun after a dot, with those that only the kernel's last report rules out. */
export function afterDot(situation: Situation, library: Library): Match[] {
  const word = WORD_AFTER_DOT.exec(situation.before)?.[1];
  const mayFit = (match: Match) => {
    const verdict = judge(match, situation, library);
    return typeof verdict !== 'string' || verdict === 'other type';
  };
  return word ? postfixMatches(library, word, situation, mayFit) : [];
}

function unprompted(situation: Situation, library: Library): Accepted[] {
  const { isEmptyFile, language } = situation;
  const templates = isEmptyFile ? fileTemplateMatches(library, situation) : [];
  const rows: Accepted[][] = [];
  const preferences = { usage: library.usage, scope: situation };
  const all = inOrder(
    library.all(situation),
    snippet => ({ snippet }),
    preferences
  );
  for (const snippet of all) {
    if (snippet.postfix || (isEmptyFile && snippet.isFileTemplate)) {
      continue;
    }
    const { name, headingCell } = snippet;
    // A section's other prefixes only spell its heading in another way.
    const prefixes = snippet.prefixes.slice(
      0,
      headingCell === undefined ? undefined : 1
    );
    const trigger = triggerIn(snippet, language);
    const matches = (prefixes.length ? prefixes : [name]).map(prefix => ({
      snippet,
      trigger,
      prefix,
      typed: 0
    }));
    const own = accepted(matches, situation, library);
    if (own.length && rows.push(own) > MAX_UNPROMPTED) {
      break;
    }
  }
  const isOfMany = rows.length > MAX_UNPROMPTED;
  return [
    ...accepted(templates, situation, library),
    ...rows
      .slice(0, MAX_UNPROMPTED)
      .flat()
      .map(row => ({ ...row, isOfMany }))
  ];
}
