import React from 'react';
import type { Destination } from '../../authoring/destination';
import type { Edit } from '../../authoring/edit';
import { trans } from '../../base/translation';
import { SelectControl } from './controls';

export function destinationLabel(destination: Destination): string {
  const { path, metadata, isOfOtherProject } = destination;
  return metadata
    ? trans.__('%1 (new)', path)
    : isOfOtherProject
      ? trans.__('%1 (another project)', path)
      : path;
}

/** Chooses between the user's settings and a library notebook. */
export function SaveIn({ edit }: { readonly edit: Edit }): JSX.Element | null {
  const { destinations, destination } = edit;
  return destinations.length ? (
    <SelectControl
      label={trans.__('Save in')}
      options={Object.fromEntries([
        ['', trans.__('My settings')] as const,
        ...destinations.map(
          each => [each.path, destinationLabel(each)] as const
        )
      ])}
      value={destination?.path ?? ''}
      onChange={path =>
        edit.saveIn(destinations.find(each => each.path === path))
      }
    />
  ) : null;
}
