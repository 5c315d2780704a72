import React from 'react';
import { CommandIDs } from '../../tokens';
import { trans } from '../../base/translation';
import { languageId } from '../../languages/names';
import type { Actions } from './actions';
import type { PanelContext } from './context';

/** A check box for the `autoMath` setting, which shows only beside an editor that has formulas. */
export function MathsSwitch(props: {
  readonly context: PanelContext;
  readonly actions: Actions;
  readonly language: string | undefined;
}): JSX.Element | null {
  const { commands } = props.context;
  const hasFormulas = ['markdown', 'latex'].includes(
    languageId(props.language ?? '')
  );
  const command = CommandIDs.toggleAutoMath;
  return hasFormulas && commands.hasCommand(command) ? (
    <label className="jp-Tabstops-maths" title={commands.caption(command)}>
      <input
        type="checkbox"
        checked={commands.isToggled(command)}
        onChange={() => props.actions.execute(command)}
      />
      {trans.__('Expand maths as you type')}
    </label>
  ) : null;
}
