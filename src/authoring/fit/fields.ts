// Writes proposed fields into a body, and takes them out again.
import { padding } from '../../fields/authoring';
import { escapeBody } from '../../fields/capture';
import { escapeText } from '../../template/escape';
import type { Draft, FieldOffer } from '../draft';
import { same } from '../store/stored';
import type { BodyText, BodyRange } from './body-text';
import type { Finding } from './findings';

/** A finding, with its places in the body. */
export interface FieldProposal extends Omit<Finding, 'ranges'> {
  readonly kind: Exclude<Finding['kind'], 'import' | 'helper'>;
  /** Stays the same when a proposal is switched. */
  readonly id: string;
  readonly bodyRanges: readonly BodyRange[];
}

type Numbers = ReadonlyMap<FieldProposal, number | undefined>;

/** The number of the field that stands in all of a proposal's places, if one does. */
export function fieldOf({ bodyRanges }: FieldProposal): number | undefined {
  return bodyRanges.every(({ field }) => field === bodyRanges[0].field)
    ? bodyRanges[0].field
    : undefined;
}

function variableOf(name: string, among: Iterable<FieldProposal>) {
  return [...among].find(({ kind, text }) => kind === 'name' && text === name);
}

/** The column that a value is compared with. */
function columnOf(
  { column, frames }: FieldProposal,
  among: Iterable<FieldProposal>
) {
  return [...among].find(
    each =>
      each.kind === 'column' &&
      each.text === column &&
      each.frames?.[0] === frames?.[0]
  );
}

function offerOf(
  proposal: FieldProposal,
  numbers: Numbers
): FieldOffer | undefined {
  if (proposal.type) {
    return { kind: 'variables', text: proposal.type };
  }
  if (proposal.files) {
    return { kind: 'files', text: proposal.files };
  }
  const written = (other: FieldProposal | undefined, name: string) => {
    const field = other && numbers.get(other);
    return field ? `$${field}` : name;
  };
  const frames = (proposal.isNew ? [] : (proposal.frames ?? [])).map(name =>
    written(variableOf(name, numbers.keys()), name)
  );
  if (proposal.column) {
    const text = written(columnOf(proposal, numbers.keys()), proposal.column);
    return { kind: 'values', text, options: { of: frames[0] } };
  }
  const { columnKind: kind } = proposal;
  return frames.length
    ? {
        kind: 'columns',
        text: frames.join('\n'),
        ...(kind && { options: { kind } })
      }
    : undefined;
}

/** In the order of the body, but a column after its frame and a value after its column, which they need. */
function inTabOrder(taken: readonly FieldProposal[]): FieldProposal[] {
  const rank = (each: FieldProposal): number =>
    Math.max(
      each.bodyRanges[0].from,
      ...[
        ...(each.frames ?? []).map(name => variableOf(name, taken)),
        columnOf(each, taken)
      ].map(needed => (needed ? rank(needed) + 1 : 0))
    );
  return [...taken].sort(
    (a, b) => rank(a) - rank(b) || a.bodyRanges[0].from - b.bodyRanges[0].from
  );
}

/**
 * The body and the choices in which just the `taken` ones of `all` are fields.
 * Fields are numbered afresh, unless the user has written one or its choices.
 */
export function withFields(
  { body, choices }: Pick<Draft, 'body' | 'choices'>,
  { fields }: BodyText,
  all: readonly FieldProposal[],
  taken: readonly FieldProposal[]
): Pick<Draft, 'body' | 'choices'> {
  const before: Numbers = new Map(all.map(each => [each, fieldOf(each)]));
  const owners = new Map([...before].map(([each, field]) => [field, each]));
  const hasOwnChoices = (field: number) =>
    !owners.has(field) ||
    !same({ ...choices[field] }, { ...offerOf(owners.get(field)!, before) });
  const isOurs = [...fields].every(
    ([field, { length }]) =>
      owners.get(field)?.bodyRanges.length === length && !hasOwnChoices(field)
  );
  let last = isOurs ? 0 : Math.max(...fields.keys());
  const after: Numbers = new Map(
    inTabOrder(taken).map(each => {
      const kept = !isOurs && each.bodyRanges.find(({ field }) => field)?.field;
      return [each, kept || ++last];
    })
  );

  const offers = { ...choices };
  const changes: (BodyRange & { insert: string })[] = [];
  for (const [each, was] of before) {
    if (was && (!after.has(each) || !hasOwnChoices(was))) {
      delete offers[was];
    }
    if (was && !after.has(each)) {
      // The field may also stand where we did not suggest it, as in a heading.
      for (const place of fields.get(was)!) {
        const isPlain = /^\$\{?\d+(?:[:}]|$)/.test(
          body.slice(place.from, place.to)
        );
        // The `$` makes a backslash at the end safe, whatever follows it.
        const isSafe = !/[$}\\]/.test(body[place.to] ?? '');
        const insert = isSafe
          ? escapeBody(each.text)
          : escapeBody(`${each.text}$`).slice(0, -2);
        changes.push(...(isPlain ? [{ ...place, insert }] : []));
      }
    }
  }
  for (const [each, field] of after) {
    const was = before.get(each);
    const offer = offerOf(each, after);
    if (offer && !(was && hasOwnChoices(was))) {
      offers[field!] ??= offer;
    }
    if (field !== was) {
      each.bodyRanges.forEach((bodyRange, index) => {
        const text =
          index || each.kind === 'secret' ? '' : `:${escapeText(each.text)}`;
        const insert = `${padding(body, bodyRange.from)}\${${field}${text}}`;
        changes.push({ ...bodyRange, insert });
      });
    }
  }
  const changed = changes
    .sort((a, b) => b.from - a.from)
    .reduce(
      (text, { from, to, insert }) =>
        text.slice(0, from) + insert + text.slice(to),
      body
    );
  return { body: changed, choices: offers };
}
