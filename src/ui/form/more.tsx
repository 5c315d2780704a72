import React, { useState } from 'react';
import { inspect } from '../../template/inspect';
import { trans } from '../../translation';
import {
  CheckControl,
  SelectControl,
  TextControl,
  WordsControl
} from './controls';
import type { Draft, Offer } from '../../settings/draft';
import type { Edit } from '../../settings/edit';

interface Props {
  readonly edit: Edit;
}

const KEYS: readonly (keyof Draft)[] = [
  'imports',
  'choices',
  'postfix',
  'match',
  'include',
  'exclude',
  'isFileTemplate',
  'format'
];

function Choices({ edit }: Props): JSX.Element {
  const { body, format, choices } = edit.draft;
  const numbers = inspect(body, format).marks.map(mark => mark.index ?? 0);
  const fields = [
    ...new Set([
      ...numbers.filter(Boolean).map(String),
      ...Object.keys(choices)
    ])
  ].sort((a, b) => Number(a) - Number(b));
  const set = (field: string, offer: Offer | null) => {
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
  const row = (field: string, offer: Offer | undefined) => (
    <div key={field} className="jp-TabstopsForm-grid jp-mod-wide">
      <SelectControl<Offer['kind'] | 'none'>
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

/** The keys that most snippets do without. It starts open if one is in use. */
export function More({ edit }: Props): JSX.Element {
  const { draft, entry } = edit;
  const [open, setOpen] = useState(() => KEYS.some(key => key in entry));
  const unknown = Object.keys(entry).filter(
    key => key === 'name' || !Object.hasOwn(draft, key)
  );
  return (
    <details
      className="jp-TabstopsForm-more"
      open={open}
      onToggle={event => setOpen(event.currentTarget.open)}
    >
      <summary>{trans.__('More')}</summary>
      <div className="jp-TabstopsForm-grid">
        <TextControl
          code
          multiline
          label={trans.__('Imports')}
          placeholder="import pandas as pd"
          hint={trans.__('One on each line. Each is added only if missing.')}
          value={draft.imports}
          onChange={imports => edit.update({ imports })}
        />
        <TextControl
          code
          label={trans.__('Text before the prefix')}
          placeholder={'(\\d+)'}
          hint={trans.__(
            'A regular expression that must match there. That text is replaced too; its first group is %1.',
            '$MATCH_1'
          )}
          value={draft.match}
          onChange={match => edit.update({ match })}
        />
        <CheckControl
          label={trans.__('Use after an expression and a dot')}
          hint={trans.__(
            'As in %1. The expression goes where the body has %2.',
            'names.len',
            '$TM_SELECTED_TEXT'
          )}
          value={draft.postfix}
          onChange={postfix => edit.update({ postfix })}
        />
        <CheckControl
          label={trans.__('File template')}
          hint={trans.__('Offer it in an empty file.')}
          value={draft.isFileTemplate}
          onChange={isFileTemplate => edit.update({ isFileTemplate })}
        />
        <Choices edit={edit} />
        <WordsControl
          commas
          label={trans.__('Only in these files')}
          placeholder="tests/**"
          value={draft.include}
          onChange={include => edit.update({ include })}
        />
        <WordsControl
          commas
          label={trans.__('Never in these files')}
          placeholder="*.ipynb"
          value={draft.exclude}
          onChange={exclude => edit.update({ exclude })}
        />
        <SelectControl
          label={trans.__('Syntax of the body')}
          options={{
            lsp: trans.__('Standard, as in VS Code'),
            codemirror: trans.__('CodeMirror'),
            plain: trans.__('Plain text, with no fields')
          }}
          value={draft.format}
          onChange={format => edit.update({ format })}
        />
        {unknown.length > 0 && (
          <div className="jp-TabstopsForm-hint jp-mod-wide">
            {trans.__('Other keys, kept as they are: %1', unknown.join(', '))}
          </div>
        )}
      </div>
    </details>
  );
}
