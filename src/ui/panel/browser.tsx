import { Button, closeIcon } from '@jupyterlab/ui-components';
import React, {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState
} from 'react';
import type { Scope, Snippet } from '../../library/snippet';
import { type Cursor, useCursor } from '../browse/cursor';
import { sourceNote } from '../browse/row-content';
import { Rows } from '../browse/rows';
import { useFound } from '../browse/found';
import { useRecall, useWithRecalled } from '../browse/recalled';
import { isRecalled } from '../../recall/row';
import {
  frequentSections,
  isSection,
  rowsOf,
  sectionsOf
} from '../../offers/sections';
import { SearchBox } from '../browse/search-box';
import { trans } from '../../base/translation';
import type { Actions, PanelNotice } from './actions';
import type { PanelContext } from './context';
import { Details } from './details';
import { claimSecondClick } from './double-click';
import { Empty } from './empty';
import { filtered, NO_FILTER } from '../../library/filter';
import { FilterButton, Tally } from './filters';
import { useFolds } from './folds';
import { IconButton } from './icon-button';
import { MathsSwitch } from './maths-switch';
import { openMenu } from './menu';
import { problemsLabel } from './problems';
import { RecallStatus } from './recall-status';
import type { Page } from './sidebar';
import { snippetMenu } from './snippet-menu';
import { Toolbar } from './toolbar';
import { isComposing } from '../../base/composing';

/** How many cells the section of frequent ones holds. */
const FREQUENT = 5;

/** The panel's page of snippets. */
export function Browser(props: {
  readonly context: PanelContext;
  readonly actions: Actions;
  readonly scope: Scope | undefined;
  readonly revision: number;
  /** Counts the changes to the history of use that the panel shows. */
  readonly uses: number;
  readonly notice: PanelNotice | null;
  readonly isHidden: boolean;
  readonly onShow: (page: Page) => void;
}): JSX.Element {
  const { context, actions, scope, revision, notice } = props;
  const { library } = context;
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState(NO_FILTER);

  const within = filter.allLanguages ? undefined : scope;
  const [snippets, hidden, hiddenCount] = useMemo(() => {
    const all = library.all(within, { disabled: true });
    const names = new Set(context.hiddenNames());
    return [all, names, all.filter(({ name }) => names.has(name)).length];
  }, [within, revision]);
  useEffect(() => void library.load(within?.language), [within?.language]);
  const fitting = useMemo(
    () => filtered(snippets, filter, hidden),
    [snippets, filter, hidden]
  );
  const listed = useFound(library, fitting, query, scope);
  const [folds, toggle] = useFolds(context.state);
  const use = useRecall(context.recall, !!query.trim());
  // Cells have no tag, and are in none of the sources.
  const recall = filter.tag || filter.originLabel ? undefined : use.recall;
  const asker = useMemo(
    () => ({ scope: within, place: context.editors.active() ?? undefined }),
    [within, scope, use.revision]
  );
  const found = useWithRecalled(
    context,
    { ...use, recall },
    listed,
    query,
    asker
  );
  const frequent = useMemo(() => {
    // A cell that has been kept is stored under its title.
    const stored = new Set(
      snippets.flatMap(each =>
        each.origin.kind === 'settings' ? each.name : []
      )
    );
    return recall?.frequent(asker, FREQUENT, stored) ?? [];
  }, [recall, asker, snippets]);
  const sections = useMemo(
    () => sectionsOf(fitting, library.usage.recent(fitting), scope, folds),
    [fitting, scope, folds, props.uses]
  );
  const tree = useMemo(() => {
    const at = Number(sections.at(0)?.id === 'recent');
    return rowsOf([
      ...sections.slice(0, at),
      ...frequentSections(frequent, folds),
      ...sections.slice(at)
    ]);
  }, [sections, frequent, folds]);
  // What a search finds is one list, with the best match on top.
  const rows = query.trim() ? found : tree;
  const insert = (snippet: Snippet) => actions.insert(snippet);
  const question = JSON.stringify([query, filter]);
  const cursor = useCursor(rows, question, insert, toggle, within?.language);
  useAdded(cursor, notice);

  const isHidden = (snippet: Snippet) =>
    hidden.has(snippet.name) && !isRecalled(snippet);
  const note = (snippet: Snippet) =>
    isHidden(snippet)
      ? trans.__('hidden')
      : within || isRecalled(snippet)
        ? sourceNote(snippet)
        : [...snippet.languages, sourceNote(snippet)]
            .filter(Boolean)
            .join(', ');
  const onPress = (snippet: Snippet, event: MouseEvent) => {
    const drag = (press: MouseEvent) => actions.drag(snippet, press);
    drag(event);
    if (event.detail === 1 && event.button === 0) {
      claimSecondClick(event, drag, () => insert(snippet));
    }
  };
  const onExport = () =>
    actions.export(listed, { here: snippets, filter, hidden });
  const [isPreviewing, togglePreview] = usePreview(cursor, query);
  const { length: problems } = library.problems;
  const page = useKeptFocus();

  return (
    <div
      ref={page}
      className="jp-Tabstops-page"
      hidden={props.isHidden}
      onFocus={({ currentTarget, relatedTarget }) => {
        // The host also focuses a panel that it restores, and nothing is read at the start.
        const isByUser = navigator.userActivation?.hasBeenActive;
        if (isByUser && !currentTarget.contains(relatedTarget)) {
          use.refresh();
        }
      }}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'Escape' && !isComposing(nativeEvent)) {
          return query ? setQuery('') : actions.backToEditor();
        }
      }}
    >
      <Toolbar
        {...{ context, actions }}
        onExport={listed.length ? onExport : undefined}
        onShow={props.onShow}
      >
        <SearchBox {...{ cursor, query }} onChange={setQuery} />
        <FilterButton
          {...{ context, scope, snippets, filter, hiddenCount }}
          onChange={setFilter}
        />
      </Toolbar>
      {problems > 0 && (
        <Button
          minimal
          small
          className="jp-Tabstops-warning"
          onClick={() => props.onShow('problems')}
        >
          {problemsLabel(library.problems)}
        </Button>
      )}
      <Tally
        {...{ scope, filter }}
        snippets={listed.length}
        cells={found.length - listed.length}
        isSearching={!!query.trim()}
        onChange={setFilter}
      />
      {recall && <RecallStatus {...{ recall, actions }} />}
      <div className="jp-Tabstops-panes">
        <div className="jp-Tabstops-listPane">
          {rows.length ? (
            <Rows
              {...{ cursor, note, query, onPress }}
              clickSelects
              isDimmed={isHidden}
              onMenu={(snippet, at) =>
                openMenu(snippetMenu(snippet, actions, isHidden(snippet)), at)
              }
              onDelete={snippet => actions.delete(snippet)}
            />
          ) : (
            <Empty
              {...{ context, actions, query, filter, hidden }}
              scope={within}
              onWiden={(filter, query) => {
                setFilter(filter);
                setQuery(query);
              }}
            />
          )}
          <MathsSwitch {...{ context, actions }} language={scope?.language} />
          <Notice {...{ notice, actions }} />
        </div>
        {rows.length > 0 && (
          <Details
            {...{ context, actions }}
            snippet={cursor.snippet}
            isHidden={!!cursor.snippet && isHidden(cursor.snippet)}
            language={scope?.language}
            isOpen={isPreviewing}
            onToggle={togglePreview}
          />
        )}
      </div>
    </div>
  );
}

