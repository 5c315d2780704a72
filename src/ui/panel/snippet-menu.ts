import {
  deleteIcon,
  duplicateIcon,
  editIcon,
  launchIcon,
  saveIcon
} from '@jupyterlab/ui-components';
import { trans } from '../../base/translation';
import type { Snippet } from '../../library/snippet';
import { isRecalled } from '../../recall/row';
import type { Actions } from './actions';
import type { MenuGroups, MenuRow } from './menu';

/** The way to get a snippet that one can change. It has a button besides its row in the menu. */
export function editRow(snippet: Snippet, actions: Actions): MenuRow {
  if (isRecalled(snippet)) {
    const run = () => actions.keep(snippet);
    return { label: trans.__('Keep as Snippet'), icon: saveIcon, run };
  }
  return actions.isOwn(snippet)
    ? {
        label: trans.__('Edit'),
        icon: editIcon,
        isDisabled: !actions.canEdit,
        run: () => actions.edit(snippet.name)
      }
    : {
        label: trans.__('Copy to Mine'),
        icon: duplicateIcon,
        run: () => actions.copy(snippet)
      };
}

/** All that can be done with a snippet. */
export function snippetMenu(
  snippet: Snippet,
  actions: Actions,
  isHidden: boolean
): MenuGroups {
  const isOwn = actions.isOwn(snippet);
  return [
    [{ label: trans.__('Insert'), run: () => actions.insert(snippet) }],
    [
      editRow(snippet, actions),
      isOwn && {
        label: trans.__('Duplicate'),
        icon: duplicateIcon,
        run: () => actions.copy(snippet)
      },
      !!snippet.origin.inRoot && {
        label: trans.__('Open the Source'),
        icon: launchIcon,
        run: () => actions.openSource(snippet)
      }
    ],
    [
      !isRecalled(snippet) && {
        label: isHidden ? trans.__('Show Again') : trans.__('Hide'),
        run: () => actions.setHidden(snippet.name, !isHidden)
      },
      isOwn && {
        label: trans.__('Delete'),
        icon: deleteIcon,
        run: () => actions.delete(snippet)
      }
    ]
  ];
}
