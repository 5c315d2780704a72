import type { CodeEditor } from '@jupyterlab/codeeditor';
import { DisposableDelegate } from '@lumino/disposable';
import { Signal } from '@lumino/signaling';
import { deferredSource } from '../completion/deferred-source';
import type { OfferSource } from '../completion/source';
import type { Editors } from '../editors/editors';
import { reportStale } from '../editors/insertion';
import { reportFailure } from '../base/failures';
import { readEntries } from '../library/entries';
import type { Origin } from '../library/snippet';
import { checkVariableName } from '../template/syntax/scanner';
import { isKnownVariable } from '../template/variables';
import type { ITabstops } from '../tokens';
import { trans } from '../base/translation';
import type { SourceServices } from './computed-source';
import { contextOf } from './context';

interface ApiServices extends SourceServices {
  readonly editors: Editors;
  readonly sources: Set<OfferSource>;
}

/** Makes the object that other extensions get for the `ITabstops` token. */
export function createTabstops(services: ApiServices): ITabstops {
  const { editors, library, sources } = services;
  const inserting = editors.firstUse.defer(async () => {
    const [{ requestedInsertion }, { watchStates }] = await Promise.all([
      import(/* webpackChunkName: "editing" */ './insertion'),
      import(/* webpackChunkName: "editing" */ './states')
    ]);
    const states = watchStates(editors, editor => stateChanged.emit(editor));
    return { requestedInsertion, states };
  });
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
      const names = register(label);
      const computed = editors.firstUse.defer(async () => {
        const { ComputedSource } = await import(
          /* webpackChunkName: "editing" */ './computed-source'
        );
        return new ComputedSource(compute, ...names, services);
      });
      const source = deferredSource(computed);
      sources.add(source);
      return new DisposableDelegate(() => {
        sources.delete(source);
        computed.now?.dispose();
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
      const { doc } = place.view.state;
      const isInserted = await inserting.use(
        ({ requestedInsertion, states }) => {
          if (options.range && place.view.state.doc !== doc) {
            reportStale();
            return false;
          }
          const insertion = requestedInsertion(snippet, options, place);
          states.follow(editor);
          return editors.insert(place, insertion);
        }
      );
      return !!isInserted;
    },

    state: editor =>
      inserting.now?.states.of(editor) ?? {
        live: false,
        hasNext: false,
        hasPrevious: false
      },

    get stateChanged() {
      return stateChanged;
    }
  };
  const stateChanged = new Signal<ITabstops, CodeEditor.IEditor>(api);
  return api;
}
