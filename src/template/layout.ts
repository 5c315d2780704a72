import { LimitError, MAX_LENGTH } from './limits';
import {
  type LinkedField,
  type LinkedStop,
  type LinkedPiece,
  link
} from './link';
import { transformer } from './transform';
import type { Layout, Stop, Surroundings, Template } from './tree';

/** How often a field occurs, and which occurrence is the primary one. */
interface Census {
  /** The one that the user types in: the first with no transform, if any. */
  primary: LinkedStop;
  count: number;
}

/** A template's text and stops. Throws a `LimitError` past a limit. */
export function layout(template: Template, surroundings: Surroundings): Layout {
  if (template.exceeds) {
    throw new LimitError(template.exceeds);
  }
  const root = link(template, surroundings);
  const censuses = new Map<LinkedField, Census>();
  count(root, censuses);
  const fieldTexts = new Map<LinkedField, string>();
  const shown = new Map<LinkedStop, Shown>();
  const stops: Stop[] = [];

  function show(occurrence: LinkedStop): Shown {
    let result = shown.get(occurrence);
    if (!result) {
      const { field } = occurrence;
      const census = censuses.get(field);
      const isPrimary = census?.primary === occurrence;
      const given =
        isPrimary && census.count > 1
          ? undefined
          : template.overrides?.[field.index]?.transform;
      const chosen = isPrimary
        ? (occurrence.transform ?? given)
        : (given ?? occurrence.transform);
      const transform = chosen && transformer(chosen, surroundings);
      const plain = fieldTexts.get(field) ?? join(field.pieces);
      fieldTexts.set(field, plain);
      const text = transform && !isPrimary ? transform(plain) : plain;
      result = {
        text,
        transform,
        hasStops: isPrimary && !occurrence.transform
      };
      shown.set(occurrence, result);
    }
    return result;
  }

  function join(pieces: readonly LinkedPiece[]): string {
    let text = '';
    for (const piece of pieces) {
      text += typeof piece === 'string' ? piece : show(piece).text;
      if (text.length > MAX_LENGTH) {
        throw new LimitError('expansion');
      }
    }
    return text;
  }

  function place(
    pieces: readonly LinkedPiece[],
    from: number,
    parent: number
  ): void {
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        from += piece.length;
        continue;
      }
      const { index, choices } = piece.field;
      const { text, transform, hasStops } = show(piece);
      const to = from + text.length;
      stops.push({
        index,
        from,
        to,
        parent,
        ...(choices && { choices }),
        ...(transform && { transform })
      });
      if (hasStops) {
        place(piece.field.pieces, from, stops.length - 1);
      }
      from = to;
    }
  }

  const text = join(root);
  place(root, 0, -1);
  return { text, stops };
}

interface Shown {
  readonly text: string;
  readonly transform: Stop['transform'];
  readonly hasStops: boolean;
}

function count(
  pieces: readonly LinkedPiece[],
  censuses: Map<LinkedField, Census>
): void {
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      continue;
    }
    const census = censuses.get(piece.field) ?? { primary: piece, count: 0 };
    censuses.set(piece.field, census);
    census.count++;
    if (!piece.transform && census.primary.transform) {
      census.primary = piece;
    }
    if (!piece.transform && census.primary === piece) {
      count(piece.field.pieces, censuses);
    }
  }
}
