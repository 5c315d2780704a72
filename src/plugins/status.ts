import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IStatusBar } from '@jupyterlab/statusbar';

import { IServices } from './services';

export const statusPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:status',
  description:
    'Tells the status bar and screen readers which field is being edited.',
  autoStart: true,
  requires: [IServices],
  optional: [IStatusBar],
  activate({ commands }, { editors }: IServices, statusBar: IStatusBar | null) {
    editors.firstUse.defer(async () => {
      const { fieldStatus } = await import(
        /* webpackChunkName: "editing" */ '../ui/field-status'
      );
      const item = fieldStatus(editors, commands);
      statusBar?.registerStatusItem('jupyterlab-tabstops:status', item);
    });
  }
};
