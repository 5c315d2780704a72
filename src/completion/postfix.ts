import { liveKernel } from '../editors/live-choices';
import { activityOf } from '../kernel/activity';
import type { Library } from '../library/library';
import { mayBeKnown } from '../offers/postfix';
import { accepted, judge } from '../offers/rule';
import { afterDot } from '../offers/stored';
import { offerOf } from './library-source';
import type { OfferSource, PromptOfferSource } from './source';

/**
 * Offers `len` after `items.`, to make `len(items)`. A snippet for certain types
 * is among its rows only if the kernel need not be asked.
 */
export function postfixSource(library: Library): PromptOfferSource {
  return {
    offers(query) {
      const { situation } = query;
      return accepted(afterDot(situation, library), situation, library).map(
        row => offerOf(row, query, library)
      );
    }
  };
}

/** Offers the snippets for certain types when the kernel must be asked first. */
export function latePostfixSource(library: Library): OfferSource {
  return {
    offers(query) {
      const { place, position, situation, signal } = query;
      const kernel = liveKernel(place);
      if (!kernel || activityOf(kernel).isSettled) {
        return [];
      }
      // The rule tests the type last, so nothing else speaks against these.
      const waiting = afterDot(situation, library).filter(
        match =>
          judge(match, situation, library) === 'other type' &&
          mayBeKnown(position - match.typed, situation)
      );
      return waiting.length
        ? import(/* webpackChunkName: "editing" */ '../kernel/ask').then(
            async ({ askKernel }) => {
              const answer = await askKernel(kernel, signal);
              const report = () => (answer === 'no probe' ? null : answer);
              return accepted(waiting, { ...situation, report }, library).map(
                row => offerOf(row, query, library)
              );
            }
          )
        : [];
    }
  };
}
