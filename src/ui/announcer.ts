import { EditorView } from '@codemirror/view';

/**
 * Gives a function that tells a screen reader what has happened in an editor. The
 * editor's own live region is not enough: a Markdown cell hides it when it is rendered.
 */
export function announcer(): (text: string, view: EditorView) => void {
  const region = document.createElement('div');
  region.className = 'jp-tabstops-announced';
  region.setAttribute('aria-live', 'polite');
  document.body.append(region);
  return (text, view) => {
    // Screen readers may ignore all that lies outside a modal dialog.
    if (view.dom.closest('.jp-Dialog')) {
      view.dispatch({ effects: EditorView.announce.of(text) });
    } else {
      region.replaceChildren(text);
    }
  };
}
