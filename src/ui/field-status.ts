import type { IStatusBar } from '@jupyterlab/statusbar';
import type { CommandRegistry } from '@lumino/commands';
import { Signal } from '@lumino/signaling';
import { Widget } from '@lumino/widgets';
import type { Editors } from '../editors/editors';
import { keysOf, RUN_AND_ADVANCE } from '../editors/keys';
import { partOf } from '../fields/part';
import { activeField } from '../fields/status';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
import { announcer } from './announcer';

/** Announces the active field to screen readers, and gives a status bar item that shows it. */
export function fieldStatus(
  editors: Editors,
  commands: CommandRegistry
): IStatusBar.IItem {
  const item = new Widget();
  item.addClass('jp-tabstops-status');
  item.addClass('jp-StatusBar-TextItem');
  const shownChanged = new Signal<Widget, void>(item);
  const announce = announcer();
  let shown = '';

  const hint = (command: string, say: (keys: string) => string) =>
    keysOf(commands, command).slice(0, 1).map(say);

  editors.fieldsChanged.connect((_, changed) => {
    const view = editors.expanding();
    const field = view && activeField(view.state);
    const state = field ? `${field.key} ${field.position} ${field.count}` : '';
    if (state === shown) {
      return;
    }
    const toggled = !state || !shown;
    shown = state;
    const position = field
      ? trans.__('Snippet field %1 of %2', field.position, field.count)
      : trans.__('Snippet finished');
    announce(position, changed);
    const hasCells = view && partOf(view.state);
    item.node.textContent = [
      position,
      ...hint(CommandIDs.nextOrExit, keys => trans.__('%1: next', keys)),
      ...hint(CommandIDs.previous, keys => trans.__('%1: back', keys)),
      ...(hasCells
        ? hint(RUN_AND_ADVANCE, keys => trans.__('%1: run and go on', keys))
        : []),
      ...hint(CommandIDs.exit, keys => trans.__('%1: leave', keys))
    ].join(' · ');
    if (toggled) {
      shownChanged.emit();
    }
  });

  return {
    item,
    align: 'middle',
    isActive: () => shown !== '',
    activeStateChanged: shownChanged
  };
}
