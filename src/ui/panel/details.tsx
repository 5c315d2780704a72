import {
  Button,
  caretDownIcon,
  caretUpIcon,
  ellipsesIcon
} from '@jupyterlab/ui-components';
import React from 'react';
import type { Snippet } from '../../library/snippet';
import type { BrowseContext } from '../browse/context';
import { languageName } from '../../completion/preview/colours';
import { Preview } from '../browse/preview';
import { trans } from '../../base/translation';
import type { Actions } from './actions';
import { IconButton, MenuButton } from './icon-button';
import { editRow, snippetMenu } from './snippet-menu';

interface DetailsProps {
  readonly context: BrowseContext;
  readonly actions: Actions;
  /** It is missing while a heading is selected. */
  readonly snippet: Snippet | undefined;
  readonly isHidden: boolean;
  readonly language?: string;
  /** Whether the preview shows below the buttons. A wide panel always shows it. */
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}

function About(props: DetailsProps & { readonly snippet: Snippet }) {
  const { context, snippet, language } = props;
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
    <div className="jp-Tabstops-about">
      <h3 title={name}>{name}</h3>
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
  );
}

/** The selected snippet's buttons, and its preview. */
export function Details(props: DetailsProps): JSX.Element {
  const { actions, snippet, isHidden, isOpen } = props;
  const edit = snippet && editRow(snippet, actions);
  return (
    <section
      className="jp-Tabstops-details"
      aria-label={trans.__('Selected snippet')}
      data-open={isOpen}
    >
      <div className="jp-Tabstops-detailsBar">
        {snippet && edit ? (
          <>
            <Button
              small
              className="jp-mod-primary"
              onClick={() => actions.insert(snippet)}
            >
              {trans.__('Insert')}
            </Button>
            <Button small disabled={edit.isDisabled} onClick={edit.run}>
              {edit.label}
            </Button>
            <MenuButton
              icon={ellipsesIcon}
              label={trans.__('More for this snippet')}
              menu={() => snippetMenu(snippet, actions, isHidden)}
            />
          </>
        ) : (
          <p className="jp-Tabstops-hint">{trans.__('Choose a snippet.')}</p>
        )}
        <div className="jp-Tabstops-detailsToggle">
          <IconButton
            icon={isOpen ? caretDownIcon : caretUpIcon}
            label={
              isOpen
                ? trans.__('Hide the preview')
                : trans.__('Show the preview')
            }
            onClick={props.onToggle}
          />
        </div>
      </div>
      {snippet && <About {...props} snippet={snippet} />}
    </section>
  );
}
