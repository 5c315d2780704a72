import { EditorView } from '@codemirror/view';
import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IStatusBar } from '@jupyterlab/statusbar';
import { CommandRegistry } from '@lumino/commands';
import { Signal } from '@lumino/signaling';
import { Widget } from '@lumino/widgets';
import { activeField } from '../fields/status';
import { CommandIDs } from '../tokens';
import { trans } from '../translation';
import { IServices } from './services';

export const statusPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:status',
  description:
    'Tells the status bar and screen readers which field is being edited.',
  autoStart: true,
  requires: [IServices],
  optional: [IStatusBar],
  activate({ commands }, { editors }: IServices, statusBar: IStatusBar | null) {
    const item = new Widget();
    item.addClass('jp-tabstops-status');
    item.addClass('jp-StatusBar-TextItem');
    const shownChanged = new Signal<Widget, void>(item);
    let shown = '';

    const hint = (command: string, say: (keys: string) => string) => {
      const binding = commands.keyBindings.find(
        each => each.command === command
      );
      return binding
        ? [say(CommandRegistry.formatKeystroke(binding.keys))]
        : [];
    };

    editors.fieldsChanged.connect((_, changed) => {
      const view = editors.expanding();
      const field = view && activeField(view.state);
      const state = field
        ? `${field.key} ${field.position} ${field.count}`
        : '';
      if (state === shown) {
        return;
      }
      const toggled = !state || !shown;
      shown = state;
      const position = field
        ? trans.__('Snippet field %1 of %2', field.position, field.count)
        : trans.__('Snippet finished');
      changed.dispatch({ effects: EditorView.announce.of(position) });
      item.node.textContent = [
        position,
        ...hint(CommandIDs.nextOrExit, keys => trans.__('%1: next', keys)),
        ...hint(CommandIDs.previous, keys => trans.__('%1: back', keys)),
        ...hint(CommandIDs.exit, keys => trans.__('%1: leave', keys))
      ].join(' · ');
      if (toggled) {
        shownChanged.emit();
      }
    });

    statusBar?.registerStatusItem('jupyterlab-tabstops:status', {
      item,
      align: 'middle',
      isActive: () => shown !== '',
      activeStateChanged: shownChanged
    });
  }
};
