// Offers a column's values in a string that the code compares with that column.
import { liveKernel } from '../editors/live-choices';
import { askKernel } from '../kernel/ask';
import { columnNamed } from '../kernel/column-lists';
import { valuesOf } from '../kernel/lists';
import { valueAt } from '../languages/frames/cursor';
import { languageOf } from '../languages/list';
import { codeAtCursor, dataOffers, framesByUse } from './columns';
import { narrowed } from './list/choice-rows';
import type { OfferSource, Query } from './source';

export const valueSource: OfferSource = {
  isAwaited: true,
  offers(query) {
    const { place, position, reason, signal, before: line } = query;
    const kernel = reason === 'expand' ? null : liveKernel(place);
    const value = kernel && /["']/.test(line) && typedValue(query);
    if (!kernel || !value) {
      return [];
    }
    const { from, column } = value;
    const before = place.view.state.sliceDoc(0, from);
    const typed = place.view.state.sliceDoc(from, position);
    return askKernel(kernel, signal).then(async report => {
      if (!report || report === 'no probe') {
        return [];
      }
      const frame =
        column.frames.at(0) ??
        framesByUse(report, place, before).find(each =>
          columnNamed(each, column.name)
        )?.name;
      const list = await valuesOf(
        { kernel, report, language: place.language, signal },
        frame ?? '',
        column.name,
        { before, text: '' }
      );
      // Between quotes, a number would equal nothing.
      const texts = list?.choices.filter(each => each.isText && each.text);
      return dataOffers(narrowed(texts ?? [], typed), from, ({ note }) => ({
        role: 'value',
        type: note?.() ?? '',
        isInString: true,
        remark: list?.note
      }));
    });
  }
};

function typedValue(query: Query) {
  const { code, modules } = codeAtCursor(query);
  const language = languageOf(query.place.language);
  return valueAt(code, query.position, language, modules);
}
