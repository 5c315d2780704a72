// What the form keeps under "More", and how that is told in a few words.
import { trans } from '../base/translation';
import { KEY_NAMES } from '../library/keys';
import { type Draft, finished } from './draft';
import type { Edit } from './edit';
import { labelOfKey } from './entry-text';

export function isUnderMore(control: keyof Draft): boolean {
  return control !== 'prefix' && control !== 'body';
}

/** The keys of the entry that the form has no control for. */
export function unknownKeys({ entry, draft }: Edit): string[] {
  return Object.keys(entry).filter(
    key => key === 'name' || !Object.hasOwn(draft, key)
  );
}

/** A few words for each thing that is set under "More". */
export function setUnderMore(edit: Edit): string[] {
  const { name, draft, entry } = edit;
  const languages = finished(draft.scope).join(', ');
  const keys = KEY_NAMES.filter(
    key => isUnderMore(key) && key !== 'scope' && entry[key]
  );
  const fields = Object.keys(draft.choices).length;
  return [
    name && name !== finished(draft.prefix)[0] && trans.__('Named “%1”', name),
    languages && trans.__('For %1', languages),
    ...keys.map(key =>
      key === 'choices'
        ? trans._n('Choices for %1 field', 'Choices for %1 fields', fields)
        : labelOfKey(key)
    ),
    unknownKeys(edit).length > 0 && trans.__('Other keys')
  ].filter((words): words is string => !!words);
}
