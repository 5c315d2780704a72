import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { INotebookTracker } from '@jupyterlab/notebook';
import { lazy } from '../base/lazy';
import { IServices } from './services';

export const recallPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:recall',
  description: "Finds the code cells of the user's own notebooks.",
  autoStart: true,
  requires: [IServices],
  optional: [INotebookTracker],
  activate(app, services: IServices, notebooks: INotebookTracker | null) {
    const mode = () => services.config.recall;
    const load = lazy(async () => {
      const { startRecall } = await import('../recall');
      const server = app.serviceManager.serverSettings;
      return startRecall(services.library, notebooks, server, mode);
    });
    services.hooks.recall = () => (mode() === 'off' ? undefined : load());
    services.settings?.changed.connect(() => load.now?.recall.followSetting());
  }
};
