import { CommandRegistry } from '@lumino/commands';
import React, {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState
} from 'react';
import { languageId } from '../../languages/names';
import { savedNews } from '../../authoring/availability';
import type { Stored } from '../../authoring/store/stored';
import { trans } from '../../base/translation';
import { usePastedFile } from '../import/pasted-file';
import { BodyEditor } from './body-editor';
import { type FormContext, useSignal } from './context';
import { Action, TextControl } from './controls';
import { finished } from '../../authoring/draft';
import type { Edit } from '../../authoring/edit';
import { guardWrite } from '../../base/guard-write';
import { ConflictChoice } from './conflict-choice';
import { ControlForKey } from './key-control';
import { More } from './more';
import { SaveIn } from './save-in';
import { SuggestionList } from './suggestion-list';
import type { Suggestion } from '../../authoring/suggestions/suggestions';
import { TryIt } from './try-it';
import {
  type Fix,
  obstacles,
  type Warning,
  warnings
} from '../../authoring/warnings';

/** The form for one snippet. Its children are more buttons for the last row. */
export function SnippetForm(props: {
  readonly context: FormContext;
  readonly edit: Edit;
  readonly autoFocus?: boolean;
  /** Given a sentence that tells what was saved. */
  readonly onSaved: (news: string) => void;
  /** Called instead of saving if the snippet is for a notebook. */
  readonly onSection?: () => void;
  /** Deletes the version that a conflict has shown. */
  readonly onDelete?: (stored: Stored) => void;
  readonly onCancel: () => void;
  readonly children?: React.ReactNode;
}): JSX.Element {
  const { context, edit } = props;
  const { draft } = edit;
  const node = useRef<HTMLDivElement>(null);
  const notes = useRef<HTMLDivElement>(null);
  const [refused, setRefused] = useState(false);
  const [pointed, setPointed] = useState<Suggestion | null>(null);
  useSignal(edit.stateChanged);
  useSignal(context.library.changed);
  useEffect(() => {
    if (props.autoFocus) {
      node.current?.querySelector('input')?.focus();
    }
  }, []);
  // Choosing a notebook scrolls to the warnings, so that the user sees what it
  // cannot hold before saving.
  useEffect(() => {
    if (edit.destination) {
      notes.current?.scrollIntoView({ block: 'center' });
    }
  }, [edit.destination]);
  const languages = useMemo(() => {
    const names = context.languages.getLanguages().map(({ name }) => name);
    return [...new Set(names.filter(n => n !== 'none').map(languageId))].sort();
  }, []);
  const language = languageId(finished(draft.scope)[0] ?? '');

  const pasted = usePastedFile(context, edit);
  const save = () => guardWrite(edit, saveNow);
  const accept = () => (pasted ? pasted.add(props.onCancel) : save());
  const saveNow = async () => {
    const blocked = obstacles(edit, context).length > 0;
    setRefused(blocked);
    if (!blocked && edit.destination) {
      props.onSection?.();
    } else if (!blocked && (await edit.save())) {
      props.onSaved(savedNews(edit, context));
    }
  };
  const apply = (fix: Fix) => {
    // The button disappears with its warning, so the focus must move first.
    node.current?.querySelector<HTMLElement>('.cm-content')?.focus();
    edit.update(fix.change);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (!node.current?.contains(event.target as Node)) {
      return;
    }
    // A browser's autofill sends an event with no key.
    const key = event.key?.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && (key === 's' || key === 'enter')) {
      event.preventDefault();
      event.stopPropagation();
      void accept();
    } else if (key === 'enter' && event.target instanceof HTMLInputElement) {
      // Enter would press the first button of the settings editor's form.
      event.preventDefault();
    }
  };
  // Notebook 7 would take Ctrl+S before it reaches the form, and save the notebook.
  useLayoutEffect(() => {
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  });

  const errors = obstacles(edit, context)
    .filter(({ missing }) => refused || !missing)
    .map(({ message }) => message);
  if (edit.failure) {
    errors.push(trans.__('Not saved: %1', edit.failure));
  }
  const key = CommandRegistry.formatKeystroke('Accel S');
  const row = ({ message, fix }: Warning, level: string) => (
    <div key={message} className="jp-TabstopsForm-message" data-level={level}>
      <span>{message}</span>
      {fix && <Action onClick={() => apply(fix)}>{fix.label}</Action>}
    </div>
  );

  return (
    <div ref={node} className="jp-TabstopsForm">
      <div className="jp-TabstopsForm-grid jp-mod-three">
        <ControlForKey name="prefix" edit={edit} />
        <TextControl
          label={trans.__('Name')}
          placeholder={finished(draft.prefix)[0]}
          value={draft.name}
          onChange={name => edit.update({ name })}
        />
        <ControlForKey name="scope" edit={edit} suggestions={languages} />
        <ControlForKey name="description" edit={edit} />
        <ControlForKey name="tags" edit={edit} />
      </div>
      {edit.suggestions && (
        <SuggestionList
          suggestions={edit.suggestions}
          draft={draft}
          onPoint={setPointed}
        />
      )}
      <div className="jp-TabstopsForm-grid">
        <BodyEditor {...{ context, edit, language, pointed }} />
        <TryIt context={context} edit={edit} language={language} />
      </div>
      <div ref={notes} role="status">
        {!pasted &&
          warnings(edit, context).map(warning => row(warning, 'warning'))}
      </div>
      <More edit={edit} />
      <ConflictChoice
        edit={edit}
        onChosen={() => node.current?.querySelector('input')?.focus()}
        onSave={() => void save()}
        onDelete={props.onDelete}
      />
      <div className="jp-TabstopsForm-foot">
        {pasted?.notice}
        <div role="alert">
          {errors.map(message => row({ message }, 'error'))}
        </div>
        <div className="jp-TabstopsForm-buttons">
          <SaveIn edit={edit} />
          <Action
            look="accept"
            aria-disabled={edit.saving || !!pasted?.isFaulty}
            title={
              pasted
                ? trans.__('Add its snippets to your own (%1)', key)
                : trans.__('Save (%1)', key)
            }
            onClick={() => void accept()}
          >
            {pasted ? trans.__('Import') : trans.__('Save')}
          </Action>
          {pasted && (
            <Action onClick={() => void save()}>
              {trans.__('Save as one snippet')}
            </Action>
          )}
          <Action look="reject" onClick={props.onCancel}>
            {trans.__('Cancel')}
          </Action>
          <span className="jp-TabstopsForm-hint">
            {edit.saving
              ? trans.__('Saving…')
              : edit.changed && trans.__('Not saved yet')}
          </span>
          {props.children}
        </div>
      </div>
    </div>
  );
}