/** Says what the last action did. */
function Notice(props: {
  readonly notice: PanelNotice | null;
  readonly actions: Actions;
}): JSX.Element {
  const { notice, actions } = props;
  return (
    <div className="jp-Tabstops-notice" role="status">
      {notice && (
        <>
          <span data-error={notice.isError}>{notice.text}</span>
          {notice.next && (
            <Button small onClick={notice.next.run}>
              {notice.next.label}
            </Button>
          )}
          <IconButton
            icon={closeIcon}
            label={trans.__('Dismiss')}
            onClick={() => actions.tell(null)}
          />
        </>
      )}
    </div>
  );
}

/** Selects the snippet that an action has added, as soon as it is listed. */
function useAdded(cursor: Cursor, notice: PanelNotice | null): void {
  const shown = useRef(notice);
  useLayoutEffect(() => {
    if (notice?.added === undefined || notice === shown.current) {
      return;
    }
    const index = cursor.rows.findIndex(
      row =>
        !isSection(row) &&
        row.origin.kind === 'settings' &&
        row.name === notice.added
    );
    if (index >= 0) {
      shown.current = notice;
      cursor.moveTo(index);
    }
  }, [cursor.rows, notice]);
}

/**
 * Whether the preview is open, and a function that shuts or opens it. The list has all the
 * room until the user chooses a snippet or searches for one, and each choice opens it again.
 */
function usePreview(cursor: Cursor, query: string): [boolean, () => void] {
  const cause = cursor.snippet && (cursor.choice ?? query);
  const [state, setState] = useState({ isOpen: false, cause });
  if (cause && cause !== state.cause) {
    setState({ isOpen: true, cause });
  }
  return [state.isOpen, () => setState({ cause, isOpen: !state.isOpen })];
}

/** Gives the search box the focus when the control that had it goes away. */
function useKeptFocus() {
  const page = useRef<HTMLDivElement>(null);
  const { activeElement } = document;
  const focused = page.current?.contains(activeElement) ? activeElement : null;
  useLayoutEffect(() => {
    if (focused && !focused.isConnected) {
      page.current?.querySelector('input')?.focus();
    }
  });
  return page;
}
