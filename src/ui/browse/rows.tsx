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
import type { Cursor } from './cursor';
import { layOut, linesIn, type Metrics, metricsOf } from './layout';
import { SectionContent, SnippetContent } from './row-content';
import '../../../style/browse.css';

/** How many rows are drawn beyond each edge. */
const MARGIN = 6;
/** The pointer must rest this long to activate a row, so that crossing rows does not. */
const REST_MS = 200;

interface RowsProps {
  readonly cursor: Cursor;
  /** What this matches is marked in the rows. */
  readonly query?: string;
  /** A few words to show at the end of a row. */
  readonly note: (snippet: Snippet) => string;
  readonly isDimmed?: (snippet: Snippet) => boolean;
  /** If true, only a click selects a row, and the click accepts nothing. */
  readonly clickSelects?: boolean;
  readonly onPress?: (snippet: Snippet, event: MouseEvent) => void;
  /** Opens a snippet's context menu at a point of the window. */
  readonly onMenu?: (snippet: Snippet, at: { x: number; y: number }) => void;
  readonly onDelete?: (snippet: Snippet) => void;
}

function heights(count: number): string {
  return `calc(${count.toFixed(2)} * var(--jp-ui-font-size1))`;
}

/** Draws only the visible rows of a list. The list must not be empty. */
export function Rows(props: RowsProps): JSX.Element {
  const { cursor, query = '', clickSelects, onMenu } = props;
  const { rows, index: active, isTree } = cursor;
  const [metrics, setMetrics] = useState<Metrics>();
  const { tops, positions, sections } = useMemo(
    () => layOut(rows, props.note, metrics, !!query),
    [rows, metrics]
  );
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
      setMetrics(old => metricsOf(node, old));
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
  }, [active, cursor.choice, cursor.snippet?.name, rows.length]);
  useLayoutEffect(measure, [tops, active]);
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    if (list.current) {
      observer.observe(list.current);
    }
    return () => observer.disconnect();
  }, [tops]);
  useEffect(() => cancelRest, [rows, active]);

  // The active row is always there, for a screen reader to read.
  const drawn = new Set([active]);
  const end = Math.min(last + MARGIN, rows.length - 1);
  for (let index = Math.max(first - MARGIN, 0); index <= end; index++) {
    drawn.add(index);
  }

  const choose = (index: number) => {
    cursor.moveTo(index);
    if (clickSelects && !isSection(rows[index])) {
      // Enter must now insert the snippet, and not a line in the editor.
      list.current?.focus({ preventScroll: true });
    }
  };

  const draw = (index: number) => {
    const row = rows[index];
    const [section, snippet] = isSection(row) ? [row] : [undefined, row];
    const parent = rows[index - positions[index]];
    const siblings = section
      ? sections
      : isTree && isSection(parent)
        ? parent.snippets.length
        : rows.length;
    const height = tops[index + 1] - tops[index];
    const style = {
      top: heights(tops[index]),
      height: heights(height),
      '--jp-tabstops-lines': linesIn(height)
    };
    return (
      <div
        key={index}
        id={cursor.rowId(index)}
        className={
          section ? 'jp-Tabstops-row jp-mod-heading' : 'jp-Tabstops-row'
        }
        style={style}
        role={isTree ? 'treeitem' : 'option'}
        aria-level={isTree ? (section ? 1 : 2) : undefined}
        aria-expanded={section && !section.isFolded}
        aria-selected={index === active}
        aria-posinset={positions[index]}
        aria-setsize={siblings}
        data-dimmed={(snippet && props.isDimmed?.(snippet)) || undefined}
        onMouseMove={event => {
          cancelRest();
          if (snippet && !clickSelects && index !== active && !event.buttons) {
            rest.current = window.setTimeout(cursor.moveTo, REST_MS, index);
          }
        }}
        onMouseLeave={cancelRest}
        onMouseDown={event => {
          // The focus stays in the editor or the search box, unless `choose` moves it.
          event.preventDefault();
          // A choice may move the rows, so one for a context menu waits for that event.
          if (onMenu && (event.button !== 0 || event.ctrlKey)) {
            return;
          }
          choose(index);
          if (snippet) {
            props.onPress?.(snippet, event.nativeEvent);
          }
        }}
        onClick={event => {
          if (section || (!clickSelects && event.detail < 2)) {
            cursor.activate(index);
          }
        }}
        onContextMenu={event => {
          // With Shift, JupyterLab gives the browser's own menu.
          if (snippet && onMenu && !event.shiftKey) {
            event.preventDefault();
            event.stopPropagation();
            choose(index);
            onMenu(snippet, { x: event.clientX, y: event.clientY });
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

  const onKeyDown = (event: React.KeyboardEvent) => {
    const { key, shiftKey, repeat } = event;
    const { snippet } = cursor;
    const box = activeRow()?.getBoundingClientRect();
    const asksForMenu = key === 'ContextMenu' || (key === 'F10' && shiftKey);
    if (snippet && box && onMenu && asksForMenu) {
      event.preventDefault();
      onMenu(snippet, { x: box.left + box.width / 4, y: box.bottom });
    } else if (snippet && key === 'Delete' && !repeat) {
      props.onDelete?.(snippet);
    } else {
      cursor.onKeyDown(event);
    }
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
      onKeyDown={onKeyDown}
    >
      <div role="presentation" style={{ height: heights(total) }}>
        {[...drawn].sort((a, b) => a - b).map(draw)}
      </div>
    </div>
  );
}
