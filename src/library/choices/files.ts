import { trans } from '../../base/translation';
import { EntryFault, isObject, withoutBlanks } from '../keys/key';
import { type ChoiceKind, isFilledList } from './kind';

/** `{"files": ["*.csv"]}`: the files in the document's folder and below. */
export const files: ChoiceKind<{
  readonly files: true | string | readonly string[];
}> = {
  example: () => '{"files": ["*.csv"]}',
  accepts(value, field) {
    const { files: patterns, several } = isObject(value) ? value : {};
    if (several) {
      throw new EntryFault(
        trans.__('"several" of field %1 does not go with "files"', field)
      );
    }
    if (patterns === true || isFilledList(patterns)) {
      return true;
    }
    throw new EntryFault(
      trans.__(
        '"files" of field %1 must be true, or a list of patterns such as "*.csv"',
        field
      )
    );
  },
  list: (wanted, context) =>
    context.files(wanted.files === true ? ['*'] : [wanted.files].flat()),
  control: field => ({
    label: trans.__('Files'),
    text: {
      label: trans.__('Files for field %1', field),
      hint: trans.__(
        'One pattern on each line, such as %1. A lone %2 is any file.',
        '*.csv',
        '*'
      ),
      initial: '*'
    },
    toText: value => (value === true ? '*' : undefined),
    fromText(text) {
      const patterns = withoutBlanks(text.split('\n').map(line => line.trim()));
      return { files: patterns.join() === '*' || patterns };
    }
  })
};
