import React, { useId } from 'react';
import type { Edit } from '../../authoring/edit';
import { trans } from '../../base/translation';

/** Chooses between the user's settings and a library notebook. */
export function SaveIn({ edit }: { readonly edit: Edit }): JSX.Element | null {
  const id = useId();
  const { destinations, destination } = edit;
  return destinations.length ? (
    <span className="jp-TabstopsForm-saveIn">
      <label htmlFor={id}>{trans.__('Save in')}</label>
      <select
        id={id}
        className="jp-TabstopsForm-input"
        value={destination?.path ?? ''}
        onChange={({ target }) =>
          edit.saveIn(destinations.find(({ path }) => path === target.value))
        }
      >
        <option value="">{trans.__('My settings')}</option>
        {destinations.map(({ path, metadata, isOfOtherProject }) => (
          <option key={path} value={path}>
            {metadata
              ? trans.__('%1 (new)', path)
              : isOfOtherProject
                ? trans.__('%1 (another project)', path)
                : path}
          </option>
        ))}
      </select>
    </span>
  ) : null;
}
