import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICommandPalette } from '@jupyterlab/apputils';
import { INotebookTracker } from '@jupyterlab/notebook';
import { ITabstops } from 'jupyterlab-tabstops';
import {
  insertAssignment,
  insertLoop,
  insertPlot,
  insertSetting
} from './insert';
import { offerFiles, offerStamp } from './offer';

const INSERTERS = {
  plot: insertPlot,
  setting: insertSetting,
  assignment: insertAssignment,
  loop: insertLoop
};

const plugin: JupyterFrontEndPlugin<void> = {
  id: 'tabstops-example:plugin',
  autoStart: true,
  requires: [ITabstops, INotebookTracker, ICommandPalette],
  activate(
    app,
    tabstops: ITabstops,
    notebooks: INotebookTracker,
    palette: ICommandPalette
  ) {
    offerStamp(tabstops);
    offerFiles(tabstops, app.serviceManager.contents);

    for (const [name, insert] of Object.entries(INSERTERS)) {
      const command = `tabstops-example:${name}`;
      app.commands.addCommand(command, {
        label: `Insert an Example ${name}`,
        execute: () => {
          const editor = notebooks.activeCell?.editor;
          return editor ? insert(tabstops, editor) : false;
        }
      });
      palette.addItem({ command, category: 'Tabstops Example' });
    }

    // A style sheet could now show where Tab will lead.
    tabstops.stateChanged.connect((_, editor) => {
      const { live, hasNext } = tabstops.state(editor);
      editor.host.classList.toggle('example-last-field', live && !hasNext);
    });
  }
};

export default plugin;
