import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

export const lspPlugins: JupyterFrontEndPlugin<unknown>[] = [];
