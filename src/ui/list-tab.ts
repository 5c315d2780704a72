import { type Extension, Prec } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { accept } from '../completion/accept';
import { exactOffers } from '../completion/exact';
import { Inquiry } from '../completion/inquiry';
import { textBefore } from '../completion/words';
import type { Place } from '../editors/place';
import { activeField } from '../fields/status';
import { CompletionList, type CompletionOptions } from './list-completions';

/** Where Tab does not invoke JupyterLab's completer. */
const WITHOUT_COMPLETER: readonly Place['kind'][] = [
  'markdown',
  'raw',
  'other'
];

/**
 * Tab after a prefix: expands it if the user has asked for that, or opens our
 * list where there is no other. Only sources that answer at once count, since
 * the key must be taken or left now.
 */
export function tabAfterPrefix(
  options: CompletionOptions,
  expandsOnTab: () => boolean
): Extension {
  const { editors, sources } = options;
  return Prec.high(
    keymap.of([
      {
        key: 'Tab',
        run(view) {
          const { state } = view;
          const { head, empty } = state.selection.main;
          const place =
            empty &&
            textBefore(state, head).trim() &&
            !activeField(state) &&
            editors.placeOf(view);
          const mayList = place && WITHOUT_COMPLETER.includes(place.kind);
          if (!place || !(mayList || expandsOnTab())) {
            return false;
          }
          const inquiry = new Inquiry(sources, place, 'tab');
          inquiry.abort();
          const exact = expandsOnTab() ? exactOffers(inquiry) : [];
          if (exact.length === 1) {
            void accept(editors, view, exact[0]);
          } else if (
            mayList &&
            inquiry.offers.some(({ from }) => from < head)
          ) {
            new CompletionList(options, place, 'tab');
          } else {
            return false;
          }
          return true;
        }
      }
    ])
  );
}
