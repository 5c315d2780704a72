import React, { useState } from 'react';
import { type KeyName, OPTIONAL_KEYS } from '../../library/keys';
import { trans } from '../../base/translation';
import type { Edit } from '../../authoring/edit';
import { ControlForKey } from './key-control';

const MORE_KEYS: readonly KeyName[] = [...OPTIONAL_KEYS.keys(), 'format'];

/**
 * The "More" section, with the keys that most snippets do not need. It starts
 * open if one of them is in use, except for `cells`, which shows in the body.
 */
export function More({ edit }: { readonly edit: Edit }): JSX.Element {
  const { draft, entry } = edit;
  const [open, setOpen] = useState(() =>
    MORE_KEYS.some(key => key in entry && key !== 'cells')
  );
  const unknown = Object.keys(entry).filter(
    key => key === 'name' || !Object.hasOwn(draft, key)
  );
  return (
    <details
      className="jp-TabstopsForm-more"
      open={open}
      onToggle={event => setOpen(event.currentTarget.open)}
    >
      <summary>{trans.__('More')}</summary>
      <div className="jp-TabstopsForm-grid">
        {MORE_KEYS.map(key => (
          <ControlForKey key={key} name={key} edit={edit} />
        ))}
        {unknown.length > 0 && (
          <div className="jp-TabstopsForm-hint jp-mod-wide">
            {trans.__('Other keys, kept as they are: %1', unknown.join(', '))}
          </div>
        )}
      </div>
    </details>
  );
}
