import {
  addIcon,
  downloadIcon,
  ellipsesIcon,
  fileUploadIcon,
  folderIcon,
  infoIcon
} from '@jupyterlab/ui-components';
import React from 'react';
import { trans } from '../../base/translation';
import { CommandIDs } from '../../tokens';
import type { Actions } from './actions';
import type { PanelContext } from './context';
import { IconButton, MenuButton } from './icon-button';
import type { MenuGroups } from './menu';
import type { Page } from './sidebar';

/** The top of the list. Its children, the search and the filter, come first. */
export function Toolbar(
  props: React.PropsWithChildren<{
    readonly context: PanelContext;
    readonly actions: Actions;
    /** It is missing if nothing is listed. */
    readonly onExport?: () => void;
    readonly onShow: (page: Page) => void;
  }>
): JSX.Element {
  const { actions, onExport, onShow } = props;
  const { commands, hooks } = props.context;
  const maths = CommandIDs.toggleAutoMath;
  const menu = (): MenuGroups => [
    [
      !!hooks.importFiles && {
        label: trans.__('Import Snippets…'),
        icon: fileUploadIcon,
        run: () => actions.execute(CommandIDs.import)
      },
      {
        label: trans.__('Export the Listed Snippets'),
        icon: downloadIcon,
        isDisabled: !onExport,
        run: onExport
      }
    ],
    [
      {
        label: trans.__('Show the Sources'),
        icon: folderIcon,
        run: () => onShow('sources')
      },
      {
        label: trans.__('Why Is My Snippet Not Offered?'),
        icon: infoIcon,
        run: () => onShow('why')
      }
    ],
    [
      commands.hasCommand(maths) && {
        label: commands.label(maths),
        isTicked: commands.isToggled(maths),
        run: () => actions.execute(maths)
      }
    ]
  ];
  return (
    <div className="jp-Tabstops-header">
      <h2 className="jp-Tabstops-unseen">{trans.__('Snippets')}</h2>
      {props.children}
      {actions.canEdit && (
        <IconButton
          icon={addIcon}
          label={trans.__('New snippet')}
          onClick={() => actions.edit()}
        />
      )}
      <MenuButton icon={ellipsesIcon} label={trans.__('More')} menu={menu} />
    </div>
  );
}
