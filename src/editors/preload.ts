import { EditorView } from '@codemirror/view';
import type { Library } from '../library/library';
import type { Editors } from './editors';
import { kernelLanguage } from './language';

/**
 * Has the library load the snippets of the language at the cursor before they are
 * needed, since Tab cannot wait for them.
 */
export function preloadSnippets(editors: Editors, library: Library): void {
  const preload = () => {
    const place = editors.active();
    const languages = [place?.language];
    if (place?.cell) {
      // One key changes a cell's type, and one paste gives it a magic.
      const kernel = kernelLanguage(place.session, place.cell.notebook);
      languages.push(kernel ?? undefined, 'markdown', 'sql');
    }
    languages.forEach(language => language && void library.load(language));
  };
  preload();
  editors.activeChanged.connect(preload);
  // A cell magic or a fence changes the language from one line to the next.
  editors.addExtension(
    EditorView.updateListener.of(({ startState, state, view }) => {
      const line = ({ doc, selection }: typeof state) =>
        doc.lineAt(selection.main.head).number;
      if (line(startState) !== line(state) && view.hasFocus) {
        preload();
      }
    })
  );
}
