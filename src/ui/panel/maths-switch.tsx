import React from 'react';
import { CommandIDs } from '../../tokens';
import { trans } from '../../base/translation';
import type { PanelContext } from './context';

/**
 * A check box for the `autoMath` setting. It is in the panel so that users find
 * it without the manual.
 */
export function MathsSwitch({
  commands
}: Pick<PanelContext, 'commands'>): JSX.Element | null {
  const command = CommandIDs.toggleAutoMath;
  return commands.hasCommand(command) ? (
    <label
      className="jp-Tabstops-maths"
      title={trans.__(
        'In a formula, @a becomes \\alpha and x/ a fraction, with a live preview. The source “Maths” lists them all.'
      )}
    >
      <input
        type="checkbox"
        checked={commands.isToggled(command)}
        onChange={() => void commands.execute(command)}
      />
      {trans.__('Expand maths as you type')}
    </label>
  ) : null;
}
