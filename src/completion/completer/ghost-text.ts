import type { EditorView } from '@codemirror/view';

const ACTIVE = 'jp-mod-inline-completer-active';
/** A spacer is what is left of a suggestion while it fades. */
const SUGGESTION =
  '.jp-GhostText:not(.jp-GhostText-lineSpacer, .jp-GhostText-letterSpacer)';

/** Whether the inline completer shows a suggestion that Tab would accept. */
export function hasGhostText(view: EditorView): boolean {
  return (
    !!view.dom.closest(`.${ACTIVE}`) &&
    [...view.dom.querySelectorAll(SUGGESTION)].some(
      node => node.textContent || node.querySelector('br')
    )
  );
}

/**
 * The inline completer stays active while its suggestion is empty, as it is once one has been
 * accepted, and would take Tab to insert nothing. Its next suggestion makes it active again.
 */
export function dismissEmptyGhostText(view: EditorView): void {
  view.dom.closest(`.${ACTIVE}`)?.classList.remove(ACTIVE);
}
