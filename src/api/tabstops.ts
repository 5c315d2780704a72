import type { CodeEditor } from '@jupyterlab/codeeditor';
import { DisposableDelegate } from '@lumino/disposable';
import { Signal } from '@lumino/signaling';
import type { OfferSource } from '../completion/source';
import type { Editors } from '../editors/editors';
import { reportFailure } from '../failures';
import { readEntries } from '../library/entries';
import type { Origin } from '../library/snippet';
import { checkVariableName } from '../template/syntax/scanner';
import { isKnownVariable } from '../template/variables';
import type { ITabstops } from '../tokens';
import { trans } from '../translation';
import { contextOf, requestedInsertion } from './insertion';
import { ComputedSource, type SourceServices } from './computed-source';
import { watchStates } from './states';

interface ApiServices extends SourceServices {
  readonly editors: Editors;
  readonly sources: Set<OfferSource>;
}

/** Makes the object that other extensions get for the `ITabstops` token. */
export function createTabstops(services: ApiServices): ITabstops {
  const { editors, library, sources } = services;
  const states = watchStates(editors, editor => stateChanged.emit(editor));
  let registrations = 0;
  const register = (label: string): [id: string, origin: Origin] => [
    `extension:${++registrations}`,
    { kind: 'extension', label }
  ];

  const api: ITabstops = {
    addSnippets(label, entries) {
      const [id, origin] = register(label);
      library.set(id, readEntries(entries, origin));
      return new DisposableDelegate(() => library.delete(id));
    },

    addSource(label, compute) {
      const source = new ComputedSource(compute, ...register(label), services);
      sources.add(source);
      return new DisposableDelegate(() => {
        sources.delete(source);
        source.dispose();
      });
    },

    addVariable(name, value) {
      checkVariableName(name);
      if (isKnownVariable(name) || editors.variables.has(name)) {
        throw new Error(`The snippet variable ${name} is defined already.`);
      }
      editors.variables.set(name, place => {
        try {
          return value(contextOf(place))?.toString() ?? null;
        } catch (error) {
          reportFailure(
            trans.__('The snippet variable %1 failed.', name),
            error
          );
          return null;
        }
      });
      return new DisposableDelegate(() => editors.variables.delete(name));
    },

    async insert(editor, snippet, options = {}) {
      const place = editors.placeOf(editor);
      if (!place) {
        throw new TypeError('The editor is disposed, or is not CodeMirror.');
      }
      const insertion = requestedInsertion(snippet, options, place);
      states.follow(editor);
      return editors.insert(place, insertion);
    },

    state: states.of,

    get stateChanged() {
      return stateChanged;
    }
  };
  const stateChanged = new Signal<ITabstops, CodeEditor.IEditor>(api);
  return api;
}
