import { Button } from '@jupyterlab/ui-components';
import React, { useId, useReducer, useState } from 'react';
import type { Problem } from '../../library/snippet';
import {
  type ClashAnswers,
  type Clash,
  type ClashChoice,
  choiceOf,
  type ImportPlan,
  isLarge,
  versionsOf
} from '../../authoring/import';
import { trans } from '../../base/translation';
import { Versions } from '../form/versions';
import '../../../style/import.css';

const BATCH = 50;

function ClashButtons(props: {
  readonly label: string;
  readonly value?: ClashChoice;
  readonly onChange: (choice: ClashChoice) => void;
}): JSX.Element {
  const id = useId();
  const choices: [ClashChoice, string][] = [
    ['both', trans.__('Keep both')],
    ['mine', trans.__('Keep mine')],
    ['theirs', trans.__('Replace mine')]
  ];
  return (
    <div role="radiogroup" aria-labelledby={id}>
      <b id={id}>{props.label}</b>
      {choices.map(([choice, label]) => (
        <label key={choice}>
          <input
            type="radio"
            name={id}
            checked={choice === props.value}
            onChange={() => props.onChange(choice)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

/** What the user must see before an import. Their choices are put into `answers`. */
export function Review(props: {
  readonly plan: ImportPlan;
  readonly answers: ClashAnswers;
}): JSX.Element {
  const { plan, answers } = props;
  const { clashes } = plan;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [shown, setShown] = useState(BATCH);
  const choose = (some: readonly Clash[]) => (choice: ClashChoice) => {
    some.forEach(({ mine }) => answers.set(mine.name, { mine, choice }));
    redraw();
  };
  const chosen = [...new Set(clashes.map(clash => choiceOf(clash, answers)))];
  return (
    <div className="jp-TabstopsImport">
      {isLarge(plan) && (
        <p>
          {trans.__(
            'This much text in your settings makes every start and every save slower by seconds. To avoid that, put the file into the folder %1 instead.',
            '~/.jupyter/snippets'
          )}
        </p>
      )}
      {clashes.length > 0 && (
        <p>
          {trans._n(
            '%1 snippet has the name of one of yours, but differs from it.',
            '%1 snippets have the names of yours, but differ from them.',
            clashes.length
          )}{' '}
          {trans.__('If you keep both, the imported one gets a number.')}
        </p>
      )}
      {clashes.length > 1 && (
        <ClashButtons
          label={trans.__('All of them')}
          value={chosen.length === 1 ? chosen[0] : undefined}
          onChange={choose(clashes)}
        />
      )}
      {clashes.slice(0, shown).map(clash => (
        <section key={clash.mine.name}>
          <ClashButtons
            label={clash.mine.name}
            value={choiceOf(clash, answers)}
            onChange={choose([clash])}
          />
          <Versions
            titles={[trans.__('Mine'), trans.__('Imported')]}
            versions={versionsOf(clash)}
          />
        </section>
      ))}
      {clashes.length > shown && (
        <Button small type="button" onClick={() => setShown(shown + BATCH)}>
          {trans.__('%1 more', clashes.length - shown)}
        </Button>
      )}
    </div>
  );
}

export function ProblemList(props: {
  readonly problems: readonly Problem[];
}): JSX.Element {
  return (
    <ul className="jp-TabstopsImport" tabIndex={0}>
      {props.problems.map(({ source, line, message }, index) => (
        <li key={index}>
          <b>{line ? trans.__('%1, line %2', source, line) : source}:</b>{' '}
          {message}
        </li>
      ))}
    </ul>
  );
}
