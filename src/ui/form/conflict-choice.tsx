import React, { useEffect, useRef } from 'react';
import type { Edit } from '../../authoring/edit';
import { ignoreRepeats } from '../../base/guard-write';
import type { Stored } from '../../authoring/store/stored';
import { trans } from '../../base/translation';
import { Action } from './controls';
import { Versions } from './versions';

/** Shows what stopped a save or a delete, and asks which version is to stay. */
export function ConflictChoice(props: {
  readonly edit: Edit;
  /** Called before the choice's buttons disappear, so that the focus can move. */
  readonly onChosen: () => void;
  readonly onSave: () => void;
  readonly onDelete?: (stored: Stored) => void;
}): JSX.Element | null {
  const { edit } = props;
  const { conflict } = edit;
  const node = useRef<HTMLElement>(null);
  useEffect(() => {
    // No button gets the focus, since the user may still be typing.
    node.current?.focus({ preventScroll: true });
    node.current?.scrollIntoView({ block: 'nearest' });
  }, [conflict]);
  if (!conflict || (conflict.of === 'delete' && !props.onDelete)) {
    return null;
  }
  const { found } = conflict;
  const { original, present } = found;
  const isDelete = conflict.of === 'delete';
  const choice = (label: string, title: string, run: () => unknown) => (
    <Action
      title={title}
      onClick={() => {
        ignoreRepeats();
        props.onChosen();
        run();
      }}
    >
      {label}
    </Action>
  );
  const saveMine = () => {
    edit.preferMine(found);
    props.onSave();
  };
  const saveBoth = () => {
    edit.keepBoth();
    props.onSave();
  };
  const keepsStored = trans.__('The stored version goes to Recently deleted.');

  return (
    <section
      ref={node}
      className="jp-TabstopsForm-conflict"
      tabIndex={-1}
      aria-label={trans.__('Choose a version')}
    >
      <p role="alert">
        {isDelete
          ? trans.__('Not deleted: %1', found.message)
          : trans.__('Not saved: %1', found.message)}
      </p>
      {present && (
        <div className="jp-TabstopsForm-versions">
          <Versions
            titles={[
              isDelete ? trans.__('As you opened it') : trans.__('Yours'),
              trans.__('Stored now')
            ]}
            versions={[
              isDelete ? original : { ...edit.over(found), name: edit.name },
              present
            ]}
          />
        </div>
      )}
      <div className="jp-TabstopsForm-tools">
        {!present ? (
          choice(
            trans.__('Save it again'),
            trans.__('Add the snippet as the form has it.'),
            saveMine
          )
        ) : isDelete ? (
          <>
            {choice(trans.__('Delete it anyway'), keepsStored, () =>
              props.onDelete?.(present)
            )}
            {choice(trans.__('Keep it'), trans.__('Delete nothing.'), () =>
              edit.changed ? edit.setConflict(null) : edit.preferStored(present)
            )}
          </>
        ) : (
          <>
            {choice(
              edit.over(found).name === edit.name
                ? trans.__('Save mine')
                : trans.__('Save mine as “%1”', present.name),
              keepsStored,
              saveMine
            )}
            {choice(
              trans.__('Use the stored one'),
              trans.__('Your version goes to Recently deleted.'),
              () => edit.preferStored(present)
            )}
            {choice(
              trans.__('Keep both'),
              trans.__('Save yours as another snippet.'),
              saveBoth
            )}
          </>
        )}
      </div>
    </section>
  );
}
