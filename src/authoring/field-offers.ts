// The changes that the form makes to what fields offer.
import { CHOICE_KINDS, type ChoiceKindName } from '../library/choices';
import { inspect } from '../template/inspect';
import type { Draft, FieldOffer } from './draft';

/** The numbers of the fields that are in the body or have choices, in order. */
export function fieldNumbers({ body, format, choices }: Draft): string[] {
  const inBody = inspect(body, format).marks.flatMap(({ index }) =>
    index ? String(index) : []
  );
  return [...new Set([...inBody, ...Object.keys(choices)])].sort(
    (a, b) => Number(a) - Number(b)
  );
}

/** An offer of another kind. It keeps a text that the user wrote. */
export function withKind(
  offer: FieldOffer | undefined,
  kind: ChoiceKindName
): FieldOffer {
  const initial = (name: ChoiceKindName) =>
    CHOICE_KINDS[name].control('').text.initial ?? '';
  const written = offer && offer.text !== initial(offer.kind) && offer.text;
  return { kind, text: written || initial(kind) };
}

/** The draft's choices with this offer for a field, or with none. */
export function withOffer(
  { choices }: Draft,
  field: string,
  offer: FieldOffer | null
): Draft['choices'] {
  const others = Object.entries(choices).filter(([key]) => key !== field);
  return Object.fromEntries(offer ? [...others, [field, offer]] : others);
}
