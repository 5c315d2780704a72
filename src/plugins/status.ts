import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IStatusBar } from '@jupyterlab/statusbar';
import { fieldStatus } from '../ui/field-status';
import { IServices } from './services';

export const statusPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:status',
  description:
    'Tells the status bar and screen readers which field is being edited.',
  autoStart: true,
  requires: [IServices],
  optional: [IStatusBar],
  activate({ commands }, { editors }: IServices, statusBar: IStatusBar | null) {
    const item = fieldStatus(editors, commands);
    statusBar?.registerStatusItem('jupyterlab-tabstops:status', item);
  }
};
