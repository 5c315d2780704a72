import { Button } from '@jupyterlab/ui-components';
import React, { useState } from 'react';
import type { Problem } from '../../library/snippet';
import { trans } from '../../base/translation';
import type { Actions } from './actions';
import type { PanelContext } from './context';
import { Subpage } from './subpage';

const BATCH = 100;

/** The label of the button that leads to the problems. */
export function problemsLabel(problems: readonly Problem[]): string {
  const faults = problems.filter(each => !each.isWarning).length;
  const warnings = problems.length - faults;
  const counts = [
    faults && trans._n('%1 problem', '%1 problems', faults),
    warnings && trans._n('%1 warning', '%1 warnings', warnings)
  ].filter(Boolean);
  return counts.length > 1
    ? trans.__('Show %1 and %2', ...counts)
    : trans.__('Show %1', ...counts);
}

export function ProblemItem(props: {
  readonly problem: Problem;
  readonly actions: Actions;
}): JSX.Element {
  const { problem, actions } = props;
  return (
    <li data-kind={problem.isWarning ? 'warning' : 'problem'}>
      <div className="jp-Tabstops-problemSource">
        {problem.line === undefined
          ? problem.source
          : trans.__('%1, line %2', problem.source, problem.line)}
      </div>
      <div>
        {problem.isWarning
          ? trans.__('Warning: %1', problem.message)
          : problem.message}
      </div>
      {problem.inRoot && (
        <Button small onClick={() => actions.open(problem)}>
          {trans.__('Open the file')}
        </Button>
      )}
    </li>
  );
}

/** Lists the problems in snippet files and then the warnings, each with its place. */
export function Problems(props: {
  readonly context: PanelContext;
  readonly actions: Actions;
  readonly onBack: () => void;
}): JSX.Element {
  const { context, actions, onBack } = props;
  const problems = [...context.library.problems].sort(
    (a, b) => Number(!!a.isWarning) - Number(!!b.isWarning)
  );
  const [shown, setShown] = useState(BATCH);
  return (
    <Subpage title={trans.__('Problems')} {...{ actions, onBack }}>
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
            <ProblemItem key={key} {...{ problem, actions }} />
          ))}
        </ul>
      )}
      {problems.length > shown && (
        <Button minimal onClick={() => setShown(shown + BATCH)}>
          {trans.__('Show more (%1 left)', problems.length - shown)}
        </Button>
      )}
    </Subpage>
  );
}
