import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { preloadSnippets } from '../editors/preload';
import { builtInSwitch } from '../library/builtin-switch';
import { readSettings } from '../library/settings';
import { announceProblems } from '../ui/problem-notice';
import { IServices } from './services';

export const settingsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:settings-snippets',
  description: 'Serves the snippets in the settings.',
  autoStart: true,
  requires: [IServices],
  activate: (_app, services: IServices) => {
    const { settings, library } = services;
    if (!settings) {
      return;
    }
    const serve = () => {
      library.disable(services.config.disabled);
      const { own, given } = readSettings(settings);
      library.update([
        ['settings', own],
        ['administrator', given]
      ]);
    };
    settings.changed.connect(serve);
    serve();
  }
};

export const builtInPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:built-in',
  description: 'Serves the built-in snippets of the languages that are in use.',
  autoStart: true,
  requires: [IServices],
  activate: (app, services: IServices) => {
    const { library, settings } = services;
    const update = builtInSwitch(library, () => services.config.builtIn);
    settings?.changed.connect(update);
    preloadSnippets(services.editors, library);
  }
};

export const problemsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:problems',
  description: 'Tells of problems in snippets, in one notification.',
  autoStart: true,
  requires: [IServices],
  activate(app, { library }: IServices) {
    void app.restored.then(() => announceProblems(library, app.commands));
  }
};
