import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

export const notebookPlugins: JupyterFrontEndPlugin<unknown>[] = [];
