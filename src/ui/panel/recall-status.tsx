import React from 'react';
import { trans } from '../../base/translation';
import type { Recall } from '../../recall/recall';
import type { Actions } from './actions';
import { ProblemItem } from './problems';

/** Says that notebooks are being read, and which were left out. */
export function RecallStatus(props: {
  readonly recall: Recall;
  readonly actions: Actions;
}): JSX.Element {
  const { recall, actions } = props;
  const { reasons, problems } = recall.leftOut;
  const [isOpen, setOpen] = React.useState(false);
  return (
    <div className="jp-Tabstops-recallStatus">
      <div role="status">{[recall.progress, ...reasons].join(' ').trim()}</div>
      {problems.length > 0 && (
        <details
          open={isOpen}
          onToggle={event => setOpen(event.currentTarget.open)}
        >
          <summary>
            {trans._n(
              '%1 notebook or folder was skipped',
              '%1 notebooks or folders were skipped',
              problems.length
            )}
          </summary>
          <ul
            className="jp-Tabstops-problems"
            tabIndex={0}
            aria-label={trans.__('Skipped notebooks')}
          >
            {isOpen &&
              problems.map(problem => (
                <ProblemItem key={problem.source} {...{ problem, actions }} />
              ))}
          </ul>
        </details>
      )}
    </div>
  );
}
