import { scopeOf } from '../editors/packages';
import { documentLanguage } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { languageOf } from '../languages/list';
import { holds, namesRegion } from '../languages/regions';
import type { Library } from '../library/library';
import { isSupplied, type Match } from '../library/snippet';
import { triggerIn } from '../library/triggers';
import { fileTemplateMatches, prefixMatches } from '../offers/matches';
import { inOrder } from '../offers/relevance';
import { asksForHelp } from './help';
import { matchBefore } from './match';
import type { Offer, Query, PromptOfferSource } from './source';
import { inStringOrComment } from '../languages/syntax';
import { endsUnspaced, lastName } from '../languages/words';
import { startsWithWord } from './words';

/** How many rows are listed for no text at all. Typing finds the others. */
const MAX_UNPROMPTED = 200;

/** A word after these is an attribute, a TeX command or a magic. */
const LONGER_NAME = /[.\\]$|^\s*%%?$/;

/** The rows of the stored snippets. */
export function librarySource(library: Library): PromptOfferSource {
  return {
    offers(query) {
      const { place, before, reason } = query;
      const language = languageOf(place.language);
      const matches = prefixMatches(library, before, scopeOf(place));
      const mayStart =
        !lastName(before) || (language.isProse && endsUnspaced(before));
      const browsing = reason === 'list' && mayStart && !matches.length;
      return offersOf(
        browsing ? everything(library, query) : matches,
        query,
        library
      );
    }
  };
}

/** The rows of those matches that may stand at the cursor. */
export function offersOf(
  matches: readonly Match[],
  query: Query,
  library: Library
): Offer[] {
  const quoted = matches.length > 0 && isQuoted(query);
  // A prefix such as `df["` may itself have opened the string.
  const startsInside = ({ typed }: Match) =>
    inStringOrComment(query.place.view.state, query.position - typed);
  return matches.flatMap(match =>
    quoted &&
    !namesRegion(match.trigger.when) &&
    startsWithWord(match.prefix) &&
    startsInside(match)
      ? []
      : (offerOf(match, query, library) ?? [])
  );
}

function isQuoted({ place, position, reason }: Query): boolean {
  return (
    reason !== 'expand' &&
    !languageOf(place.language).offersInStrings &&
    inStringOrComment(place.view.state, position)
  );
}

function everything(library: Library, query: Query): Match[] {
  const { place, before, position } = query;
  const quoted = isQuoted(query);
  if (LONGER_NAME.test(before)) {
    return [];
  }
  const isEmptyFile = place.kind === 'file' && !place.view.state.doc.length;
  const fitting = library
    .all(place)
    .filter(each => !each.postfix && !(isEmptyFile && each.isFileTemplate))
    .filter(snippet => {
      const { when } = triggerIn(snippet, place.language);
      return (
        (!quoted || namesRegion(when)) &&
        holds(when, place.view.state, documentLanguage(place), position)
      );
    });
  const isOfMany = fitting.length > MAX_UNPROMPTED;
  const others = inOrder(fitting, snippet => ({ snippet }), {
    usage: library.usage,
    scope: scopeOf(place)
  })
    .slice(0, MAX_UNPROMPTED)
    .flatMap(snippet =>
      (snippet.prefixes.length ? snippet.prefixes : [snippet.name]).map(
        prefix => ({
          snippet,
          trigger: triggerIn(snippet, place.language),
          prefix,
          typed: 0,
          isOfMany
        })
      )
    );
  return isEmptyFile
    ? [...fileTemplateMatches(library, place), ...others]
    : others;
}

function offerOf(
  { snippet, trigger, prefix, typed, isOfMany }: Match,
  query: Query,
  library: Library
): Offer | null {
  const { place, before, position } = query;
  const language = languageOf(place.language);
  const lead = before.slice(0, before.length - typed);
  // In code, `df.销售ta` is an attribute, although a word starts inside it.
  const beforeName = language.isProse
    ? lead
    : lead.slice(0, lead.length - lastName(lead).length);
  const isMisplaced =
    LONGER_NAME.test(beforeName) || language.noCode?.test(beforeName);
  if (!snippet.match && startsWithWord(prefix) && isMisplaced) {
    return null;
  }
  const matched = matchBefore(snippet, lead, library);
  const start = position - typed;
  if (
    matched &&
    (asksForHelp(query, lead.length - matched.length) ||
      !holds(
        trigger.when,
        place.view.state,
        documentLanguage(place),
        start,
        start - matched.length
      ))
  ) {
    return null;
  }
  return (
    matched && {
      label: prefix,
      isSupplied: isSupplied(snippet),
      from: position - typed,
      snippet,
      isOfMany,
      insertion: ({ from, to }) =>
        insertionOf(
          snippet,
          place,
          library,
          { from: from - matched.length, to },
          matched.variables
        )
    }
  );
}
