import { caretLeftIcon, refreshIcon } from '@jupyterlab/ui-components';
import React from 'react';
import { trans } from '../../base/translation';
import { CommandIDs } from '../../tokens';
import type { Actions } from './actions';
import { IconButton } from './icon-button';
import { isComposing } from '../../base/composing';

/** A page that covers the list of snippets, with a way back to it. */
export function Subpage(
  props: React.PropsWithChildren<{
    readonly title: string;
    readonly actions: Actions;
    readonly onBack: () => void;
  }>
): JSX.Element {
  const { actions } = props;
  return (
    <div
      className="jp-Tabstops-page"
      onKeyDown={({ key, nativeEvent }) =>
        key === 'Escape' && !isComposing(nativeEvent) && props.onBack()
      }
    >
      <div className="jp-Tabstops-header">
        <IconButton
          icon={caretLeftIcon}
          label={trans.__('Back to the snippets')}
          onClick={props.onBack}
        />
        <h2>{props.title}</h2>
        {actions.canReload && (
          <IconButton
            icon={refreshIcon}
            label={trans.__('Read the snippet files again')}
            onClick={() => actions.execute(CommandIDs.reload)}
          />
        )}
      </div>
      {props.children}
    </div>
  );
}
