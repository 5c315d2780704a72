import { logFault } from '../failures';
import type { Snippet } from '../library/snippet';
import { parse } from '../template/parse';
import { preview } from '../template/preview';
import type { Offer } from './source';

const MAX_LENGTH = 4000;

/** A stored snippet's description, or else its name, and a preview. */
export function documentationOf(snippet: Snippet): string {
  const { text } = preview(parse(snippet.body, snippet.format));
  const shown = text.replace(/\t/g, '    ');
  return `${snippet.description || snippet.name}\n\n${shown}`;
}

/** What the documentation panel shows for a row. It never rejects. */
export async function documentationFor(offer: Offer): Promise<string> {
  try {
    const text = await offer.documentation();
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch (error) {
    logFault(`The snippet ${offer.label} has no documentation.`, error);
    return '';
  }
}
