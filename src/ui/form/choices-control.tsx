import React from 'react';
import {
  type FieldOffer,
  saved,
  shown,
  withOptions
} from '../../authoring/draft';
import type { Edit } from '../../authoring/edit';
import {
  fieldNumbers,
  withKind,
  withOffer
} from '../../authoring/field-offers';
import { trans } from '../../base/translation';
import {
  CHOICE_KIND_NAMES,
  CHOICE_KINDS,
  type ChoiceKindName
} from '../../library/choices';
import { SelectControl, TextControl } from './controls';
import { DescribedControl } from './described-control';

interface OfferProps<Offer> {
  readonly field: string;
  readonly offer: Offer;
  readonly onChange: (offer: FieldOffer | null) => void;
}

/** The controls that the offer's kind describes. */
function KindControls(props: OfferProps<FieldOffer>): JSX.Element {
  const { field, offer, onChange } = props;
  const { text, options = {} } = CHOICE_KINDS[offer.kind].control(field);
  return (
    <>
      <TextControl
        code
        multiline
        {...text}
        value={offer.text}
        onChange={text => onChange({ ...offer, text })}
      />
      {Object.entries(options).map(([key, control]) => (
        <DescribedControl
          key={key}
          control={control}
          value={shown(control, offer.options?.[key])}
          onChange={held =>
            onChange(
              withOptions(offer, {
                ...offer.options,
                [key]: saved(control, held)
              })
            )
          }
        />
      ))}
    </>
  );
}

function FieldChoices(props: OfferProps<FieldOffer | undefined>): JSX.Element {
  const { field, offer, onChange } = props;
  const kinds = Object.fromEntries(
    CHOICE_KIND_NAMES.map(name => [
      name,
      CHOICE_KINDS[name].control(field).label
    ])
  ) as Record<ChoiceKindName, string>;
  return (
    <div className="jp-TabstopsForm-grid jp-mod-wide">
      <SelectControl<ChoiceKindName | 'none'>
        label={trans.__('Field %1 offers', field)}
        options={{ none: trans.__('Nothing'), ...kinds }}
        value={offer?.kind ?? 'none'}
        onChange={kind =>
          onChange(kind === 'none' ? null : withKind(offer, kind))
        }
      />
      {offer && <KindControls {...props} offer={offer} />}
    </div>
  );
}

/** The controls of the key `choices`: a row for each field. */
export function ChoicesControl({ edit }: { readonly edit: Edit }): JSX.Element {
  const { draft } = edit;
  const fields = fieldNumbers(draft);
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
          offer={draft.choices[field]}
          onChange={offer =>
            edit.update({ choices: withOffer(draft, field, offer) })
          }
        />
      ))}
    </>
  );
}
