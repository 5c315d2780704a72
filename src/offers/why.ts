// Answers "Why is my snippet not offered here?", by asking the rule and the list.
import { trans } from '../base/translation';
import type { Condition } from '../languages/language';
import { insideWord, lastWord } from '../languages/words';
import { originName } from '../library/entries';
import { alike, type Library } from '../library/library';
import { fold } from '../library/prefixes';
import {
  byOrigin,
  type Match,
  type Snippet,
  type Trigger
} from '../library/snippet';
import { isForLanguage, triggersOf } from '../library/triggers';
import { matchBefore } from './match';
import { accepted, type Refusal, refusalsOf } from './rule';
import type { Situation } from './situation';
import { byPrefix, afterDot } from './stored';

export interface WhyContext {
  readonly library: Library;
  readonly situation: Situation;
  readonly languageName: (id: string) => string;
}

export interface Explanation {
  readonly isOffered: boolean;
  /** Every reason why it is not offered, or else how to get it. */
  readonly sentences: readonly string[];
}

function placeName(condition: Condition): string {
  return {
    code: trans.__('in code'),
    string: trans.__('in a string'),
    comment: trans.__('in a comment'),
    math: trans.__('in a formula'),
    text: trans.__('in prose'),
    lineStart: trans.__('at the start of a line')
  }[condition];
}

/** Texts that a `match` often asks for. The first that fits is given as an example. */
const SAMPLES = ['x', '3', '3x4', '(a + b)', 'x.', 'x = ', 'X', '#'];

/** Says what a `match` wants by trying texts on it, since few can read the pattern itself. */
function matchSentence(
  snippet: Snippet,
  prefix: string,
  { before }: Situation,
  library: Library
): string {
  const fits = (text: string) => matchBefore(snippet, text, library);
  if (fits(`${before.slice(0, before.length - prefix.length)} `)) {
    return trans.__(
      '“%1” does not give it straight after this text. Type a space first.',
      prefix
    );
  }
  const sample = SAMPLES.find(fits);
  return sample
    ? trans.__(
        'It is offered only straight after a certain kind of text, as in “%1”.',
        sample + prefix
      )
    : trans.__(
        'The text before the cursor is not what its "match" asks for in front of “%1”.',
        prefix
      );
}

function sentenceFor(
  refusal: Refusal,
  { snippet, trigger, prefix, typed }: Match,
  { library, situation, languageName }: WhyContext
): string {
  const { languages, origin, include = [], exclude = [] } = snippet;
  const { postfix, when = [] } = trigger;
  switch (refusal) {
    case 'hidden':
      return trans.__('It is hidden.');
    case 'no prefix':
      return snippet.isFileTemplate
        ? trans.__('It has no prefix, so it is offered only in an empty file.')
        : trans.__(
            'It has no prefix. Insert it from this panel, or give it one.'
          );
    case 'other language':
      return trans.__(
        'It is for %1, and this editor’s language is %2.',
        languages.map(languageName).join(', '),
        languageName(situation.language)
      );
    case 'other folder':
      return trans.__('It is only for the documents in %1.', origin.folder);
    case 'not included':
      return trans.__(
        'Its "include" (%1) does not match this document.',
        include.join(', ')
      );
    case 'excluded':
      return trans.__(
        'Its "exclude" (%1) matches this document.',
        exclude.join(', ')
      );
    case 'paths not loaded':
      return trans.__(
        'The code that checks its "include" or "exclude" has not been loaded.'
      );
    case 'paths too complex':
      return trans.__('Its "include" or "exclude" is too complex.');
    case 'read-only':
      return trans.__('This editor is read-only.');
    case 'other region':
      return trigger !== snippet && languages.includes('latex')
        ? trans.__('It is for LaTeX, so Markdown has it only in a formula.')
        : trans.__(
            'Its "when" offers it only %1, and the cursor is %2.',
            when
              .filter(word => word !== 'lineStart')
              .map(placeName)
              .join(', '),
            placeName(situation.regionAt(situation.position - typed))
          );
    case 'string or comment':
      return trans.__(
        'The cursor is in a string or a comment, and it has no "when" that names those.'
      );
    case 'part of a name':
      return trans.__(
        'After a dot, a backslash or the “%” of a magic, its prefix would be part of a longer name.'
      );
    case 'no code':
      return trans.__(
        'No snippet is offered in an import, in a shell command, or for a name that is being defined.'
      );
    case 'no match':
      return matchSentence(snippet, prefix, situation, library);
    case 'no expression':
    case 'other type':
      return postfix === true
        ? trans.__(
            'It is offered only after an expression and a dot: type “.%1” there.',
            prefix
          )
        : trans.__(
            'It is offered only after a variable of the type %1, which the kernel must have: type “.%2” there.',
            [postfix].flat().join(', '),
            prefix
          );
    case 'no step':
      return trans.__(
        'It changes a variable or has several statements, so it cannot be the next step of this chain.'
      );
    case 'several cursors':
      return trans.__(
        'A snippet after a dot is not offered with several cursors.'
      );
    case 'help':
      return trans.__(
        'This line asks for help with “?”, so only names are offered.'
      );
    case 'not line start':
      return trans.__('Its "when" offers it only at the start of a line.');
  }
}

