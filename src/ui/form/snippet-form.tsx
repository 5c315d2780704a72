import { CommandRegistry } from '@lumino/commands';
import React, { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { languageId } from '../../languages/names';
import { savedNews } from '../../authoring/availability';
import type { Stored } from '../../authoring/store/stored';
import { trans } from '../../base/translation';
import { usePastedFile } from '../import/pasted-file';
import { BodyEditor } from './body-editor';
import { type FormContext, useSignal } from './context';
import { Action } from './controls';
import { type Draft, finished } from '../../authoring/draft';
import type { Edit } from '../../authoring/edit';
import { guardWrite } from '../../base/guard-write';
import { ConflictChoice } from './conflict-choice';
import { ControlForKey } from './key-control';
import { Messages } from './messages';
import { isUnderMore } from '../../authoring/more';
import { More } from './more';
import { destinationLabel } from './save-in';
import { SuggestionList } from './suggestion-list';
import type { Suggestion } from '../../authoring/suggestions/suggestions';
import { TryIt } from './try-it';
import { type Fix, obstacles, warnings } from '../../authoring/warnings';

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
  const [showsMore, setShowsMore] = useState(false);
  const [refused, setRefused] = useState(false);
  const [pointed, setPointed] = useState<Suggestion | null>(null);
  useSignal(edit.stateChanged);
  useSignal(context.library.changed);
  useEffect(() => {
    if (props.autoFocus) {
      node.current?.querySelector('input')?.focus();
    }
  }, []);
  const language = languageId(finished(draft.scope)[0] ?? '');

  const pasted = usePastedFile(context, edit);
  const save = () => guardWrite(edit, saveNow);
  const accept = () => (pasted ? pasted.add(props.onCancel) : save());
  const goTo = (control: keyof Draft) => {
    // A control cannot take the focus until it is drawn.
    flushSync(() => setShowsMore(showsMore || isUnderMore(control)));
    const part = node.current?.querySelector(`[data-control="${control}"]`);
    (part?.querySelector('[data-unfinished]') ?? part)
      ?.querySelector<HTMLElement>('input, textarea, select, .cm-content')
      ?.focus();
  };
  const saveNow = async () => {
    const [obstacle] = obstacles(edit, context);
    setRefused(!!obstacle);
    if (obstacle) {
      return obstacle.at && goTo(obstacle.at);
    } else if (edit.destination) {
      props.onSection?.();
    } else if (await edit.save()) {
      props.onSaved(savedNews(edit, context));
    }
  };
  const apply = (fix: Fix) => {
    // The button disappears with its message, so the focus must move first.
    goTo('change' in fix && !('body' in fix.change) ? 'prefix' : 'body');
    if ('change' in fix) {
      edit.update(fix.change);
    } else {
      edit.suggestions?.switch(fix.suggestion, true);
    }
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

  const errors = obstacles(edit, context).filter(
    ({ missing }) => refused || !missing
  );
  if (edit.failure) {
    errors.push({ message: trans.__('Not saved: %1', edit.failure) });
  }
  const key = CommandRegistry.formatKeystroke('Accel S');
  const prefix = edit.suggestions?.recommended.find(
    ({ kind }) => kind === 'prefix'
  );

  return (
    <div ref={node} className="jp-TabstopsForm">
      {/* Without `tabIndex`, Firefox makes a stop of Tab of each part that scrolls. */}
      <div className="jp-TabstopsForm-main" tabIndex={-1}>
        <div className="jp-TabstopsForm-prefix">
          <ControlForKey name="prefix" edit={edit} />
          {prefix && (
            <Action
              onClick={() => {
                goTo('prefix');
                edit.suggestions?.switch(prefix, true);
              }}
            >
              {trans.__('Use “%1”', prefix.text)}
            </Action>
          )}
        </div>
        <BodyEditor {...{ context, edit, language, pointed }} />
        <TryIt context={context} edit={edit} language={language} />
        {edit.suggestions && (
          <SuggestionList
            suggestions={edit.suggestions}
            draft={draft}
            onPoint={setPointed}
          />
        )}
        <More
          context={context}
          edit={edit}
          isOpen={showsMore}
          onToggle={() => setShowsMore(!showsMore)}
        />
      </div>
      <div className="jp-TabstopsForm-foot">
        <ConflictChoice
          edit={edit}
          onChosen={() => goTo('prefix')}
          onSave={() => void save()}
          onDelete={props.onDelete}
        />
        {pasted?.notice}
        <Messages
          errors={errors}
          warnings={pasted ? [] : warnings(edit, context)}
          onFix={apply}
          onShow={goTo}
        />
        <div className="jp-TabstopsForm-buttons">
          {props.children}
          {edit.destination && (
            <span className="jp-TabstopsForm-destination">
              {trans.__('Goes into %1', destinationLabel(edit.destination))}
            </span>
          )}
          <span className="jp-TabstopsForm-hint">
            {edit.saving
              ? trans.__('Saving…')
              : edit.changed && trans.__('Not saved yet')}
          </span>
          <Action look="reject" onClick={props.onCancel}>
            {trans.__('Cancel')}
          </Action>
          {pasted && (
            <Action look="reject" onClick={() => void save()}>
              {trans.__('Save as one snippet')}
            </Action>
          )}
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
        </div>
      </div>
    </div>
  );
}
