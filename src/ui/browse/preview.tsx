import React, { useEffect, useMemo, useState } from 'react';
import { logFault } from '../../failures';
import type { Snippet } from '../../library/snippet';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { trans } from '../../translation';
import type { BrowseContext } from './context';
import { tokensOf } from './highlight';
import { runsOf, type Highlight } from '../../template/runs';

/** Highlighting more than this would hold up the arrow keys. */
const MAX_LENGTH = 5000;

/** A snippet's description, and its text with the fields marked. */
export function Preview(props: {
  readonly context: BrowseContext;
  readonly snippet: Snippet;
  /** The editor's language, used if the snippet has no language or several. */
  readonly language?: string;
}): JSX.Element {
  const { languages: registry } = props.context;
  const { body, format, languages, description } = props.snippet;
  const language =
    languages.find(id => id === props.language) ??
    languages.at(0) ??
    props.language;
  const layout = useMemo(() => preview(parse(body, format)), [body, format]);
  const text = layout.text.slice(0, MAX_LENGTH);

  const [colours, setColours] = useState({ text, tokens: [] as Highlight[] });
  useEffect(() => {
    let isWanted = true;
    void tokensOf(registry, text, language ?? '')
      .catch(error => {
        logFault('A preview could not be highlighted.', error);
        return [];
      })
      .then(tokens => isWanted && setColours({ text, tokens }));
    return () => void (isWanted = false);
  }, [registry, text, language]);
  const tokens = colours.text === text ? colours.tokens : [];

  return (
    <>
      {description && (
        <p className="jp-Tabstops-description">
          {description.slice(0, MAX_LENGTH)}
        </p>
      )}
      <pre
        key={text}
        className="jp-Tabstops-preview"
        role="group"
        tabIndex={0}
        aria-label={trans.__('Preview')}
      >
        {runsOf(text, layout.stops, tokens).map(({ isField, pieces }, key) =>
          React.createElement(
            isField ? 'mark' : React.Fragment,
            { key },
            pieces.map(({ text, className }, key) => (
              <span key={key} className={className}>
                {text}
              </span>
            ))
          )
        )}
        {text.length < layout.text.length && '\n…'}
      </pre>
    </>
  );
}
