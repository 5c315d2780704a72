import { activityOf } from '../kernel/activity';
import {
  ASSIGNMENT,
  ITEM_ASSIGNMENT,
  targetsAtEnd
} from '../languages/assignment';
import { expressionStart } from '../languages/expression';
import { type FencedBlock, fencedBlock } from '../languages/fences';
import { chainAtEnd } from '../languages/frames/cursor';
import { moduleNamed } from '../languages/imports/names';
import { languageOf } from '../languages/list';
import { regionAt } from '../languages/regions';
import type { Expression, Occasion, Situation } from '../offers/situation';
import { selectedText } from './facts';
import { liveKernel } from './live-choices';
import { cellsAbove } from './notebook-code';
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

  let block: FencedBlock | null | undefined;
  const fenced = () =>
    block === undefined
      ? (block = fencedBlock(state.doc, position, document))
      : block;

  function targetsBefore(offset: number) {
    if (
      language.isProse ||
      ![ASSIGNMENT, ITEM_ASSIGNMENT].some(start =>
        start.test(state.sliceDoc(lineStart, offset))
      )
    ) {
      return null;
    }
    const base = fenced()?.from ?? 0;
    const targets = targetsAtEnd(state.sliceDoc(base, offset), language);
    return targets && { ...targets, from: base + targets.from };
  }

  function moduleOf(name: string) {
    const own = state.sliceDoc(fenced()?.from ?? 0, lineStart);
    const above = fenced()?.earlier ?? cellsAbove(place);
    return language.isProse
      ? null
      : moduleNamed(name, [...above, own], language);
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
    targetsBefore: remembered(targetsBefore),
    moduleOf,
    report() {
      const kernel = liveKernel(place);
      const activity = kernel && activityOf(kernel);
      return activity?.isSettled ? activity.report : null;
    }
  };
}
