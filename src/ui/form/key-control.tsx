import React from 'react';
import type { Edit } from '../../authoring/edit';
import { type KeyName, KEYS } from '../../library/keys';
import { ChoicesControl } from './choices-control';
import { DescribedControl } from './described-control';

/** The control of one key of the entry. */
export function ControlForKey(props: {
  readonly name: KeyName;
  readonly edit: Edit;
  readonly suggestions?: readonly string[];
}): JSX.Element {
  const { name, edit, ...extra } = props;
  return (
    <div data-control={name}>
      {name === 'choices' ? (
        <ChoicesControl edit={edit} />
      ) : (
        <DescribedControl
          {...extra}
          control={KEYS[name].control()}
          value={edit.draft[name]}
          onChange={value => edit.update({ [name]: value })}
        />
      )}
    </div>
  );
}
