import { selectedText } from '../editors/facts';
import { scopeOf } from '../editors/packages';
import { documentLanguage } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { languageOf } from '../languages/list';
import { holds } from '../languages/regions';
import type { Library } from '../library/library';
import { isBystander } from '../library/snippet';
import { documentationOf } from './documentation';
import { expressionStart } from '../languages/expression';
import { asksForHelp } from './help';
import { matchBefore } from './match';
import type { Offer, PromptOfferSource } from './source';

/** A bare dot asks for attributes only, so the word must have begun. */
const WORD_AFTER_DOT = /\.([^\s.()[\]{}'",;]+)$/;

/** Offers `len` after `items.`, to make `len(items)`. */
export function postfixSource(library: Library): PromptOfferSource {
  return {
    offers(query) {
      const { place, position, before } = query;
      const { state } = place.view;
      const language = languageOf(place.language);
      const word = WORD_AFTER_DOT.exec(before)?.[1];
      const matches = word ? library.postfix(word, scopeOf(place)) : [];
      // An insertion has one expression, so other cursors would get a wrong one.
      if (
        !word ||
        !matches.length ||
        state.selection.ranges.length > 1 ||
        language.expressions.absent.test(before) ||
        asksForHelp(query, before.length - word.length)
      ) {
        return [];
      }
      const from = position - word.length;
      const start = expressionStart(
        state,
        from - 1,
        language,
        documentLanguage(place)
      );
      if (start === null) {
        return [];
      }
      const expression = selectedText(state, { from: start, to: from - 1 });
      return matches.flatMap(({ snippet, prefix }): Offer | [] => {
        const matched = matchBefore(
          snippet,
          before.slice(0, -word.length),
          library
        );
        return matched &&
          holds(snippet.when, state, documentLanguage(place), from, start)
          ? {
              label: prefix,
              isBystander: isBystander(snippet),
              from,
              documentation: () => documentationOf(snippet),
              insertion: ({ to }) => ({
                ...insertionOf(snippet, place, library, {
                  from: Math.min(start, from - matched.length),
                  to
                }),
                variables: {
                  ...matched.variables,
                  TM_SELECTED_TEXT: expression,
                  SELECTION: expression
                }
              })
            }
          : [];
      });
    }
  };
}
