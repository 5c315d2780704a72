import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

export const apiPlugins: JupyterFrontEndPlugin<unknown>[] = [];
