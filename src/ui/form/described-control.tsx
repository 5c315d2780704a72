import React from 'react';
import type { HeldValue, Words } from '../../authoring/draft';
import type { KeyControl } from '../../library/keys/key';
import {
  CheckControl,
  ChecksControl,
  CheckWithWordsControl,
  SelectControl,
  TextControl,
  WordsControl
} from './controls';

/** Draws the control that a description asks for. */
export function DescribedControl(props: {
  readonly control: KeyControl;
  readonly value: HeldValue;
  readonly onChange: (value: HeldValue) => void;
  /** Words to suggest that only the running application knows. */
  readonly suggestions?: readonly string[];
}): JSX.Element | null {
  const { control, value, onChange, ...extra } = props;
  const bound = <T extends HeldValue>() => ({ value: value as T, onChange });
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
    case 'body':
      // These need the whole draft, so each has a component of its own.
      return null;
  }
}
