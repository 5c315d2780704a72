import React, {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState
} from 'react';
import { isSection } from '../../offers/sections';
import type { Snippet } from '../../library/snippet';
import { trans } from '../../base/translation';
import type { BrowseRow, Cursor } from './cursor';
import { SectionContent, SnippetContent } from './row-content';
import '../../../style/browse.css';

/** How many rows are drawn beyond each edge. */
const MARGIN = 6;
/** The pointer must rest this long to activate a row, so that crossing rows does not. */
const REST_MS = 200;
/** The height of a heading, as a share of a snippet's. */
const HEADING = 0.625;

interface RowsProps {
  readonly cursor: Cursor;
  /** What this matches is marked in the rows. */
  readonly query?: string;
  /** A few words to show at the end of a row. */
  readonly note: (snippet: Snippet) => string;
  readonly isDimmed?: (snippet: Snippet) => boolean;
  readonly onPress?: (snippet: Snippet, event: MouseEvent) => void;
}

/** Where each row starts, in rows' heights, and its place among its siblings. */
function layOut(rows: readonly BrowseRow[]) {
  const tops = [0];
  const positions: number[] = [];
  let [sections, position] = [0, 0];
  for (const row of rows) {
    const isHeading = isSection(row);
    tops.push(tops[tops.length - 1] + (isHeading ? HEADING : 1));
    position = isHeading ? 0 : position + 1;
    positions.push(isHeading ? ++sections : position);
  }
  return { tops, positions, sections };
}

function heights(count: number): string {
  return `calc(${count} * var(--jp-tabstops-row-height))`;
}

/** Draws only the visible rows of a list. The list must not be empty. */
export function Rows(props: RowsProps): JSX.Element {
  const { cursor, query = '' } = props;
  const { rows, index: active, isTree } = cursor;
  const { tops, positions, sections } = useMemo(() => layOut(rows), [rows]);
  const total = tops[rows.length];
  const list = useRef<HTMLDivElement>(null);
  const [[first, last], setSight] = useState([0, 0]);
  const rest = useRef<number>();
  const cancelRest = () => window.clearTimeout(rest.current);
  const activeRow = () => document.getElementById(cursor.rowId(active));

  const measure = () => {
    const node = list.current;
    const height = node?.firstElementChild?.getBoundingClientRect().height;
    if (node && height) {
      const rowAt = (y: number) => {
        const next = tops.findIndex(top => top > (y / height) * total);
        return (next < 0 ? rows.length : next) - 1;
      };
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
      // The first snippet is shown with its heading.
      const highest = isTree && active === 1 ? 0 : row.offsetTop;
      node.scrollTop = Math.min(Math.max(node.scrollTop, lowest), highest);
    }
    measure();
  }, [active, cursor.snippet?.name, rows.length]);
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (list.current) {
      observer.observe(list.current);
    }
    return () => observer.disconnect();
  }, [rows]);
  useEffect(() => cancelRest, [rows, active]);

  // The active row is always there, for a screen reader to read.
  const drawn = new Set([active]);
  const end = Math.min(last + MARGIN, rows.length - 1);
  for (let index = Math.max(first - MARGIN, 0); index <= end; index++) {
    drawn.add(index);
  }

  const draw = (index: number) => {
    const row = rows[index];
    const [section, snippet] = isSection(row) ? [row] : [undefined, row];
    const parent = rows[index - positions[index]];
    const siblings = section
      ? sections
      : isTree && isSection(parent)
        ? parent.snippets.length
        : rows.length;
    return (
      <div
        key={index}
        id={cursor.rowId(index)}
        className={
          section ? 'jp-Tabstops-row jp-mod-heading' : 'jp-Tabstops-row'
        }
        style={{
          top: heights(tops[index]),
          height: heights(section ? HEADING : 1)
        }}
        role={isTree ? 'treeitem' : 'option'}
        aria-level={isTree ? (section ? 1 : 2) : undefined}
        aria-expanded={section && !section.isFolded}
        aria-selected={index === active}
        aria-posinset={positions[index]}
        aria-setsize={siblings}
        data-dimmed={(snippet && props.isDimmed?.(snippet)) || undefined}
        onMouseMove={event => {
          cancelRest();
          if (snippet && index !== active && !event.buttons) {
            rest.current = window.setTimeout(cursor.moveTo, REST_MS, index);
          }
        }}
        onMouseLeave={cancelRest}
        onMouseDown={event => {
          // This keeps the focus in the editor, so that a snippet being filled
          // in there stays live.
          event.preventDefault();
          cursor.moveTo(index);
          if (snippet) {
            props.onPress?.(snippet, event.nativeEvent);
          }
        }}
        onClick={event => {
          if (section || event.detail < 2) {
            cursor.activate(index);
          }
        }}
      >
        {section && <SectionContent section={section} />}
        {snippet && (
          <SnippetContent {...{ snippet, query }} note={props.note(snippet)} />
        )}
      </div>
    );
  };

  return (
    <div
      ref={list}
      id={cursor.listId}
      className="jp-Tabstops-rows"
      role={isTree ? 'tree' : 'listbox'}
      tabIndex={0}
      aria-label={trans.__('Snippets')}
      aria-activedescendant={cursor.rowId(active)}
      onScroll={measure}
      onKeyDown={cursor.onKeyDown}
    >
      <div role="presentation" style={{ height: heights(total) }}>
        {[...drawn].sort((a, b) => a - b).map(draw)}
      </div>
    </div>
  );
}
