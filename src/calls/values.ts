// The values of an argument whose name the user has typed by hand.
import type { Kernel } from '@jupyterlab/services';
import { dataOffers } from '../completion/columns';
import { narrowed } from '../completion/list/choice-rows';
import type { Offer, Query } from '../completion/source';
import { unquoted } from '../kernel/spelling';
import { languageOf } from '../languages/list';
import { stillOpen } from './bodies';
import { choicesFor } from './choices';
import { signatureOf } from './lookup';
import { callAround, nameBefore } from './site';
import { takesOf } from './takes';

/** A value that is still empty, or the start of one in quotes. */
export interface BegunValue {
  /** Where its argument's name ends. */
  readonly label: number;
  readonly quote: string;
  readonly typed: string;
}

export function begunValue({ before, position }: Query): BegunValue | null {
  const found = /(?<=[\p{L}\p{N}_]) *= *(?:(["'])([^"'\\]*))?$/u.exec(before);
  const [whole = '', quote = '', typed = ''] = found ?? [];
  return found && { label: position - whole.length, quote, typed };
}

/** The rows that the argument's field would have. */
export async function valueOffers(
  { place, position, signal }: Query,
  kernel: Kernel.IKernelConnection,
  { label, quote, typed }: BegunValue
): Promise<Offer[]> {
  const code = place.view.state.doc.toString();
  const language = languageOf(place.language);
  const call = callAround(code, label, language);
  const name = nameBefore(code.slice(0, label), language);
  const signature = call && (await signatureOf(place, kernel, call, signal));
  const parameter =
    signature &&
    [...(signature.parameters ?? []), ...stillOpen(signature, [])].find(
      each => each.name === name
    );
  if (!parameter) {
    return [];
  }
  const { isColumn, isPath } = takesOf(parameter);
  // In quotes, columns and files are listed already.
  const choices =
    quote && (isColumn || isPath)
      ? []
      : (choicesFor(parameter, signature, place) ?? []);
  const from = position - typed.length;
  const visit = {
    before: code.slice(0, from - quote.length),
    text: '',
    signal
  };
  const answer =
    typeof choices === 'function' ? await choices(new Map(), visit) : choices;
  const texts =
    'choices' in answer ? answer.choices.map(({ text }) => text) : answer;
  const rows = texts
    .flatMap(text => (quote ? (unquoted(text) ?? []) : text))
    .filter(
      text => !quote || (text && !text.includes(quote) && !text.includes('\\'))
    )
    .map(text => ({ text }));
  const column = { type: 'value', isInString: !!quote };
  return dataOffers(narrowed(rows, typed), from, () => column).map(offer => ({
    ...offer,
    leads: true
  }));
}
