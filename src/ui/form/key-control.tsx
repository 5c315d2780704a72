import React from 'react';
import { type KeyName, KEYS } from '../../library/keys';
import type { KeyControl } from '../../library/keys/key';
import { ChoicesControl } from './choices-control';
import {
  CheckControl,
  ChecksControl,
  CheckWithWordsControl,
  SelectControl,
  TextControl,
  WordsControl
} from './controls';
import type { Words } from '../../authoring/draft';
import type { Edit } from '../../authoring/edit';

/** Draws the control that a key's description asks for. */
export function ControlForKey(props: {
  readonly name: KeyName;
  readonly edit: Edit;
  /** Words to suggest that only the running application knows. */
  readonly suggestions?: readonly string[];
}): JSX.Element | null {
  const { name, edit, ...extra } = props;
  const control: KeyControl = KEYS[name].control();
  const bound = <T,>() => ({
    value: edit.draft[name] as T,
    onChange: (value: T) => edit.update({ [name]: value })
  });
  switch (control.kind) {
    case 'check':
      return <CheckControl {...control} {...bound<boolean>()} />;
    case 'check with words':
      return (
        <CheckWithWordsControl {...control} {...bound<boolean | Words>()} />
      );
    case 'select':
      return <SelectControl {...control} {...bound<string>()} />;
    case 'words':
      return control.options ? (
        <ChecksControl
          {...control}
          options={control.options}
          {...bound<Words>()}
        />
      ) : (
        <WordsControl {...control} {...extra} {...bound<Words>()} />
      );
    case 'line':
      return <TextControl code {...control} {...bound<string>()} />;
    case 'lines':
      return <TextControl code multiline {...control} {...bound<string>()} />;
    case 'prose':
      return <TextControl multiline {...control} {...bound<string>()} />;
    case 'choices':
      return <ChoicesControl edit={edit} />;
    case 'body':
      // The form places the body's editor itself, beside the place to try it.
      return null;
  }
}
