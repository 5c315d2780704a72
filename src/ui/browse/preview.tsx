import React, { useLayoutEffect, useRef } from 'react';
import { drawSnippet } from '../../completion/preview/draw';
import type { Snippet } from '../../library/snippet';
import type { BrowseContext } from './context';

const MAX_DESCRIPTION = 5000;

/** A snippet's description, and its text with the fields marked. */
export function Preview(props: {
  readonly context: BrowseContext;
  readonly snippet: Snippet;
  /** The editor's language, used if the snippet has no language or several. */
  readonly language?: string;
}): JSX.Element {
  const { languages: registry } = props.context;
  const { snippet, language = '' } = props;
  const { description } = snippet;
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const node = drawSnippet(snippet, { registry, language });
    // The keyboard must be able to scroll it.
    node.tabIndex = 0;
    holder.current?.replaceChildren(node);
  }, [snippet, registry, language]);

  return (
    <>
      {description && (
        <p className="jp-Tabstops-description">
          {description.slice(0, MAX_DESCRIPTION)}
        </p>
      )}
      <div ref={holder} className="jp-Tabstops-previewHolder" />
    </>
  );
}
