import { Button } from '@jupyterlab/ui-components';
import React, { useEffect, useState } from 'react';
import { messageOf } from '../../base/failures';
import type { SourceSurvey, Survey, Tally } from '../../library/files/survey';
import { trans } from '../../base/translation';
import type { Actions } from './actions';
import type { PanelContext } from './context';
import type { Page } from './sidebar';
import { Subpage } from './subpage';
import '../../../style/sources.css';

const BATCH = 200;

function Counts({ loaded, mended, leftOut, faults }: Tally): JSX.Element {
  const parts = [
    trans.__('%1 loaded', loaded),
    mended && trans.__('%1 mended', mended),
    leftOut && trans.__('%1 left out', leftOut),
    faults && trans._n('%1 problem', '%1 problems', faults)
  ];
  return (
    <div className="jp-Tabstops-counts" data-faulty={leftOut + faults > 0}>
      {parts.filter(Boolean).join(', ')}
    </div>
  );
}

function Source({ source }: { readonly source: SourceSurvey }): JSX.Element {
  const { label, path, fault, files } = source;
  const [shown, setShown] = useState(0);
  return (
    <li>
      <h3>{label}</h3>
      <div className="jp-Tabstops-path">{path}</div>
      {fault ? (
        <div className="jp-Tabstops-counts" data-faulty>
          {fault}
        </div>
      ) : path && !files.length ? (
        <div>{trans.__('No snippet files')}</div>
      ) : (
        <Counts {...source} />
      )}
      {files.length > 0 && (
        <details onToggle={() => setShown(BATCH)}>
          <summary>{trans._n('%1 file', '%1 files', files.length)}</summary>
          <ul>
            {files.slice(0, shown).map(file => (
              <li key={file.name}>
                <div className="jp-Tabstops-path">{file.name}</div>
                <Counts {...file} />
              </li>
            ))}
          </ul>
          {files.length > shown && (
            <Button minimal onClick={() => setShown(shown + BATCH)}>
              {trans.__('Show more (%1 left)', files.length - shown)}
            </Button>
          )}
        </details>
      )}
    </li>
  );
}

function Elsewhere({ absent, toolsOff }: Survey): JSX.Element {
  return (
    <>
      {toolsOff.length > 0 && (
        <p className="jp-Tabstops-hint">
          {trans.__(
            'Not looked for, since “Snippets of other tools” in the settings leaves them out: %1.',
            toolsOff.join(', ')
          )}
        </p>
      )}
      {absent ? (
        <details className="jp-Tabstops-absent">
          <summary>
            {trans._n(
              '%1 more place where snippets could be',
              '%1 more places where snippets could be',
              absent.length
            )}
          </summary>
          <ul>
            {absent.map(({ label, path }) => (
              <li key={path}>
                {label}
                <div className="jp-Tabstops-path">{path}</div>
              </li>
            ))}
          </ul>
        </details>
      ) : (
        <p className="jp-Tabstops-hint">
          {trans.__(
            'The server extension does not answer, so only the files in the “paths” setting are read.'
          )}
        </p>
      )}
    </>
  );
}

/** Lists each place that was looked at, and what it gave. */
export function Sources(props: {
  readonly context: PanelContext;
  readonly actions: Actions;
  readonly revision: number;
  readonly onShow: (page: Page) => void;
}): JSX.Element {
  const { context, actions, revision, onShow } = props;
  const [survey, setSurvey] = useState<Survey>();
  const [failure, setFailure] = useState('');
  useEffect(() => {
    let isWanted = true;
    context.hooks.survey?.().then(
      survey => {
        if (isWanted) {
          setSurvey(survey);
          setFailure('');
        }
      },
      (error: unknown) =>
        isWanted &&
        setFailure(
          trans.__('The sources could not be listed: %1', messageOf(error))
        )
    );
    return () => void (isWanted = false);
  }, [revision]);
  const hint = !context.hooks.survey
    ? trans.__('No file is read, since the plugin for files is disabled.')
    : survey
      ? trans.__('Files are read where they lie, and are never changed.')
      : trans.__('Looking…');
  return (
    <Subpage
      title={trans.__('Sources')}
      actions={actions}
      onBack={() => onShow('snippets')}
    >
      <p className="jp-Tabstops-hint" role="status">
        {failure || hint}
      </p>
      <div className="jp-Tabstops-buttons">
        <Button small onClick={() => onShow('why')}>
          {trans.__('A snippet is missing…')}
        </Button>
        {context.library.problems.length > 0 && (
          <Button small onClick={() => onShow('problems')}>
            {trans.__('Show the problems')}
          </Button>
        )}
      </div>
      <ul className="jp-Tabstops-findings" aria-label={trans.__('Sources')}>
        {survey?.sources.map(source => (
          <Source key={`${source.label} ${source.path}`} source={source} />
        ))}
      </ul>
      {survey && <Elsewhere {...survey} />}
    </Subpage>
  );
}
