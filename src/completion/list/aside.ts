// What is shown around an open list, the host's or ours. It is no part of the list's
// own node, so the list is laid out as it is without us.
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import type { Completer } from '@jupyterlab/completer';
import { drawSnippet, drawTemplate } from '../preview/draw';
import { logFault } from '../../base/failures';
import { trans } from '../../base/translation';
import type { Offer } from '../source';
import { placeAtEnd, placePreview } from './aside-places';
import '../../../style/aside.css';

const MAX_LENGTH = 2000;

export interface AsideOptions {
  readonly registry: IEditorLanguageRegistry | null;
  language(): string;
  /** The offer to preview for the row that has this text. */
  offerOf(text: string): Offer | undefined;
  /** What our own list has to say about its rows. */
  note?(): string;
  /** The offers of all the rows. */
  offers(): readonly (Offer | undefined)[];
}

function box(className: string, role: string): HTMLElement {
  const node = document.createElement('div');
  node.className = `${className} jp-ThemedContainer`;
  node.setAttribute('role', role);
  return node;
}

/** Previews the list's active snippet, and shows a note if the list needs one, until it is disposed of. */
export function addAside(list: Completer, options: AsideOptions): void {
  const preview = box('jp-tabstops-Aside', 'note');
  const notice = box('jp-tabstops-Note', 'status');
  let shown: Offer | undefined;
  let isDue = false;

  // The list closes on a press outside it, and a scroll bar here is outside it.
  const keepOpen = (event: Event) => {
    if ([preview, notice].some(node => node.contains(event.target as Node))) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  const remove = () => {
    preview.remove();
    notice.remove();
    shown = undefined;
    window.removeEventListener('pointerdown', keepOpen, true);
  };
  const drawNote = (note: string) => {
    if (!note) {
      return notice.remove();
    }
    if (!notice.isConnected || notice.textContent !== note) {
      notice.textContent = note;
      document.body.append(notice);
    }
    placeAtEnd(notice, list);
  };
  const draw = () => {
    isDue = false;
    const active = list.node.querySelector('.jp-Completer-item.jp-mod-active');
    if (list.isDisposed || list.isHidden) {
      return remove();
    }
    window.addEventListener('pointerdown', keepOpen, true);
    const offer = active
      ? options.offerOf(active.getAttribute('data-value') ?? '')
      : undefined;
    if (offer !== shown) {
      shown = offer;
      preview.replaceChildren();
      if (offer && !offer.column) {
        contentOf(offer, options).then(
          content => {
            if (shown === offer) {
              preview.replaceChildren(...content);
              document.body.append(preview);
              placePreview(preview, list, notice);
            }
          },
          error => logFault(`The snippet ${offer.label} has no preview.`, error)
        );
      }
    }
    drawNote(noteOn(!!active, options));
    if (preview.hasChildNodes()) {
      placePreview(preview, list, notice);
    } else {
      preview.remove();
    }
  };
  const follow = () => {
    if (list.isHidden) {
      remove();
    } else if (!isDue) {
      isDue = true;
      // The list's own frame is painted first.
      requestAnimationFrame(() => setTimeout(draw));
    }
  };

  // The completer signals neither that it has drawn its rows nor that it has moved.
  const observer = new MutationObserver(follow);
  observer.observe(list.node, {
    attributes: true,
    childList: true,
    subtree: true
  });
  list.indexChanged.connect(follow);
  list.disposed.connect(() => {
    observer.disconnect();
    remove();
  });
  follow();
}

function noteOn(hasActiveRow: boolean, { note, offers }: AsideOptions): string {
  const all = offers();
  const many = all.find(offer => offer?.isOfMany);
  return [
    !hasActiveRow &&
      all.some(Boolean) &&
      trans.__('Press Down to choose a row.'),
    many &&
      (many.column
        ? many.column.role
          ? trans.__('More rows match. Type on to find them.')
          : trans.__('More columns match. Type on to find them.')
        : trans.__('More snippets match. Type on to find them.')),
    all.find(offer => offer?.column?.remark)?.column?.remark,
    note?.()
  ]
    .filter(Boolean)
    .join(' ');
}

async function contentOf(
  { snippet, preview }: Offer,
  { registry, language }: AsideOptions
): Promise<HTMLElement[]> {
  const options = { registry, language: language() };
  const other = await preview?.();
  const texts = [
    ['jp-tabstops-Aside-name', snippet?.name],
    ['jp-tabstops-Aside-description', (snippet ?? other)?.description]
  ];
  return [
    ...texts.flatMap(([className, text]) =>
      text
        ? Object.assign(document.createElement('p'), {
            className,
            textContent:
              text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text
          })
        : []
    ),
    ...(snippet && !other ? [drawSnippet(snippet, options)] : []),
    ...(other ? [drawTemplate(other.template, options)] : [])
  ];
}
