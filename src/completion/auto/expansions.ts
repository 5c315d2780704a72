// Finds the `auto` snippet that the text before a cursor calls for.
import type { Insertion } from '../../editors/insertion';
import type { Place } from '../../editors/place';
import { situationAt } from '../../editors/situation';
import { insertionOf } from '../../editors/stored';
import type { Library } from '../../library/library';
import { byOrigin, isAutomatic, type Snippet } from '../../library/snippet';
import { triggerIn } from '../../library/triggers';
import { type Accepted, judge } from '../../offers/rule';
import { lacksEvidence } from './evidence';
import { isSlash, unbracketing } from './slash';
import { spacedFromNext } from './spaces';

/** An `auto` snippet, and the prefix of it that ends at a cursor. */
export interface TypedPrefix {
  readonly snippet: Snippet;
  readonly prefix: string;
  /** For a prefix that had to wait, the text between it and the cursor. */
  readonly since?: string;
}

/** A snippet that is to expand. It replaces the text from `from` to the cursor. */
export interface AutoExpansion extends TypedPrefix {
  readonly from: number;
  readonly insertion: Insertion;
}

/** A node of a tree of prefixes, which are spelled from their last character back. */
interface Ending {
  readonly earlier: Map<string, Ending>;
  readonly candidates: TypedPrefix[];
}

/** The `auto` snippets by the end of their prefix. Their number adds nothing to a key. */
export class Endings {
  private root?: Ending;

  constructor(private readonly library: Library) {
    library.changed.connect(() => (this.root = undefined));
  }

  /** The longest prefix comes first, and then the earliest origin. */
  of(before: string): TypedPrefix[] {
    const found: TypedPrefix[] = [];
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

/**
 * The first candidate that applies at a cursor. Of those with one prefix and one
 * origin, it is the one whose `match` takes the most.
 */
export function expansionAt(
  candidates: readonly TypedPrefix[],
  cursor: number,
  place: Place,
  library: Library
): AutoExpansion | null {
  const since = candidates.at(0)?.since;
  const end = cursor - (since?.length ?? 0);
  const situation = situationAt(place, 'auto', end);
  let best: Accepted | null = null;
  for (const { snippet, prefix } of candidates) {
    if (best && (best.prefix !== prefix || byOrigin(best.snippet, snippet))) {
      break;
    }
    const trigger = triggerIn(snippet, place.language);
    const match = { snippet, trigger, prefix, typed: prefix.length };
    const verdict = judge(match, situation, library);
    if (typeof verdict !== 'string' && (!best || verdict.taken > best.taken)) {
      best = verdict;
    }
  }
  const { doc } = place.view.state;
  if (
    !best ||
    (!since && lacksEvidence(doc, end, best.prefix, place.language))
  ) {
    return null;
  }
  const { snippet, prefix, taken, variables, step } = best;
  const from = end - prefix.length - taken;
  const insertion = insertionOf(
    snippet,
    place,
    library,
    { from, to: cursor },
    variables,
    step
  );
  const next = place.view.state.sliceDoc(cursor, cursor + 1);
  return {
    ...{ snippet, prefix, from, since },
    insertion: {
      ...insertion,
      template: isSlash(snippet)
        ? unbracketing(insertion.template)
        : spacedFromNext(snippet, insertion.template, next),
      // Nobody chose it from a list, so it must not push chosen snippets down there.
      onInsert: undefined
    }
  };
}
