import { trans } from '../../base/translation';
import { EntryFault, isObject, withoutBlanks } from '../keys/key';
import { isTypeNames, type TypeNames } from '../keys/types';
import type { ChoiceKind } from './kind';
import { checkSeveral, type Several, severalControl } from './several';

/** `{"variables": "DataFrame"}`: the kernel's variables of some classes. */
export const variables: ChoiceKind<
  Several & { readonly variables: TypeNames }
> = {
  example: () => '{"variables": "DataFrame"}',
  accepts(value, field) {
    checkSeveral(value, field);
    if (isObject(value) && isTypeNames(value.variables)) {
      return true;
    }
    throw new EntryFault(
      trans.__(
        '"variables" of field %1 must be the name of a class, such as "DataFrame", or a list of such names',
        field
      )
    );
  },
  async list(wanted, { kernel }) {
    const types = [wanted.variables].flat();
    const found = await kernel?.variables(classes =>
      types.some(type => classes.includes(type))
    );
    // Tab takes the first row, and must keep a name that means something already.
    const present = found?.present;
    return present && !found.choices.some(({ text }) => text === present.text)
      ? { ...found, choices: [present, ...found.choices] }
      : found;
  },
  control: field => ({
    label: trans.__("The kernel's variables"),
    text: {
      label: trans.__('Types of variable for field %1', field),
      hint: trans.__(
        'One class on each line, such as %1 or %2. Subclasses count too.',
        'DataFrame',
        'ndarray'
      ),
      initial: 'DataFrame'
    },
    fromText(text) {
      const types = withoutBlanks(text.split(/[\n,]/).map(type => type.trim()));
      return { variables: types.length > 1 ? types : types[0] };
    },
    options: { several: severalControl(field) }
  })
};
