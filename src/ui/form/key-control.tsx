import React from 'react';
import { type KeyName, KEYS } from '../../library/keys';
import type { KeyControl } from '../../library/keys/key';
import { inspect } from '../../template/inspect';
import { trans } from '../../translation';
import {
  CheckControl,
  SelectControl,
  TextControl,
  WordsControl
} from './controls';
import type { FieldOffer, Words } from '../../settings/draft';
import type { Edit } from '../../settings/edit';

function Choices({ edit }: { readonly edit: Edit }): JSX.Element {
  const { body, format, choices } = edit.draft;
  const numbers = inspect(body, format).marks.map(mark => mark.index ?? 0);
  const fields = [
    ...new Set([
      ...numbers.filter(Boolean).map(String),
      ...Object.keys(choices)
    ])
  ].sort((a, b) => Number(a) - Number(b));
  const set = (field: string, offer: FieldOffer | null) => {
    const others = Object.entries(choices).filter(([key]) => key !== field);
    edit.update({
      choices: Object.fromEntries(offer ? [...others, [field, offer]] : others)
    });
  };
  if (!fields.length) {
    return (
      <div className="jp-TabstopsForm-hint jp-mod-wide">
        {trans.__(
          'Once the body has a field, you can let it offer a list, or what the kernel knows.'
        )}
      </div>
    );
  }
  const row = (field: string, offer: FieldOffer | undefined) => (
    <div key={field} className="jp-TabstopsForm-grid jp-mod-wide">
      <SelectControl<FieldOffer['kind'] | 'none'>
        label={trans.__('Field %1 offers', field)}
        options={{
          none: trans.__('Nothing'),
          list: trans.__('A list'),
          kernel: trans.__('Completions from the kernel')
        }}
        value={offer?.kind ?? 'none'}
        onChange={kind =>
          set(field, kind === 'none' ? null : { kind, text: offer?.text ?? '' })
        }
      />
      {offer && (
        <TextControl
          code
          multiline
          {...(offer.kind === 'list'
            ? {
                label: trans.__('Choices for field %1', field),
                hint: trans.__('One on each line.')
              }
            : {
                label: trans.__('Text to complete for field %1', field),
                placeholder: "$1['",
                hint: trans.__(
                  '%1 gives the columns of the data frame in field 1. No code is run.',
                  "$1['"
                )
              })}
          value={offer.text}
          onChange={text => set(field, { ...offer, text })}
        />
      )}
    </div>
  );
  return <>{fields.map(field => row(field, choices[field]))}</>;
}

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
    case 'select':
      return <SelectControl {...control} {...bound<string>()} />;
    case 'words':
      return <WordsControl {...control} {...extra} {...bound<Words>()} />;
    case 'line':
      return <TextControl code {...control} {...bound<string>()} />;
    case 'lines':
      return <TextControl code multiline {...control} {...bound<string>()} />;
    case 'prose':
      return <TextControl multiline {...control} {...bound<string>()} />;
    case 'choices':
      return <Choices edit={edit} />;
    case 'body':
      // The form places the body's editor itself, beside the place to try it.
      return null;
  }
}
