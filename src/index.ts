import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { apiPlugins } from './plugins/api';
import { completionPlugins } from './plugins/completion';
import { corePlugins } from './plugins/core';
import { formPlugins } from './plugins/form';
import { libraryPlugins } from './plugins/library';
import { lspPlugins } from './plugins/lsp';
import { notebookPlugins } from './plugins/notebook';
import { panelPlugins } from './plugins/panel';

export { SnippetBuilder } from './template/builder';
export { ITabstops } from './tokens';

const plugins: JupyterFrontEndPlugin<unknown>[] = [
  ...corePlugins,
  ...libraryPlugins,
  ...completionPlugins,
  ...lspPlugins,
  ...notebookPlugins,
  ...formPlugins,
  ...panelPlugins,
  ...apiPlugins
];

export default plugins;
