// Offers the files for a path that has a space, where a kernel starts a new word.
import { filesAt } from '../editors/file-choices';
import { analysedAt } from '../languages/frames/cursor';
import { indexed } from '../languages/indexed';
import { languageOf } from '../languages/list';
import { isPathArgument } from '../languages/paths';
import { dataOffers } from './columns';
import type { OfferSource } from './source';

export const pathSource: OfferSource = {
  isAwaited: true,
  offers({ place, position, before: line, reason, signal }) {
    const language = languageOf(place.language);
    const typed = /["']([^"' ]* [^"']*)$/.exec(line)?.[1];
    if (!typed || language.isProse || (reason !== 'tab' && reason !== 'list')) {
      return [];
    }
    const from = position - typed.length;
    const text = place.view.state.doc.toString();
    const analysis = analysedAt(text, position, language);
    const literal = analysis.literals.find(each => each.content.from === from);
    if (!literal || !isPathArgument(indexed(analysis), literal)) {
      return [];
    }
    const visit = { before: text.slice(0, from), text: '', signal };
    return filesAt(['*'], place, language.id, visit).then(list =>
      dataOffers(
        list?.choices.filter(each => each.text.startsWith(typed)) ?? [],
        from,
        () => ({
          role: 'path',
          type: '',
          isInString: false,
          remark: list?.note
        })
      )
    );
  }
};
