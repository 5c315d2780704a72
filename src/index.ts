import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { apiPlugin } from './plugins/api';
import { autoPlugin } from './plugins/auto';
import { callsPlugin } from './plugins/calls';
import { commandsPlugin } from './plugins/commands';
import { completionPlugin } from './plugins/completion';
import { corePlugin } from './plugins/core';
import { filesPlugin } from './plugins/files';
import { formPlugin } from './plugins/form';
import { hintPlugin } from './plugins/hint';
import { importPlugin } from './plugins/import';
import {
  builtInPlugin,
  problemsPlugin,
  settingsPlugin
} from './plugins/library';
import { lspPlugin } from './plugins/lsp';
import { notebooksPlugin } from './plugins/notebooks';
import { panelPlugin, pickerPlugin } from './plugins/panel';
import { postfixPlugin } from './plugins/postfix';
import { recallPlugin } from './plugins/recall';
import { statusPlugin } from './plugins/status';

export { SnippetBuilder } from './template/builder';
export { ITabstops } from './tokens';

const plugins: JupyterFrontEndPlugin<unknown>[] = [
  corePlugin,
  commandsPlugin,
  statusPlugin,
  settingsPlugin,
  filesPlugin,
  problemsPlugin,
  completionPlugin,
  lspPlugin,
  builtInPlugin,
  postfixPlugin,
  callsPlugin,
  autoPlugin,
  formPlugin,
  importPlugin,
  panelPlugin,
  pickerPlugin,
  notebooksPlugin,
  recallPlugin,
  hintPlugin,
  apiPlugin
];

export default plugins;
