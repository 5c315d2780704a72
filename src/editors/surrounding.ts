import { languageOf } from '../languages/list';
import { regionAt } from '../languages/regions';
import { inStringOrComment } from '../languages/syntax';
import type { Surrounding } from '../library/why';
import { documentLanguage, type Place } from './place';

/** What surrounds the cursor. A word just before it counts as a prefix being typed. */
export function surroundingOf(place: Place): Surrounding {
  const { language, path } = place;
  const { state } = place.view;
  const { head } = state.selection.main;
  const before = state.sliceDoc(state.doc.lineAt(head).from, head);
  return {
    language,
    path,
    region: regionAt(state, head, documentLanguage(place)),
    isQuoted:
      !languageOf(language).offersInStrings && inStringOrComment(state, head),
    isLineStart: !/\S\s/.test(before)
  };
}
