import { Button, InputGroup, searchIcon } from '@jupyterlab/ui-components';
import { Debouncer } from '@lumino/polling';
import React, { useEffect, useMemo, useState } from 'react';
import { languageName } from '../../completion/preview/colours';
import { situationAt } from '../../editors/situation';
import { originName } from '../../library/entries';
import { triggersOf } from '../../library/triggers';
import { search } from '../../offers/search';
import { askable, explain } from '../../offers/why';
import { trans } from '../../base/translation';
import type { Actions } from './actions';
import type { PanelContext } from './context';
import { ProblemItem } from './problems';
import type { Page } from './sidebar';
import { Subpage } from './subpage';
import '../../../style/sources.css';

const MOST = 10;
const REST_MS = 200;

/** Draws its component anew when the cursor has come to rest somewhere else. */
function useCursorMoves(): void {
  const [, setMoves] = useState(0);
  useEffect(() => {
    const debouncer = new Debouncer(() => setMoves(n => n + 1), REST_MS);
    // A call that is still waiting rejects when the debouncer is disposed of.
    const moved = () => void debouncer.invoke().catch(() => undefined);
    document.addEventListener('selectionchange', moved);
    return () => {
      document.removeEventListener('selectionchange', moved);
      debouncer.dispose();
    };
  }, []);
}

/** Finds any snippet, even one that was left out, and says why it is not offered. */
export function Why(props: {
  readonly context: PanelContext;
  readonly actions: Actions;
  readonly revision: number;
  readonly onShow: (page: Page) => void;
}): JSX.Element {
  const { context, actions, revision, onShow } = props;
  const { library } = context;
  const [query, setQuery] = useState('');
  const wanted = query.trim().toLowerCase();
  useCursorMoves();
  useEffect(() => void library.load(), []);
  const all = useMemo(() => askable(library), [revision]);
  const found = useMemo(() => (wanted ? search(all, query) : []), [all, query]);
  const shown = found.slice(0, MOST);
  const problems = library.problems.filter(
    ({ source, message, isWarning }) =>
      wanted &&
      `${source} ${message}`.toLowerCase().includes(wanted) &&
      // A warning about a snippet that was loaded is no reason.
      !(isWarning && shown.some(({ name }) => message.includes(`“${name}”`)))
  );
  const place = context.editors.active();
  const whyContext = place && {
    library,
    situation: situationAt(place, 'tab'),
    languageName: (id: string) => languageName(context.languages, id)
  };
  const label = trans.__('The snippet’s name or prefix');
  const hint = !whyContext
    ? trans.__('Put the cursor where you expected the snippet.')
    : wanted && !found.length && !problems.length
      ? trans.__('No such snippet was loaded. See whether its file was found.')
      : found.length > MOST
        ? trans.__('These are the best %1 of %2 matches.', MOST, found.length)
        : '';
  return (
    <Subpage
      title={trans.__('Missing snippet')}
      actions={actions}
      onBack={() => onShow('snippets')}
    >
      <p className="jp-Tabstops-hint">
        {trans.__('Why is my snippet not offered here?')}
      </p>
      <InputGroup
        className="jp-Tabstops-search"
        type="text"
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        spellCheck={false}
        rightIcon={searchIcon}
        value={query}
        onChange={event => setQuery(event.target.value)}
      />
      <p className="jp-Tabstops-hint" role="status">
        {hint}
      </p>
      <ul className="jp-Tabstops-findings" aria-label={trans.__('Answers')}>
        {problems.slice(0, MOST).map((problem, key) => (
          <ProblemItem key={`problem ${key}`} {...{ problem, actions }} />
        ))}
        {whyContext &&
          shown.map((snippet, key) => {
            const { isOffered, sentences } = explain(snippet, whyContext);
            const hidden = triggersOf(snippet)
              .map(({ name = snippet.name }) => name)
              .find(name => library.isDisabled(name));
            return (
              <li key={key}>
                <h3>{snippet.name}</h3>
                <div className="jp-Tabstops-path">
                  {originName(snippet.origin)}
                </div>
                {sentences.map(sentence => (
                  <p key={sentence} data-faulty={!isOffered}>
                    {sentence}
                  </p>
                ))}
                {hidden !== undefined && (
                  <Button
                    small
                    onClick={() => actions.setHidden(hidden, false)}
                  >
                    {trans.__('Show again')}
                  </Button>
                )}
              </li>
            );
          })}
      </ul>
      <div className="jp-Tabstops-buttons">
        <Button small onClick={() => onShow('sources')}>
          {trans.__('Show the sources')}
        </Button>
      </div>
    </Subpage>
  );
}
