import { Button } from '@jupyterlab/ui-components';
import React from 'react';
import type { Scope } from '../../library/snippet';
import type { BrowseContext } from '../browse/context';
import { searchAmong } from '../../offers/search';
import { trans } from '../../base/translation';
import type { Actions } from './actions';
import { type Filter, filtered, NO_FILTER } from '../../library/filter';

interface EmptyProps {
  readonly context: BrowseContext;
  readonly actions: Actions;
  readonly scope: Scope | undefined;
  readonly query: string;
  readonly filter: Filter;
  readonly hidden: ReadonlySet<string>;
  readonly onWiden: (filter: Filter, query: string) => void;
}

/**
 * Finds the smallest change to the search or the filters that would list some
 * snippets.
 */
function widerSearch({ context, scope, query, filter, hidden }: EmptyProps) {
  const { library } = context;
  const anyOrigin = { ...filter, originLabel: '', tag: '' };
  const steps: [label: string, filter: Filter, query: string][] = [
    [trans.__('Show hidden snippets'), { ...filter, withHidden: true }, query],
    [trans.__('Show all sources and tags'), anyOrigin, query],
    [
      trans.__('Show all languages'),
      { ...anyOrigin, allLanguages: true },
      query
    ],
    [trans.__('Clear the search'), filter, ''],
    [trans.__('Clear the search and filters'), NO_FILTER, '']
  ];
  return steps.find(([, filter, query]) => {
    const within = filter.allLanguages ? undefined : scope;
    const snippets = library.all(within, { disabled: true });
    return searchAmong(library, filtered(snippets, filter, hidden), query)
      .length;
  });
}

function reason({ context, scope, query, filter }: EmptyProps): string {
  const { library } = context;
  if (query.trim()) {
    return trans.__('No snippet matches. Try fewer or shorter words.');
  }
  if (filter.originLabel || filter.tag) {
    return trans.__('No snippet matches these filters.');
  }
  if (library.all(scope, { disabled: true }).length) {
    return trans.__('All snippets here are hidden.');
  }
  return scope
    ? trans.__('There are no snippets for this editor yet.')
    : trans.__('There are no snippets yet.');
}

/**
 * Shown in place of an empty list. It says why the list is empty, and what to
 * do about it.
 */
export function Empty(props: EmptyProps): JSX.Element {
  const { actions } = props;
  const step = widerSearch(props);
  return (
    <div className="jp-Tabstops-empty">
      <p>{reason(props)}</p>
      {step && (
        <Button small onClick={() => props.onWiden(step[1], step[2])}>
          {step[0]}
        </Button>
      )}
      {actions.canEdit && (
        <>
          <p>
            {trans.__(
              'To make one, select some code, right-click it, and choose “Save as Snippet…”.'
            )}
          </p>
          <Button small onClick={() => actions.edit()}>
            {trans.__('Write a snippet')}
          </Button>
        </>
      )}
    </div>
  );
}
