import { activityOf } from '../kernel/activity';
import { expressionStart } from '../languages/expression';
import { chainAtEnd } from '../languages/frames/cursor';
import { languageOf } from '../languages/list';
import { regionAt } from '../languages/regions';
import type { Expression, Occasion, Situation } from '../offers/situation';
import { selectedText } from './facts';
import { liveKernel } from './live-choices';
import { scopeOf } from './packages';
import { documentLanguage, type Place } from './place';

/** The situation at one of an editor's cursors; by default, at the start of its main selection. */
export function situationAt(
  place: Place,
  occasion: Occasion,
  position = place.view.state.selection.main.from
): Situation {
  const { state } = place.view;
  const document = documentLanguage(place);
  const language = languageOf(place.language);
  const lineStart = state.doc.lineAt(position).from;

  function remembered<T>(find: (offset: number) => T) {
    const known = new Map<number, T>();
    return (asked: number): T => {
      const offset = Math.min(asked, position);
      if (!known.has(offset)) {
        known.set(offset, find(offset));
      }
      return known.get(offset)!;
    };
  }

  function expressionBefore(offset: number): Expression | null {
    const lead = state.sliceDoc(lineStart, offset);
    const to = offset - 1;
    const from =
      lead.endsWith('.') && !language.expressions.absent.test(lead)
        ? expressionStart(state, to, language, document)
        : null;
    return from === null
      ? null
      : { from, text: selectedText(state, { from, to }) };
  }

  function chainBefore(offset: number) {
    const lead = state.sliceDoc(lineStart, offset);
    const chain =
      lead.endsWith('.') &&
      !language.expressions.absent.test(lead) &&
      chainAtEnd(state.sliceDoc(0, offset - 1), language);
    return chain
      ? {
          ...chain,
          code: state.sliceDoc(chain.from, chain.to),
          text: selectedText(state, { ...chain, to: offset - 1 })
        }
      : null;
  }

  return {
    ...scopeOf(place),
    occasion,
    position,
    before: state.sliceDoc(lineStart, position),
    isReadOnly: state.readOnly,
    isEmptyFile: place.kind === 'file' && !state.doc.length,
    hasSeveralCursors: state.selection.ranges.length > 1,
    regionAt: remembered(offset => regionAt(state, offset, document)),
    startsLine: remembered(
      offset => !state.sliceDoc(state.doc.lineAt(offset).from, offset).trim()
    ),
    expressionBefore: remembered(expressionBefore),
    chainBefore: remembered(chainBefore),
    report() {
      const kernel = liveKernel(place);
      const activity = kernel && activityOf(kernel);
      return activity?.isSettled ? activity.report : null;
    }
  };
}
