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
  fieldTexts,
  withKind,
  withOffer
} from '../../authoring/field-offers';
import { trans } from '../../base/translation';
import {
  CHOICE_KIND_NAMES,
  CHOICE_KINDS,
  type ChoiceKindName
} from '../../library/choices';
import { fieldClass } from './body-marks';
import { SelectControl, TextControl } from './controls';
import { DescribedControl } from './described-control';

interface OfferProps<Offer> {
  readonly field: string;
  readonly offer: Offer;
  /** Only the first field of a kind explains it. */
  readonly explains: boolean;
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
        hint={props.explains ? text.hint : undefined}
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

function FieldChoices(
  props: OfferProps<FieldOffer | undefined> & {
    /** The text that the field starts with. It is absent if the body lacks the field. */
    readonly sample?: string;
  }
): JSX.Element {
  const { field, offer, sample, onChange } = props;
  const kinds = Object.fromEntries(
    CHOICE_KIND_NAMES.map(name => [
      name,
      CHOICE_KINDS[name].control(field).label
    ])
  ) as Record<ChoiceKindName, string>;
  return (
    <div
      className="jp-TabstopsForm-field"
      data-unfinished={
        (offer && (sample === undefined || !offer.text.trim())) || undefined
      }
    >
      <code className={fieldClass(Number(field))} title={sample}>
        {sample?.trim() || `$${field}`}
      </code>
      <div>
        <SelectControl<ChoiceKindName | 'none'>
          label={trans.__('Field %1 offers', field)}
          options={{ none: trans.__('Nothing'), ...kinds }}
          value={offer?.kind ?? 'none'}
          onChange={kind =>
            onChange(kind === 'none' ? null : withKind(offer, kind, field))
          }
        />
        {offer && <KindControls {...props} offer={offer} />}
      </div>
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
  const samples = fieldTexts(draft);
  const kindOf = (field: string) => draft.choices[field]?.kind;
  return (
    <>
      <div className="jp-TabstopsForm-legend">
        {trans.__('What the fields offer')}
      </div>
      {fields.map(field => (
        <FieldChoices
          key={field}
          field={field}
          offer={draft.choices[field]}
          sample={samples.get(field)}
          explains={
            fields.find(each => kindOf(each) === kindOf(field)) === field
          }
          onChange={offer =>
            edit.update({ choices: withOffer(draft, field, offer) })
          }
        />
      ))}
    </>
  );
}
