import { Button } from '@jupyterlab/ui-components';
import React from 'react';
import type { Snippet } from '../../library/snippet';
import type { BrowseContext } from '../browse/context';
import { languageName } from '../../completion/preview/colours';
import { Preview } from '../browse/preview';
import { trans } from '../../base/translation';
import { isRecalled } from '../../recall/row';
import type { Actions } from './actions';

/** Shows the active snippet's details and its buttons. */
export function Details(props: {
  readonly context: BrowseContext;
  readonly actions: Actions;
  readonly snippet: Snippet;
  readonly isHidden: boolean;
  readonly language?: string;
}): JSX.Element {
  const { context, actions, snippet, isHidden, language } = props;
  const { name, prefixes, languages, tags, origin } = snippet;
  const facts = [
    [trans.__('Prefix'), prefixes.join(', ')],
    [
      trans.__('Language'),
      languages.map(id => languageName(context.languages, id)).join(', ') ||
        trans.__('All languages')
    ],
    [trans.__('Imports'), snippet.imports?.join('\n')],
    [trans.__('Tags'), tags.join(', ')],
    [trans.__('Source'), origin.label],
    [trans.__('File'), origin.file]
  ].filter(([, value]) => value);
  return (
    <section
      className="jp-Tabstops-details"
      aria-label={trans.__('Selected snippet')}
    >
      <h3 title={name}>{name}</h3>
      <div className="jp-Tabstops-buttons">
        <Button
          small
          className="jp-mod-primary"
          onClick={() => actions.insert(snippet)}
        >
          {trans.__('Insert')}
        </Button>
        {isRecalled(snippet) ? (
          <Button small onClick={() => actions.keep(snippet)}>
            {trans.__('Keep as snippet')}
          </Button>
        ) : actions.isOwn(snippet) ? (
          <Button
            small
            disabled={!actions.canEdit}
            onClick={() => actions.edit(name)}
          >
            {trans.__('Edit')}
          </Button>
        ) : (
          <Button
            small
            title={trans.__('Make a copy that you can edit')}
            onClick={() => actions.copy(snippet)}
          >
            {trans.__('Copy to mine')}
          </Button>
        )}
        {!isRecalled(snippet) && (
          <Button small onClick={() => actions.setHidden(name, !isHidden)}>
            {isHidden ? trans.__('Show again') : trans.__('Hide')}
          </Button>
        )}
        {origin.inRoot && (
          <Button small onClick={() => actions.openSource(snippet)}>
            {trans.__('Open the source')}
          </Button>
        )}
      </div>
      <div className="jp-Tabstops-about">
        <Preview {...{ context, snippet, language }} />
        <dl>
          {facts.map(([term, value]) => (
            <React.Fragment key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </React.Fragment>
          ))}
        </dl>
      </div>
    </section>
  );
}
