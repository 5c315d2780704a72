import {
  closeIcon,
  filterDotIcon,
  filterIcon
} from '@jupyterlab/ui-components';
import React from 'react';
import type { Scope, Snippet } from '../../library/snippet';
import type { BrowseContext } from '../browse/context';
import { languageName } from '../../completion/preview/colours';
import { trans } from '../../base/translation';
import {
  facetsOf,
  type Filter,
  NO_FILTER,
  rangesOf
} from '../../library/filter';
import { IconButton, MenuButton } from './icon-button';
import type { MenuGroups, MenuRow } from './menu';

/** A menu lists at most this many values. More are split over submenus. */
const PER_MENU = 25;

interface FilterProps {
  readonly scope: Scope | undefined;
  readonly filter: Filter;
  readonly onChange: (filter: Filter) => void;
}

/** A few words for each filter that is on. */
function namesOf({ scope, filter }: FilterProps): string[] {
  const { allLanguages, originLabel, tag, withHidden } = filter;
  return [
    scope && allLanguages ? trans.__('all languages') : '',
    originLabel && trans.__('from %1', originLabel),
    tag && trans.__('tagged %1', tag),
    withHidden ? trans.__('with hidden') : ''
  ].filter(Boolean);
}

function facetMenu(
  any: string,
  values: readonly string[],
  chosen: string,
  choose: (value: string) => void
): MenuGroups {
  const row = (value: string): MenuRow => ({
    label: value || any,
    isTicked: value === chosen,
    run: () => choose(value)
  });
  const rows = (some: readonly string[]): MenuRow[] =>
    some.length > PER_MENU
      ? rangesOf(some, PER_MENU).map(range => ({
          label: `${range[0].slice(0, 20)} – ${range.at(-1)?.slice(0, 20)}`,
          submenu: [rows(range)]
        }))
      : some.map(row);
  // The chosen value stays listed even if no snippet has it, because it still filters.
  const isMissing = !!chosen && !values.includes(chosen);
  return [[row('')], [isMissing && row(chosen), ...rows(values)]];
}

/** The one control that narrows the panel to a language, a source and a tag. */
export function FilterButton(
  props: FilterProps & {
    readonly context: BrowseContext;
    readonly snippets: readonly Snippet[];
    readonly hiddenCount: number;
  }
): JSX.Element {
  const { context, scope, filter, hiddenCount, onChange } = props;
  const isOn = namesOf(props).length > 0;
  const change = (part: Partial<Filter>) => onChange({ ...filter, ...part });
  const menu = (): MenuGroups => {
    const { origins, tags } = facetsOf(props.snippets);
    return [
      [
        !!scope && {
          label: trans.__(
            'This Editor (%1)',
            languageName(context.languages, scope.language)
          ),
          isTicked: !filter.allLanguages,
          run: () => change({ allLanguages: false })
        },
        {
          label: trans.__('All Languages'),
          isTicked: !scope || filter.allLanguages,
          isDisabled: !scope,
          run: () => change({ allLanguages: true })
        }
      ],
      [
        {
          label: trans.__('Source'),
          submenu: facetMenu(
            trans.__('All Sources'),
            origins,
            filter.originLabel,
            originLabel => change({ originLabel })
          )
        },
        {
          label: trans.__('Tag'),
          submenu: facetMenu(trans.__('All Tags'), tags, filter.tag, tag =>
            change({ tag })
          )
        },
        {
          label: trans.__('Show Hidden (%1)', hiddenCount),
          isTicked: filter.withHidden,
          isDisabled: !hiddenCount && !filter.withHidden,
          run: () => change({ withHidden: !filter.withHidden })
        }
      ],
      [
        {
          label: trans.__('Clear Filters'),
          isDisabled: !isOn,
          run: () => onChange(NO_FILTER)
        }
      ]
    ];
  };
  return (
    <MenuButton
      icon={isOn ? filterDotIcon : filterIcon}
      label={trans.__('Filter by language, source or tag')}
      menu={menu}
    />
  );
}

/**
 * Says how much is listed, and which filters are on. With no search and no filter it
 * takes no room, and only a screen reader reads it.
 */
export function Tally(
  props: FilterProps & {
    readonly snippets: number;
    readonly cells: number;
    readonly isSearching: boolean;
  }
): JSX.Element {
  const { snippets, cells } = props;
  const filters = namesOf(props);
  const parts = [
    trans._n('%1 snippet', '%1 snippets', snippets),
    ...(cells ? [trans._n('%1 cell', '%1 cells', cells)] : []),
    ...filters
  ];
  const isFiltered = filters.length > 0;
  return (
    <div
      className={
        isFiltered || props.isSearching
          ? 'jp-Tabstops-count'
          : 'jp-Tabstops-unseen'
      }
      data-filtered={isFiltered || undefined}
    >
      <span role="status">{parts.join(', ')}</span>
      {isFiltered && (
        <IconButton
          icon={closeIcon}
          label={trans.__('Clear the filters')}
          onClick={() => props.onChange(NO_FILTER)}
        />
      )}
    </div>
  );
}
