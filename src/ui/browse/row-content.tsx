import { caretDownIcon, caretRightIcon } from '@jupyterlab/ui-components';
import React from 'react';
import { REMOVED } from '../../authoring/secrets';
import {
  excerpt,
  marked,
  markedDetail,
  markedPrefix,
  type MarkedText,
  piecesOf
} from '../../library/finding/marks';
import type { Section } from '../../offers/sections';
import type { Snippet } from '../../library/snippet';
import { isMarker } from '../../template/markers';
import { isRecalled } from '../../recall/row';
import { trans } from '../../base/translation';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';

/** Texts are cut to this length, which is more than a row can show. */
export const ROW_LENGTH = 200;

const summaries = new WeakMap<Snippet, string>();

/** The text that would be inserted, without the lines that start cells. */
function textOf({ body, format, cells }: Snippet): string {
  const { text } = preview(parse(body, format));
  return cells
    ? text.replace(/^#.*\n?/gm, line => (isMarker(line) ? '' : line))
    : text;
}

/** The start of the description, or else of the text that would be inserted. */
function summary(snippet: Snippet): string {
  if (isRecalled(snippet)) {
    // Fitting each row in sight would be slow, and its first comment is its title.
    const { notebook, index } = snippet.recalled.cell;
    const code = notebook.code[index].replace(/^(?:\s*#.*\n)+/, '');
    return code.slice(0, ROW_LENGTH).replaceAll(REMOVED, '');
  }
  const { description } = snippet;
  const text =
    summaries.get(snippet) ??
    (description || textOf(snippet)).slice(0, ROW_LENGTH);
  summaries.set(snippet, text);
  return text;
}

function draw(text: MarkedText): React.ReactNode[] {
  return piecesOf(text).map((piece, at) =>
    at % 2 ? <mark key={at}>{piece}</mark> : piece
  );
}

/** Where a snippet comes from. Most are built in, so those do not say it. */
export function sourceNote({ origin }: Snippet): string {
  return origin.kind === 'built-in' ? '' : origin.label;
}

/** A snippet's name and description, in which what the query matches is marked. */
export function SnippetContent(props: {
  readonly snippet: Snippet;
  readonly query: string;
  readonly note: string;
}): JSX.Element {
  const { snippet, query } = props;
  const name = marked(snippet.name.slice(0, ROW_LENGTH), query);
  const prefix = markedPrefix(snippet, query);
  const isExplained = name.marks.length || prefix?.marks.length;
  const count = isRecalled(snippet) ? snippet.recalled.count : 0;
  const detail = query && !isExplained && markedDetail(snippet, query);
  return (
    <>
      <div title={[name.text, prefix?.text].filter(Boolean).join('\n')}>
        <span className="jp-Tabstops-rowName">{draw(name)}</span>
        <span className="jp-Tabstops-rowPrefix">
          {prefix && draw(excerpt(prefix, ROW_LENGTH))}
        </span>
        {count > 1 && (
          <span className="jp-Tabstops-rowNote">
            {trans.__('in %1 notebooks', count)}
          </span>
        )}
      </div>
      <div>
        <span
          className="jp-Tabstops-rowDescription"
          data-code={!snippet.description || isRecalled(snippet)}
        >
          {draw(
            detail
              ? excerpt(detail, ROW_LENGTH)
              : marked(summary(snippet), query)
          )}
        </span>
        {props.note && (
          <span className="jp-Tabstops-rowNote">{props.note}</span>
        )}
      </div>
    </>
  );
}

export function SectionContent({
  section
}: {
  readonly section: Section;
}): JSX.Element {
  const icon = section.isFolded ? caretRightIcon : caretDownIcon;
  return (
    <div>
      <icon.react tag="span" className="jp-Tabstops-caret" />
      <span className="jp-Tabstops-sectionTitle">
        {section.title.slice(0, ROW_LENGTH)}
      </span>{' '}
      <span className="jp-Tabstops-rowNote">{section.snippets.length}</span>
    </div>
  );
}
