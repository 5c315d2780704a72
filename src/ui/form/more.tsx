import { caretDownIcon, caretRightIcon } from '@jupyterlab/ui-components';
import React, { useId, useMemo } from 'react';
import { languageId } from '../../languages/names';
import { type KeyName, OPTIONAL_KEYS } from '../../library/keys';
import { trans } from '../../base/translation';
import type { Edit } from '../../authoring/edit';
import { setUnderMore, unknownKeys } from '../../authoring/more';
import type { FormContext } from './context';
import { TextControl } from './controls';
import { ControlForKey } from './key-control';
import { SaveIn } from './save-in';

/** The choices come last, since a body with many fields makes them long. */
const OPTIONS: readonly KeyName[] = [
  ...[...OPTIONAL_KEYS.keys()].filter(key => key !== 'choices'),
  'format',
  'choices'
];

/** All that a snippet can do without. Its button tells what is set there. */
export function More(props: {
  readonly context: FormContext;
  readonly edit: Edit;
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}): JSX.Element {
  const { context, edit, isOpen } = props;
  const id = useId();
  const languages = useMemo(() => {
    const names = context.languages.getLanguages().map(({ name }) => name);
    return [...new Set(names.filter(n => n !== 'none').map(languageId))].sort();
  }, []);
  const unknown = unknownKeys(edit);
  const set = setUnderMore(edit);
  const isFresh = !set.length || (!edit.original && !edit.draft.name);
  const summary = [
    ...set,
    ...(isFresh ? [trans.__('Name, description and other options…')] : [])
  ].join(' · ');
  const caret = isOpen ? caretDownIcon : caretRightIcon;
  return (
    <>
      <button
        type="button"
        className="jp-TabstopsForm-moreButton"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={props.onToggle}
      >
        <caret.react tag="span" aria-hidden />
        <b>{trans.__('More')}</b>{' '}
        <span className="jp-TabstopsForm-hint" title={summary}>
          {summary}
        </span>
      </button>
      <div
        id={id}
        className="jp-TabstopsForm-options"
        tabIndex={-1}
        hidden={!isOpen}
      >
        <div className="jp-TabstopsForm-grid">
          <div data-control="name">
            <TextControl
              label={trans.__('Name')}
              placeholder={edit.defaultName || trans.__('Same as the prefix')}
              value={edit.draft.name}
              onChange={name => edit.update({ name })}
            />
          </div>
          <ControlForKey name="description" edit={edit} />
          <ControlForKey name="scope" edit={edit} suggestions={languages} />
          <ControlForKey name="tags" edit={edit} />
          <SaveIn edit={edit} />
        </div>
        <div className="jp-TabstopsForm-grid">
          {OPTIONS.map(key => (
            <ControlForKey key={key} name={key} edit={edit} />
          ))}
          {unknown.length > 0 && (
            <div className="jp-TabstopsForm-hint jp-mod-wide">
              {trans.__('Other keys, kept as they are: %1', unknown.join(', '))}
            </div>
          )}
        </div>
      </div>
    </>
  );
}
