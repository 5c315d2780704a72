// Tells typing from every other change, and waits for an input method to finish.
import type { EditorView, ViewUpdate } from '@codemirror/view';
import { viewAround } from '../../editors/focus';
import { reportFailure } from '../../base/failures';
import { trans } from '../../base/translation';
import { Endings } from './expansions';
import { type AutoServices, Typist } from './typist';

/** Gives the listener that expands `auto` snippets in any editor. */
export function expandAsTyped(
  services: AutoServices
): (update: ViewUpdate) => void {
  const endings = new Endings(services.library);
  const typists = new WeakMap<EditorView, Typist>();
  // Vim mode labels its own edits, such as a paste, as composition. So that label
  // counts only from a real composition's start to the first key after it.
  let isComposed = false;

  // The other listeners of an update must hear of the typing before the expansion.
  const actSoon = (view: EditorView) =>
    queueMicrotask(() => {
      try {
        if (!view.compositionStarted) {
          typists.get(view)?.act();
        }
      } catch (error) {
        reportFailure(
          trans.__('A snippet could not be expanded as it was typed.'),
          error
        );
      }
    });

  const { addEventListener: listen } = window;
  listen('compositionstart', () => (isComposed = true), true);
  listen(
    'keydown',
    event =>
      (isComposed &&=
        event.isComposing ||
        event.key === 'Process' ||
        event.key === 'Unidentified'),
    true
  );
  // Ending a composition often changes no text, as when a dead key gives its `^`.
  listen('compositionend', ({ target }) => {
    const view = target instanceof Element && viewAround(target);
    if (view) {
      actSoon(view);
    }
  });

  const newTypist = (view: EditorView) => {
    // Some releases of CodeMirror use an EditContext, which gets these events in the page's place.
    const { editContext } = view.contentDOM as { editContext?: EventTarget };
    editContext?.addEventListener(
      'compositionstart',
      () => (isComposed = true)
    );
    editContext?.addEventListener('compositionend', () => actSoon(view));
    return new Typist(view, endings, services);
  };

  return ({ view, docChanged, transactions }) => {
    if (!docChanged) {
      return;
    }
    const typist = typists.get(view) ?? newTypist(view);
    typists.set(view, typist);
    for (const tr of transactions.filter(each => each.docChanged)) {
      const isTyping = tr.isUserEvent('input.type.compose')
        ? isComposed || view.compositionStarted
        : tr.isUserEvent('input.type');
      typist.follow(tr, isTyping);
    }
    actSoon(view);
  };
}
