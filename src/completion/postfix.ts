import { selectedText } from '../editors/facts';
import { liveKernel } from '../editors/live-choices';
import { scopeOf } from '../editors/packages';
import { documentLanguage, type Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import { activityOf } from '../kernel/activity';
import type { Report } from '../kernel/report';
import { languageOf } from '../languages/list';
import { holds } from '../languages/regions';
import type { Library } from '../library/library';
import { isSupplied, type Trigger } from '../library/snippet';
import { wrapping } from '../library/triggers';
import { asSelection } from '../template/selection';
import { expressionStart } from '../languages/expression';
import { postfixMatches } from '../offers/matches';
import { asksForHelp } from './help';
import { matchBefore } from './match';
import type { Offer, OfferSource, PromptOfferSource, Query } from './source';
import { textBefore } from './words';

/** A bare dot asks for attributes only, so the word must have begun. */
const WORD_AFTER_DOT = /\.([^\s.()[\]{}'",;]+)$/;

/** Only a name can be a variable, so after a call or a subscript the kernel is not asked. */
const NAME = /^[^\s()[\]{}'"]+$/;

/** A postfix snippet whose prefix is begun after an expression. */
interface Candidate {
  readonly offer: Offer;
  readonly expression: string;
  readonly trigger: Trigger;
}

/**
 * Offers `len` after `items.`, to make `len(items)`. A snippet for certain types
 * is among its rows only if the kernel need not be asked.
 */
export function postfixSource(library: Library): PromptOfferSource {
  return {
    offers(query) {
      const report = knownReport(query.place);
      return candidates(query, library)
        .filter(each => follows(each, report))
        .map(({ offer }) => offer);
    }
  };
}

/** Offers the snippets for certain types when the kernel must be asked first. */
export function latePostfixSource(library: Library): OfferSource {
  return {
    offers(query) {
      const kernel = liveKernel(query.place);
      if (!kernel || activityOf(kernel).isSettled) {
        return [];
      }
      const typed = candidates(query, library).filter(
        ({ trigger, expression }) => typesOf(trigger) && NAME.test(expression)
      );
      return typed.length
        ? import(/* webpackChunkName: "editing" */ '../kernel/ask').then(
            async ({ askKernel }) => {
              const answer = await askKernel(kernel, query.signal);
              return typed
                .filter(each => answer !== 'no probe' && follows(each, answer))
                .map(({ offer }) => offer);
            }
          )
        : [];
    }
  };
}

/** What the kernel has said of its variables, if that still holds. */
export function knownReport(place: Place): Report | null {
  const kernel = liveKernel(place);
  const activity = kernel && activityOf(kernel);
  return activity?.isSettled ? activity.report : null;
}

/** The classes of which the expression must be a variable, if any. */
function typesOf({ postfix = true }: Trigger): readonly string[] | null {
  return typeof postfix === 'boolean' ? null : [postfix].flat();
}

/** Whether the snippet is for this expression, going by the kernel's report. */
export function follows(
  { trigger, expression }: Omit<Candidate, 'offer'>,
  report: Report | null
): boolean {
  const classes = report?.variables.get(expression)?.classes;
  return typesOf(trigger)?.some(type => classes?.includes(type)) ?? true;
}

/** The expression and the dot before a word that starts at `from`, if they are there. */
export function expressionBefore(
  place: Place,
  from: number
): { start: number; expression: string } | null {
  const { state } = place.view;
  const language = languageOf(place.language);
  const lead = textBefore(state, from);
  const start =
    lead.endsWith('.') && !language.expressions.absent.test(lead)
      ? expressionStart(state, from - 1, language, documentLanguage(place))
      : null;
  return start === null
    ? null
    : { start, expression: selectedText(state, { from: start, to: from - 1 }) };
}

function candidates(query: Query, library: Library): Candidate[] {
  const { place, position, before } = query;
  const { state } = place.view;
  const word = WORD_AFTER_DOT.exec(before)?.[1];
  const matches = word ? postfixMatches(library, word, scopeOf(place)) : [];
  // An insertion has one expression, so other cursors would get a wrong one.
  if (
    !word ||
    !matches.length ||
    state.selection.ranges.length > 1 ||
    asksForHelp(query, before.length - word.length)
  ) {
    return [];
  }
  const from = position - word.length;
  const found = expressionBefore(place, from);
  if (!found) {
    return [];
  }
  const { start, expression } = found;
  return matches.flatMap(({ snippet, trigger, prefix }): Candidate | [] => {
    const matched = matchBefore(
      snippet,
      before.slice(0, -word.length),
      library
    );
    if (
      !matched ||
      !holds(trigger.when, state, documentLanguage(place), from, start)
    ) {
      return [];
    }
    const offer: Offer = {
      label: prefix,
      isSupplied: isSupplied(snippet),
      from,
      snippet,
      insertion: ({ to }) =>
        insertionOf(
          wrapping(snippet),
          place,
          library,
          { from: Math.min(start, from - matched.length), to },
          { ...matched.variables, ...asSelection(expression) }
        )
    };
    return { offer, expression, trigger };
  });
}
