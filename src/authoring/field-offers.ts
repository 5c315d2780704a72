// The changes that the form makes to what fields offer.
import { CHOICE_KINDS, type ChoiceKindName } from '../library/choices';
import { inspect } from '../template/inspect';
import { parse } from '../template/parse';
import { preview } from '../template/preview';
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

/** The text that each field starts with, by its number. */
export function fieldTexts({ body, format }: Draft): Map<string, string> {
  const { text, stops } = preview(parse(body, format));
  return new Map(
    stops
      .map(
        ({ index, from, to }) => [String(index), text.slice(from, to)] as const
      )
      .reverse()
  );
}

/** An offer of another kind. It keeps a text that the user wrote. */
export function withKind(
  offer: FieldOffer | undefined,
  kind: ChoiceKindName,
  field: string
): FieldOffer {
  const initial = (name: ChoiceKindName) =>
    CHOICE_KINDS[name].control(field).text.initial ?? '';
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
