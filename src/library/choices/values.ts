import { trans } from '../../base/translation';
import { EntryFault, isObject } from '../keys/key';
import { type ChoiceKind, isFilled } from './kind';
import { checkSeveral, type Several, severalControl } from './several';

/** `{"values": "$2", "of": "$1"}`: the distinct values of a frame's column. */
export const values: ChoiceKind<
  Several & { readonly values: string; readonly of?: string }
> = {
  example: () => '{"values": "$2", "of": "$1"}',
  accepts(value, field) {
    const { values: column, of: frame = '$1' } = isObject(value) ? value : {};
    checkSeveral(value, field);
    if (isFilled(column) && isFilled(frame)) {
      return true;
    }
    throw new EntryFault(
      trans.__(
        '"values" of field %1 must name a column, and "of" its frame, as in %2',
        field,
        values.example()
      )
    );
  },
  list: async (
    { values: column, of: frame = '$1' },
    { kernel, fillIn, selection }
  ) => kernel?.values(fillIn(frame) || selection, fillIn(column)),
  control: field => ({
    label: trans.__('The values of a column'),
    text: {
      label: trans.__('Column for field %1', field),
      hint: trans.__('A name, or %1 for the column in field 2.', '$2'),
      // The first field is most often the frame, and the last before this one the column.
      initial: Number(field) > 1 ? `$${Number(field) - 1}` : ''
    },
    fromText: text => ({ values: text.trim() }),
    options: {
      of: {
        kind: 'line',
        label: trans.__('Data frame for field %1', field),
        placeholder: '$1'
      },
      several: severalControl(field)
    }
  })
};
