import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { createTabstops } from '../api/tabstops';
import { ITabstops } from '../tokens';
import { IServices } from './services';

export const apiPlugin: JupyterFrontEndPlugin<ITabstops> = {
  id: 'jupyterlab-tabstops:api',
  description: 'Lets other extensions add and insert snippets.',
  autoStart: true,
  provides: ITabstops,
  requires: [IServices],
  activate: (_, services: IServices) => createTabstops(services)
};
