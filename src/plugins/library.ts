import type { JupyterFrontEndPlugin } from '@jupyterlab/application';

export const libraryPlugins: JupyterFrontEndPlugin<unknown>[] = [];
