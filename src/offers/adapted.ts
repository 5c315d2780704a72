// Adapts a snippet's body to the code that the user has typed before its prefix.
import { languageOf } from '../languages/list';
import type { Match } from '../library/snippet';
import { wrapping } from '../library/triggers';
import { parse } from '../template/parse';
import { underAlias } from './called';
import { type Adapted, asValue, withNames } from './named';
import type { Situation } from './situation';

/** Matches a body that may assign to something, and spares the others the parser. */
const MAY_ASSIGN = /=|<-/;

/**
 * Gives no `adapted` if the body goes in as it is.
 *
 * @param from - Where the text starts that the snippet replaces. The result's `from` is
 * earlier if it takes the names of an assignment too.
 */
export function adapt(
  { snippet, trigger }: Match,
  from: number,
  situation: Situation
): { from: number; adapted?: Adapted } {
  // Each cursor would get the names of the main one. An automatic snippet changes only what it says.
  const targets =
    !situation.hasSeveralCursors &&
    situation.occasion !== 'auto' &&
    situation.targetsBefore(from);
  const mayTakeNames = targets && MAY_ASSIGN.test(snippet.body);
  if (!mayTakeNames && !trigger.module) {
    return { from };
  }
  const { body, format, choices, imports } = trigger.postfix
    ? wrapping(snippet)
    : snippet;
  const own = { nodes: parse(body, format).nodes, choices, imports };
  const aliased = trigger.module && underAlias(own, trigger.module, situation);
  const { before, position, language } = situation;
  const lineStart = position - before.length;
  const named =
    mayTakeNames &&
    (withNames(aliased ?? own, targets.names, languageOf(language)) ??
      asValue(
        aliased ?? own,
        before.slice(targets.from - lineStart, from - lineStart),
        targets.item
      ));
  return named
    ? { from: targets.from, adapted: named }
    : { from, adapted: aliased };
}
