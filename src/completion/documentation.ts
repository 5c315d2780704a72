import { logFault } from '../base/failures';
import type { Offer } from './source';

const MAX_LENGTH = 4000;

/** What the documentation panel shows for a row. It never rejects. */
export async function documentationFor(offer: Offer): Promise<string> {
  try {
    const text = (await offer.documentation?.()) ?? '';
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
  } catch (error) {
    logFault(`The snippet ${offer.label} has no documentation.`, error);
    return '';
  }
}
