import React, { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Snippet } from '../../library/snippet';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { trans } from '../../translation';
import type { Cursor } from './cursor';
import '../../../style/browse.css';

/** How many rows are drawn beyond each edge. */
const MARGIN = 6;
/** The pointer must rest this long to activate a row, so that crossing rows does not. */
const REST_MS = 200;
/** Summaries are cut to this length, which is more than a row can show. */
const ROW_LENGTH = 200;

interface Props {
  readonly cursor: Cursor;
  /** A few words to show at the end of a row. */
  readonly note: (snippet: Snippet) => string;
  readonly isDimmed?: (snippet: Snippet) => boolean;
  readonly onClick: (snippet: Snippet) => void;
  readonly onPress?: (snippet: Snippet, event: MouseEvent) => void;
}

const summaries = new WeakMap<Snippet, string>();

/** The start of the description, or else of the text that would be inserted. */
function summary(snippet: Snippet): string {
  const { description, body, format } = snippet;
  const text =
    summaries.get(snippet) ??
    (description || preview(parse(body, format)).text).slice(0, ROW_LENGTH);
  summaries.set(snippet, text);
  return text;
}

/** Draws only the visible rows of a list. The list must not be empty. */
export function Rows(props: Props): JSX.Element {
  const { cursor } = props;
  const { snippets, index: active } = cursor;
  const list = useRef<HTMLDivElement>(null);
  const [[first, last], setSight] = useState([0, 0]);
  const rest = useRef<number>();
  const cancelRest = () => window.clearTimeout(rest.current);
  const activeRow = () => document.getElementById(cursor.rowId(active));

  const measure = () => {
    const node = list.current;
    const height = node?.firstElementChild?.getBoundingClientRect().height;
    if (node && height) {
      const rowAt = (y: number) => Math.floor((y / height) * snippets.length);
      const top = rowAt(node.scrollTop);
      const bottom = rowAt(node.scrollTop + node.clientHeight);
      setSight(old =>
        old[0] === top && old[1] === bottom ? old : [top, bottom]
      );
    }
  };
  useLayoutEffect(() => {
    const [node, row] = [list.current, activeRow()];
    if (node && row) {
      const lowest = row.offsetTop + row.offsetHeight - node.clientHeight;
      node.scrollTop = Math.min(
        Math.max(node.scrollTop, lowest),
        row.offsetTop
      );
    }
    measure();
  }, [active, cursor.snippet?.name, snippets.length]);
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (list.current) {
      observer.observe(list.current);
    }
    return () => observer.disconnect();
  }, [snippets.length]);
  useEffect(() => cancelRest, [snippets, active]);

  // The active row is always there, for a screen reader to read.
  const drawn = new Set([active]);
  const end = Math.min(last + MARGIN, snippets.length - 1);
  for (let index = Math.max(first - MARGIN, 0); index <= end; index++) {
    drawn.add(index);
  }

  const row = (index: number) => {
    const snippet = snippets[index];
    return (
      <div
        key={index}
        id={cursor.rowId(index)}
        className="jp-Tabstops-row"
        style={{ top: `calc(${index} * var(--jp-tabstops-row-height))` }}
        role="option"
        aria-selected={index === active}
        aria-posinset={index + 1}
        aria-setsize={snippets.length}
        data-dimmed={props.isDimmed?.(snippet) || undefined}
        onMouseMove={event => {
          cancelRest();
          if (index !== active && !event.buttons) {
            rest.current = window.setTimeout(cursor.moveTo, REST_MS, index);
          }
        }}
        onMouseLeave={cancelRest}
        onMouseDown={event => {
          // Keeping the focus in the editor also keeps its live expansion.
          event.preventDefault();
          cursor.moveTo(index);
          props.onPress?.(snippet, event.nativeEvent);
        }}
        onClick={event => {
          if (event.detail < 2) {
            props.onClick(snippet);
          }
        }}
      >
        <div>
          <span className="jp-Tabstops-rowName">
            {snippet.name.slice(0, ROW_LENGTH)}
          </span>
          <span className="jp-Tabstops-rowPrefix">
            {snippet.prefixes[0]?.slice(0, ROW_LENGTH)}
          </span>
        </div>
        <div>
          <span className="jp-Tabstops-rowDescription">{summary(snippet)}</span>
          <span className="jp-Tabstops-rowNote">{props.note(snippet)}</span>
        </div>
      </div>
    );
  };

  return (
    <div
      ref={list}
      id={cursor.listId}
      className="jp-Tabstops-rows"
      role="listbox"
      tabIndex={0}
      aria-label={trans.__('Snippets')}
      aria-activedescendant={cursor.rowId(active)}
      onScroll={measure}
      onKeyDown={cursor.onKeyDown}
    >
      <div
        role="presentation"
        style={{
          height: `calc(${snippets.length} * var(--jp-tabstops-row-height))`
        }}
      >
        {[...drawn].sort((a, b) => a - b).map(row)}
      </div>
    </div>
  );
}
