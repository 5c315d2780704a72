import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ILatexTypesetter } from '@jupyterlab/rendermime';
import { saveFlag } from '../settings/flag';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
import { autoSwitch } from '../ui/auto-switch';
import { IServices } from './services';

export const autoPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:auto',
  description: 'Expands snippets as they are typed, and previews formulas.',
  autoStart: true,
  requires: [IServices],
  optional: [ILatexTypesetter],
  activate(_app, services: IServices, typesetter: ILatexTypesetter | null) {
    const isOn = () => services.config.autoMath;
    const update = autoSwitch(services, typesetter, isOn);
    services.settings?.changed.connect(update);
    services.addCommand(CommandIDs.toggleAutoMath, {
      label: trans.__('Expand Maths as You Type'),
      isToggled: isOn,
      execute: () => saveFlag(services.settingsFiles, 'autoMath', !isOn())
    });
  }
};