/** Says why the list has other rows in place of a match that the rule accepts. */
function displacedSentence({ snippet, prefix }: Match, rows: readonly Match[]) {
  const twin = rows.find(
    row => row.prefix === prefix && alike(row.snippet, snippet)
  )?.snippet;
  if (twin) {
    return trans.__(
      'It is a duplicate of “%1” from %2, which is offered in its place.',
      twin.name,
      originName(twin.origin)
    );
  }
  return snippet.packages
    ? trans.__(
        'This document does not import %1, so “%2” gives the snippet for another package.',
        snippet.packages[0],
        prefix
      )
    : trans.__('The list for “%1” has no row for it.', prefix);
}

/**
 * How many units before the cursor may be the start of the prefix, the most first.
 * If none is, a word there counts as what the user has typed in place of the prefix.
 */
function typedLengths(prefix: string, { match }: Snippet, before: string) {
  const tail = Array.from(before.slice(-prefix.length - 3));
  const inside = insideWord(tail);
  const lengths = tail.flatMap((_, at) => {
    const text = tail.slice(at).join('');
    return (match || !inside[at]) && fold(prefix).startsWith(fold(text))
      ? text.length
      : [];
  });
  return lengths.length ? lengths : [match ? 0 : lastWord(before).length];
}

/** What would happen if the user finished typing a prefix, of which `typed` units are there. */
function explainTyping(
  { snippet, trigger, prefix, typed }: Match,
  context: WhyContext
): Explanation {
  const { library, situation: now } = context;
  const situation = {
    ...now,
    position: now.position - typed + prefix.length,
    before: now.before.slice(0, now.before.length - typed) + prefix
  };
  const called = byPrefix(situation, library).some(
    row => row.snippet === snippet && row.trigger.module
  );
  const match = { snippet, trigger, prefix, typed: prefix.length };
  const sentences = (called ? [] : refusalsOf(match, situation, library)).map(
    refusal => sentenceFor(refusal, match, { ...context, situation })
  );
  if (sentences.length) {
    return { isOffered: false, sentences };
  }
  const rows = trigger.postfix
    ? accepted(afterDot(situation, library), situation, library)
    : byPrefix(situation, library);
  const isOffered = rows.some(row => row.snippet === snippet);
  const sentence = isOffered
    ? trans.__('It is offered here: type “%1” and press Tab.', prefix)
    : displacedSentence(match, rows);
  return { isOffered, sentences: [sentence] };
}

/** The triggers that are worth asking about. After a dot, a postfix one comes first. */
function triggersAt(
  snippet: Snippet,
  { language, before }: Situation
): Trigger[] {
  const triggers = triggersOf(snippet).filter(each =>
    isForLanguage(each, language)
  );
  const isAfterDot = before.endsWith(`.${lastWord(before)}`);
  return triggers.length
    ? isAfterDot
      ? triggers.reverse()
      : triggers
    : [snippet];
}

/** Every snippet that can be asked about, with hidden ones and duplicates. */
export function askable(library: Library): Snippet[] {
  return library.parts.flat().sort(byOrigin);
}

/** If no way of typing the snippet gives it, this explains the likeliest one. */
export function explain(snippet: Snippet, context: WhyContext): Explanation {
  const { situation } = context;
  let first: Explanation | undefined;
  for (const trigger of triggersAt(snippet, situation)) {
    for (const prefix of snippet.prefixes.length ? snippet.prefixes : ['']) {
      for (const typed of typedLengths(prefix, snippet, situation.before)) {
        const explanation = explainTyping(
          { snippet, trigger, prefix, typed },
          context
        );
        if (explanation.isOffered) {
          return explanation;
        }
        first ??= explanation;
      }
    }
  }
  return first!;
}
