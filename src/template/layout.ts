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
interface OccurrenceCount {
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
  const counts = new Map<LinkedField, OccurrenceCount>();
  count(root, counts);
  const fieldTexts = new Map<LinkedField, string>();
  const shown = new Map<LinkedStop, Shown>();
  const stops: Stop[] = [];

  function show(occurrence: LinkedStop): Shown {
    let result = shown.get(occurrence);
    if (!result) {
      const { field } = occurrence;
      const counted = counts.get(field);
      const isPrimary = counted?.primary === occurrence;
      const given =
        isPrimary && counted.count > 1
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
  counts: Map<LinkedField, OccurrenceCount>
): void {
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      continue;
    }
    const counted = counts.get(piece.field) ?? { primary: piece, count: 0 };
    counts.set(piece.field, counted);
    counted.count++;
    if (!piece.transform && counted.primary.transform) {
      counted.primary = piece;
    }
    if (!piece.transform && counted.primary === piece) {
      count(piece.field.pieces, counts);
    }
  }
}
