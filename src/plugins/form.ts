import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

export const formPlugins: JupyterFrontEndPlugin<unknown>[] = [];
