import {
  addIcon,
  Button,
  closeIcon,
  downloadIcon,
  fileUploadIcon,
  folderIcon,
  infoIcon
} from '@jupyterlab/ui-components';
import React, {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState
} from 'react';
import type { Scope, Snippet } from '../../library/snippet';
import { useCursor } from '../browse/cursor';
import { Rows } from '../browse/rows';
import { useFound } from '../browse/found';
import { useRecall, useWithRecalled } from '../browse/recalled';
import { isRecalled } from '../../recall/row';
import { frequentSections, rowsOf, sectionsOf } from '../../offers/sections';
import { SearchBox } from '../browse/search-box';
import { CommandIDs } from '../../tokens';
import { trans } from '../../base/translation';
import type { Actions, PanelNotice } from './actions';
import type { PanelContext } from './context';
import { Details } from './details';
import { Empty } from './empty';
import { type Filter, filtered, NO_FILTER } from '../../library/filter';
import { Filters } from './filters';
import { useFolds } from './folds';
import { IconButton } from './icon-button';
import { MathsSwitch } from './maths-switch';
import { problemsLabel } from './problems';
import { RecallStatus } from './recall-status';
import type { Page } from './sidebar';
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
  const change = (part: Partial<Filter>) => setFilter({ ...filter, ...part });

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
  const question = JSON.stringify([query, filter, within?.language]);
  const cursor = useCursor(rows, question, insert, toggle);

  const isHidden = (snippet: Snippet) =>
    hidden.has(snippet.name) && !isRecalled(snippet);
  const note = (snippet: Snippet) =>
    isHidden(snippet)
      ? trans.__('hidden')
      : within || isRecalled(snippet)
        ? snippet.origin.label
        : snippet.languages.join(', ');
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
      <div className="jp-Tabstops-header">
        <h2>{trans.__('Snippets')}</h2>
        {actions.canEdit && (
          <IconButton
            icon={addIcon}
            label={trans.__('New snippet')}
            onClick={() => actions.edit()}
          />
        )}
        {context.hooks.importFiles && (
          <IconButton
            icon={fileUploadIcon}
            label={trans.__('Import snippets from a file')}
            onClick={() => void context.commands.execute(CommandIDs.import)}
          />
        )}
        <IconButton
          icon={downloadIcon}
          label={trans.__('Export the listed snippets for VS Code')}
          disabled={!listed.length}
          onClick={() =>
            actions.export(listed, { here: snippets, filter, hidden })
          }
        />
        <IconButton
          icon={folderIcon}
          label={trans.__('Show the sources')}
          onClick={() => props.onShow('sources')}
        />
        <IconButton
          icon={infoIcon}
          label={trans.__('Why is my snippet not offered here?')}
          onClick={() => props.onShow('why')}
        />
      </div>
      {problems > 0 && (
        <Button
          className="jp-Tabstops-warning"
          onClick={() => props.onShow('problems')}
        >
          {problemsLabel(library.problems)}
        </Button>
      )}
      <SearchBox {...{ cursor, query }} onChange={setQuery} />
      <Filters {...{ context, scope, snippets, filter }} onChange={change} />
      <MathsSwitch commands={context.commands} />
      <div className="jp-Tabstops-count">
        <span role="status">
          {trans._n('%1 snippet', '%1 snippets', listed.length)}
          {query.trim() &&
            found.length > listed.length &&
            `, ${trans._n('%1 cell', '%1 cells', found.length - listed.length)}`}
        </span>
        {hiddenCount > 0 && (
          <label>
            <input
              type="checkbox"
              checked={filter.withHidden}
              onChange={({ target }) => change({ withHidden: target.checked })}
            />
            {trans.__('Show %1 hidden', hiddenCount)}
          </label>
        )}
      </div>
      {recall && <RecallStatus {...{ recall, actions }} />}
      {rows.length ? (
        <Rows
          {...{ cursor, note, query }}
          isDimmed={isHidden}
          onPress={(snippet, event) => actions.drag(snippet, event)}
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
      {cursor.snippet && (
        <Details
          {...{ context, actions }}
          snippet={cursor.snippet}
          isHidden={isHidden(cursor.snippet)}
          language={scope?.language}
        />
      )}
      {rows.length > 0 && !cursor.snippet && (
        <div className="jp-Tabstops-details">
          <p className="jp-Tabstops-hint">
            {trans.__(
              'Click a heading or press Enter to fold or unfold it. Choose a snippet to see it here.'
            )}
          </p>
        </div>
      )}
    </div>
  );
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
