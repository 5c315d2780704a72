// Finds the `auto` snippet that the text before a cursor calls for.
import type { Insertion } from '../../editors/insertion';
import { documentLanguage, type Place } from '../../editors/place';
import { insertionOf } from '../../editors/stored';
import type { Condition } from '../../languages/language';
import { languageOf } from '../../languages/list';
import { holds, namesRegion } from '../../languages/regions';
import { lastWord } from '../../languages/words';
import type { Library } from '../../library/library';
import { byOrigin } from '../../library/ranking';
import { isAutomatic, type Snippet } from '../../library/snippet';
import { triggerIn } from '../../library/triggers';
import { asSelection } from '../../template/selection';
import { type Matched, matchBefore } from '../match';
import { expressionBefore, follows, knownReport } from '../postfix';
import { startsWithWord, textBefore } from '../words';
import { spacedFromNext } from './spaces';

const UNQUOTED: readonly Condition[] = ['code', 'math', 'text'];

/** A snippet whose prefix ends at a cursor. */
export interface Candidate {
  readonly snippet: Snippet;
  readonly prefix: string;
}

/** A candidate that is to expand. It replaces the text from `from` to the cursor. */
export interface Trigger extends Candidate {
  readonly from: number;
  readonly insertion: Insertion;
}

/** A node of a tree of prefixes, which are spelled from their last character back. */
interface Ending {
  readonly earlier: Map<string, Ending>;
  readonly candidates: Candidate[];
}

/** The `auto` snippets by the end of their prefix. Their number adds nothing to a key. */
export class Endings {
  private root?: Ending;

  constructor(private readonly library: Library) {
    library.changed.connect(() => (this.root = undefined));
  }

  /** The longest prefix comes first, and then the earliest origin. */
  of(before: string): Candidate[] {
    const found: Candidate[] = [];
    let node: Ending | undefined = (this.root ??= this.index());
    for (let at = before.length - 1; node; at--) {
      found.unshift(...node.candidates);
      node = node.earlier.get(before[at]);
    }
    return found;
  }

  private index(): Ending {
    const ending = (): Ending => ({ earlier: new Map(), candidates: [] });
    const root = ending();
    const snippets = this.library.parts.flatMap(part =>
      part.filter(isAutomatic)
    );
    for (const snippet of snippets.sort(byOrigin)) {
      for (const prefix of snippet.prefixes) {
        let node = root;
        for (const unit of prefix.split('').reverse()) {
          const next = node.earlier.get(unit) ?? ending();
          node.earlier.set(unit, next);
          node = next;
        }
        node.candidates.push({ snippet, prefix });
      }
    }
    return root;
  }
}

/** Whether a prefix would go on with the word, attribute or TeX command before it. */
function isAttached(lead: string, prefix: string, place: Place): boolean {
  const { isProse, prose } = languageOf(place.language);
  const [first] = prefix;
  const isEscaped = /(?<!\\)(?:\\\\)*\\$/.test(lead.slice(-20));
  return /\p{L}/u.test(first)
    ? isEscaped ||
        (!isProse && lead.endsWith('.')) ||
        lastWord(lead.slice(-20) + first) !== first
    : isEscaped && !!prose;
}

/** Adds the expression and the dot before a postfix to what `match` has taken. */
function withExpression(
  snippet: Snippet,
  matched: Matched,
  start: number,
  place: Place
): Matched | null {
  const found = expressionBefore(place, start);
  return found && follows({ trigger: snippet, ...found }, knownReport(place))
    ? {
        length: Math.max(matched.length, start - found.start),
        variables: { ...matched.variables, ...asSelection(found.expression) }
      }
    : null;
}

/** What a candidate takes before its prefix, or `null` if it does not apply here. */
function taken(
  { snippet, prefix }: Candidate,
  cursor: number,
  place: Place,
  library: Library
): Matched | null {
  const { state } = place.view;
  const start = cursor - prefix.length;
  const lead = textBefore(state, start);
  const { when } = triggerIn(snippet, place.language);
  const holdsFrom = (from: number, when: readonly Condition[] | undefined) =>
    holds(when, state, documentLanguage(place), start, from);
  // As in a list, a word with no region of its own stays out of strings and comments.
  const regions = namesRegion(when)
    ? when?.filter(word => word !== 'lineStart')
    : startsWithWord(prefix)
      ? UNQUOTED
      : [];
  if (
    (!snippet.match && !snippet.postfix && isAttached(lead, prefix, place)) ||
    !holdsFrom(start, regions)
  ) {
    return null;
  }
  const found = matchBefore(snippet, lead, library);
  const matched =
    found && snippet.postfix
      ? withExpression(snippet, found, start, place)
      : found;
  return matched && holdsFrom(start - matched.length, when) ? matched : null;
}

/**
 * The first candidate that applies at a cursor. Of those with one prefix and one
 * origin, it is the one whose `match` takes the most.
 */
export function triggerAt(
  candidates: readonly Candidate[],
  cursor: number,
  place: Place,
  library: Library
): Trigger | null {
  const isOffered = library.offeredIn(place);
  let best: (Candidate & Matched) | null = null;
  for (const candidate of candidates) {
    const { snippet, prefix } = candidate;
    if (best && (best.prefix !== prefix || byOrigin(best.snippet, snippet))) {
      break;
    }
    const matched =
      isOffered(snippet) && taken(candidate, cursor, place, library);
    if (matched && (!best || matched.length > best.length)) {
      best = { ...candidate, ...matched };
    }
  }
  if (!best) {
    return null;
  }
  const { snippet, prefix, length, variables } = best;
  const from = cursor - prefix.length - length;
  const insertion = insertionOf(
    snippet,
    place,
    library,
    { from, to: cursor },
    variables
  );
  const next = place.view.state.sliceDoc(cursor, cursor + 1);
  return {
    ...{ snippet, prefix, from },
    insertion: {
      ...insertion,
      template: spacedFromNext(snippet, insertion.template, next),
      // Nobody chose it from a list, so it must not push chosen snippets down there.
      onInsert: undefined
    }
  };
}
