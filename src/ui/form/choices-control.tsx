import React from 'react';
import type { ColumnKind } from '../../library/keys/choices';
import type { FieldOffer } from '../../authoring/draft';
import type { Edit } from '../../authoring/edit';
import { inspect } from '../../template/inspect';
import { trans } from '../../base/translation';
import { SelectControl, TextControl } from './controls';

/** What the text of an offer starts as, so that choosing its kind is enough. */
const FIRST_TEXT = {
  list: '',
  kernel: '',
  variables: 'DataFrame',
  columns: '$1'
};

function textControl(field: string, kind: FieldOffer['kind']) {
  switch (kind) {
    case 'list':
      return {
        label: trans.__('Choices for field %1', field),
        hint: trans.__('One on each line.')
      };
    case 'variables':
      return {
        label: trans.__('Types of variable for field %1', field),
        hint: trans.__(
          'One class on each line, such as %1 or %2. Subclasses count too.',
          'DataFrame',
          'ndarray'
        )
      };
    case 'columns':
      return {
        label: trans.__('Data frame for field %1', field),
        hint: trans.__('A name, or %1 for the frame in field 1.', '$1')
      };
    case 'kernel':
      return {
        label: trans.__('Text to complete for field %1', field),
        placeholder: "$1['",
        hint: trans.__(
          '%1 gives the keys of the dictionary in field 1. No code is run.',
          "$1['"
        )
      };
  }
}

function FieldChoices(props: {
  readonly field: string;
  readonly offer: FieldOffer | undefined;
  readonly onChange: (offer: FieldOffer | null) => void;
}): JSX.Element {
  const { field, offer, onChange } = props;
  const written = offer && offer.text !== FIRST_TEXT[offer.kind] && offer.text;
  return (
    <div className="jp-TabstopsForm-grid jp-mod-wide">
      <SelectControl<FieldOffer['kind'] | 'none'>
        label={trans.__('Field %1 offers', field)}
        options={{
          none: trans.__('Nothing'),
          list: trans.__('A list'),
          variables: trans.__("The kernel's variables"),
          columns: trans.__('The columns of a data frame'),
          kernel: trans.__('Completions from the kernel')
        }}
        value={offer?.kind ?? 'none'}
        onChange={kind =>
          onChange(
            kind === 'none' ? null : { kind, text: written || FIRST_TEXT[kind] }
          )
        }
      />
      {offer && (
        <TextControl
          code
          multiline
          {...textControl(field, offer.kind)}
          value={offer.text}
          onChange={text => onChange({ ...offer, text })}
        />
      )}
      {offer?.kind === 'columns' && (
        <SelectControl<ColumnKind | 'any'>
          label={trans.__('Field %1 lists first', field)}
          options={{
            any: trans.__("All, in the frame's order"),
            number: trans.__('Numbers'),
            text: trans.__('Text'),
            datetime: trans.__('Dates and times'),
            boolean: trans.__('True or false'),
            category: trans.__('Categories')
          }}
          value={offer.first ?? 'any'}
          onChange={kind =>
            onChange({ ...offer, first: kind === 'any' ? undefined : kind })
          }
        />
      )}
    </div>
  );
}

/** The controls of the key `choices`: a row for each field. */
export function ChoicesControl({ edit }: { readonly edit: Edit }): JSX.Element {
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
  return (
    <>
      {fields.map(field => (
        <FieldChoices
          key={field}
          field={field}
          offer={choices[field]}
          onChange={offer => set(field, offer)}
        />
      ))}
    </>
  );
}
