import { Button, caretLeftIcon, refreshIcon } from '@jupyterlab/ui-components';
import React, { useState } from 'react';
import { trans } from '../../translation';
import type { Actions } from './actions';
import type { PanelContext } from './context';
import { IconButton } from './icon-button';

const BATCH = 100;

/** Lists the problems in snippet files, each with its file, line and cause. */
export function Problems(props: {
  readonly context: PanelContext;
  readonly actions: Actions;
  readonly onBack: () => void;
}): JSX.Element {
  const { context, actions } = props;
  const { problems } = context.library;
  const [shown, setShown] = useState(BATCH);
  return (
    <div
      className="jp-Tabstops-page"
      onKeyDown={event => event.key === 'Escape' && props.onBack()}
    >
      <header className="jp-Tabstops-header">
        <IconButton
          data-back
          icon={caretLeftIcon}
          label={trans.__('Back to the snippets')}
          onClick={props.onBack}
        />
        <h2>{trans.__('Problems')}</h2>
        {actions.canReload && (
          <IconButton
            icon={refreshIcon}
            label={trans.__('Read the snippet files again')}
            onClick={() => actions.reload()}
          />
        )}
      </header>
      <p className="jp-Tabstops-hint" role="status">
        {problems.length
          ? trans.__(
              'Mend a file and save it, and its problems go away. All other snippets work meanwhile.'
            )
          : trans.__('No problems: every snippet file was read.')}
      </p>
      {problems.length > 0 && (
        <ul
          className="jp-Tabstops-problems"
          tabIndex={0}
          aria-label={trans.__('Problems')}
        >
          {problems.slice(0, shown).map((problem, key) => (
            <li key={key}>
              <div className="jp-Tabstops-problemSource">
                {problem.line === undefined
                  ? problem.source
                  : trans.__('%1, line %2', problem.source, problem.line)}
              </div>
              <div>{problem.message}</div>
              {problem.inRoot && (
                <Button small onClick={() => actions.open(problem)}>
                  {trans.__('Open the file')}
                </Button>
              )}
            </li>
          ))}
        </ul>
      )}
      {problems.length > shown && (
        <Button minimal onClick={() => setShown(shown + BATCH)}>
          {trans.__('Show more (%1 left)', problems.length - shown)}
        </Button>
      )}
    </div>
  );
}
