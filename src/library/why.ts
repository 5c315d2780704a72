// Answers "Why is my snippet not offered here?".
import type { Condition, Region } from '../languages/language';
import { languageId } from '../languages/names';
import { trans } from '../base/translation';
import { originName } from './entries';
import { admits } from './globs';
import { alike, type Library } from './library';
import { byOrigin } from './ranking';
import type { Scope, Snippet } from './snippet';
import { isForLanguage, triggersOf } from './triggers';

/** Where the cursor is. */
export interface Surrounding extends Scope {
  readonly region: Region;
  /** Whether snippets with no `when` are kept out, as in a string or a comment. */
  readonly isQuoted: boolean;
  readonly isLineStart: boolean;
}

export interface Inquest {
  readonly library: Library;
  readonly hidden: readonly string[];
  readonly here: Surrounding;
  readonly languageName: (id: string) => string;
}

export interface Answer {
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

function* aboutDocument(snippet: Snippet, { here, languageName }: Inquest) {
  const { languages, origin, include, exclude } = snippet;
  const language = languageId(here.language);
  if (!triggersOf(snippet).some(each => isForLanguage(each, language))) {
    yield trans.__(
      'It is for %1, and this editor’s language is %2.',
      languages.map(languageName).join(', '),
      languageName(language)
    );
  }
  if (origin.folder && !here.path?.startsWith(`${origin.folder}/`)) {
    yield trans.__('It is only for the documents in %1.', origin.folder);
    return;
  }
  try {
    if (!admits({ ...snippet, exclude: undefined }, here.path)) {
      yield trans.__(
        'Its "include" (%1) does not match this document.',
        include!.join(', ')
      );
    }
    if (!admits({ ...snippet, include: undefined }, here.path)) {
      yield trans.__(
        'Its "exclude" (%1) matches this document.',
        exclude!.join(', ')
      );
    }
  } catch {
    yield trans.__('Its "include" or "exclude" is too complex.');
  }
}

function* aboutCursor(snippet: Snippet, { here }: Inquest) {
  const trigger = triggersOf(snippet).find(each =>
    isForLanguage(each, languageId(here.language))
  );
  const { when = [] } = trigger ?? snippet;
  const regions = when.filter(word => word !== 'lineStart');
  if (regions.length && !regions.includes(here.region)) {
    const places = [regions.map(placeName).join(', '), placeName(here.region)];
    yield trigger !== snippet && snippet.languages.includes('latex')
      ? trans.__('It is for LaTeX, so Markdown has it only in a formula.')
      : trans.__(
          'Its "when" offers it only %1, and the cursor is %2.',
          ...places
        );
  } else if (!regions.length && here.isQuoted) {
    yield trans.__(
      'The cursor is in a string or a comment, and it has no "when" that names those.'
    );
  }
  if (when.includes('lineStart') && !here.isLineStart) {
    yield trans.__('Its "when" offers it only at the start of a line.');
  }
}

/** The earlier snippet whose rows are listed in place of all of this one's. */
function twinOf(snippet: Snippet, { library, here }: Inquest) {
  const all = library.parts.flat();
  const position = all.indexOf(snippet);
  const isOffered = library.offeredIn(here);
  return all.find(
    (other, at) =>
      other.body === snippet.body &&
      (byOrigin(other, snippet) || at - position) < 0 &&
      alike(other, snippet) &&
      String(other.when) === String(snippet.when) &&
      snippet.prefixes.every(prefix => other.prefixes.includes(prefix)) &&
      isOffered(other)
  );
}

function howToGet({ prefixes: [prefix], postfix, match }: Snippet): string {
  if (postfix === true) {
    return trans.__(
      'It is offered after an expression and a dot: type “.%1”.',
      prefix
    );
  }
  if (postfix) {
    return trans.__(
      'It is offered after a variable of the type %1, which the kernel must have: type “.%2”.',
      [postfix].flat().join(', '),
      prefix
    );
  }
  return match
    ? trans.__(
        'It is offered as “%1”, after text that its "match" fits: %2',
        prefix,
        match
      )
    : trans.__('It is offered here: type “%1” and press Tab.', prefix);
}

/** Every snippet that can be asked about, with hidden ones and duplicates. */
export function askable(library: Library): Snippet[] {
  return library.parts.flat().sort(byOrigin);
}

export function explain(snippet: Snippet, inquest: Inquest): Answer {
  const { hidden } = inquest;
  const sentences = [...aboutDocument(snippet, inquest)];
  if (!sentences.length) {
    sentences.push(...aboutCursor(snippet, inquest));
  }
  if (hidden.includes(snippet.name)) {
    sentences.unshift(trans.__('It is hidden.'));
  }
  if (!snippet.prefixes.length) {
    sentences.push(
      snippet.isFileTemplate
        ? trans.__('It has no prefix, so it is offered only in an empty file.')
        : trans.__(
            'It has no prefix. Insert it from this panel, or give it one.'
          )
    );
  }
  const twin = sentences.length ? undefined : twinOf(snippet, inquest);
  if (twin) {
    sentences.push(
      trans.__(
        'It is a duplicate of “%1” from %2, which is offered in its place.',
        twin.name,
        originName(twin.origin)
      )
    );
  }
  return sentences.length
    ? { isOffered: false, sentences }
    : { isOffered: true, sentences: [howToGet(snippet)] };
}
