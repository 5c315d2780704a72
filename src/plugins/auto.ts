import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { Notification } from '@jupyterlab/apputils';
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
    const caption = trans.__(
      'In a formula, @a becomes \\alpha and x/ a fraction. The side panel lists them all under “Maths”.'
    );
    services.addCommand(CommandIDs.toggleAutoMath, {
      label: trans.__('Expand Maths as You Type'),
      caption,
      isToggled: isOn,
      async execute() {
        const wasOn = isOn();
        await saveFlag(services.settingsFiles, 'autoMath', !wasOn);
        if (isOn() && !wasOn) {
          Notification.info(caption, { autoClose: 8000 });
        }
      }
    });
  }
};
