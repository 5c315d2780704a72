import { trans } from '../../base/translation';
import { isObject } from '../keys/key';
import type { ChoiceKind } from './kind';

/** `{"complete": "$1['"}`: the kernel's completions of a text. */
export const complete: ChoiceKind<{ readonly complete: string }> = {
  example: () => '{"complete": "text"}',
  accepts: value => isObject(value) && typeof value.complete === 'string',
  async list(wanted, { kernel, fillIn }) {
    const texts = await kernel?.completions(fillIn(wanted.complete));
    return texts && { choices: texts.map(text => ({ text })) };
  },
  control: field => ({
    label: trans.__('Completions from the kernel'),
    text: {
      label: trans.__('Text to complete for field %1', field),
      placeholder: "$1['",
      hint: trans.__(
        '%1 gives the keys of the dictionary in field 1. No code is run.',
        "$1['"
      )
    },
    fromText: text => ({ complete: text })
  })
};
