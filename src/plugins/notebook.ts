import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { postfixSource } from '../completion/postfix';
import { trans } from '../translation';
import { IServices } from './services';

const postfixPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:postfix',
  description: 'Offers snippets that wrap the expression before a dot.',
  autoStart: true,
  requires: [IServices],
  activate: (_app, { sources, library }: IServices) => {
    sources.add(postfixSource(library));
  }
};

const builtInPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:built-in',
  description: 'Serves the built-in snippets, once the application is up.',
  autoStart: true,
  requires: [IServices],
  activate: (app, services: IServices) => {
    const { library, settings } = services;
    let isServed = false;
    const serve = async () => {
      const loaded = services.config.builtIn
        ? await import('../library/builtin')
        : null;
      // The setting may have changed again while the set was loading.
      if (!services.config.builtIn) {
        library.delete('built-in');
        isServed = false;
      } else if (loaded && !isServed) {
        library.set('built-in', loaded.builtIn(trans.__('Built-in')));
        isServed = true;
      }
    };
    const update = () => void serve().catch(console.error);
    void app.restored.then(() => {
      settings?.changed.connect(update);
      update();
    });
  }
};

export const notebookPlugins: JupyterFrontEndPlugin<unknown>[] = [
  builtInPlugin,
  postfixPlugin
];
