import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { trans } from '../base/translation';
import { CommandIDs } from '../tokens';
import { IServices } from './services';

export const hintPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:hint',
  description: 'Tells a new user, in an empty cell, which key lists snippets.',
  autoStart: true,
  requires: [IServices],
  activate(_, services: IServices) {
    const hint = services.editors.firstUse.defer(async () => {
      const { Hint } = await import(
        /* webpackChunkName: "editing" */ '../ui/welcome/hint'
      );
      return new Hint(services);
    });
    services.addCommand(CommandIDs.hideHint, {
      label: trans.__('Hide the Snippet Hint'),
      isEnabled: () => services.config.hint,
      async execute() {
        await services.editors.firstUse.load();
        await hint.now?.dismiss();
      }
    });
  }
};
