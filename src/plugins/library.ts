import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { readSettings } from '../library/settings';
import { filesPlugin } from './library-files';
import { problemsPlugin } from './library-problems';
import { IServices } from './services';

const settingsPlugin: JupyterFrontEndPlugin<void> = {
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
      library.set('settings', readSettings(settings));
    };
    settings.changed.connect(serve);
    serve();
  }
};

export const libraryPlugins: JupyterFrontEndPlugin<unknown>[] = [
  settingsPlugin,
  filesPlugin,
  problemsPlugin
];
