import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

export const completionPlugins: JupyterFrontEndPlugin<unknown>[] = [];
