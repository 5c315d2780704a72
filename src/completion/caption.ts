// Says on a stored snippet's row what it is, so that two with one prefix can be told apart.
import { titleOf } from '../library/finding/jobs';
import type { Snippet } from '../library/snippet';
import type { Offer } from './source';

/** More letters than these of a name or a source would make the list too wide. */
const NAME_LENGTH = 36;
const SOURCE_LENGTH = 20;

function cut(text: string, length: number): string {
  const letters = Array.from(text.slice(0, 2 * length + 2));
  return letters.length > length
    ? `${letters.slice(0, length).join('')}…`
    : text;
}

/** A built-in's library, or else the file, pack or program that a snippet comes from. */
function sourceOf({ origin, tags }: Snippet): string {
  return origin.kind === 'built-in'
    ? (tags.at(0) ?? origin.label)
    : origin.label;
}

/** @param isNamed - The row's label has the name already. */
function captionOf(offer: Offer | undefined, isNamed: boolean) {
  if (!offer?.snippet) {
    return null;
  }
  const title = titleOf(offer.snippet);
  return {
    name: isNamed || title === offer.label ? '' : cut(title, NAME_LENGTH),
    source: cut(sourceOf(offer.snippet), SOURCE_LENGTH)
  };
}

/** Adds the name after the label of a row that the host has drawn, and puts the source in the place of its type. A value has its count there. */
export function addCaption(
  row: HTMLElement,
  offer: Offer | undefined,
  isNamed = false
): void {
  const caption = captionOf(offer, isNamed);
  const type = row.querySelector('.jp-Completer-typeExtended');
  if (caption && type) {
    const name = document.createElement('span');
    name.className = 'jp-tabstops-Row-name';
    name.textContent = caption.name;
    type.before(name);
    type.textContent = caption.source;
    row.classList.add('jp-tabstops-Row');
  } else if (type && offer?.column?.role === 'value') {
    type.textContent = offer.column.type;
  }
}

/** How many letters wider a row is for its caption. */
export function captionWidth(
  offer: Offer | undefined,
  isNamed = false
): number {
  const caption = captionOf(offer, isNamed);
  return caption
    ? caption.name.length + caption.source.length - 'snippet'.length
    : 0;
}
