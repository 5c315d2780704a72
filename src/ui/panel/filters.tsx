import { HTMLSelect } from '@jupyterlab/ui-components';
import React, { useMemo } from 'react';
import type { Scope, Snippet } from '../../library/snippet';
import type { BrowseContext } from '../browse/context';
import { languageName } from '../../completion/preview/colours';
import { trans } from '../../base/translation';
import { facetsOf, type Filter } from '../../library/filter';

function Facet(props: {
  readonly label: string;
  readonly any: string;
  readonly values: readonly string[];
  readonly value: string;
  readonly onChange: (value: string) => void;
}): JSX.Element {
  const { any, values, value } = props;
  // The chosen value stays listed even if no snippet has it, because it still
  // filters.
  const options = useMemo(
    () =>
      [...new Set(['', ...values, value])].map(each => (
        <option key={each} value={each}>
          {each || any}
        </option>
      )),
    [any, values, value]
  );
  return (
    <HTMLSelect
      aria-label={props.label}
      title={props.label}
      value={value}
      onChange={event => props.onChange(event.target.value)}
    >
      {options}
    </HTMLSelect>
  );
}

/** The lists that narrow the panel to a language, an origin and a tag. */
export function Filters(props: {
  readonly context: BrowseContext;
  readonly scope: Scope | undefined;
  readonly snippets: readonly Snippet[];
  readonly filter: Filter;
  readonly onChange: (change: Partial<Filter>) => void;
}): JSX.Element {
  const { scope, snippets, filter, onChange } = props;
  const { languages } = props.context;
  const { origins, tags } = useMemo(() => facetsOf(snippets), [snippets]);
  return (
    <div className="jp-Tabstops-filters">
      <HTMLSelect
        aria-label={trans.__('Language')}
        title={trans.__('Language')}
        value={scope && !filter.allLanguages ? 'editor' : 'all'}
        onChange={({ target }) =>
          onChange({ allLanguages: target.value === 'all' })
        }
      >
        {scope && (
          <option value="editor">
            {trans.__(
              'This editor (%1)',
              languageName(languages, scope.language)
            )}
          </option>
        )}
        <option value="all">{trans.__('All languages')}</option>
      </HTMLSelect>
      <Facet
        label={trans.__('Source')}
        any={trans.__('All sources')}
        values={origins}
        value={filter.originLabel}
        onChange={originLabel => onChange({ originLabel })}
      />
      <Facet
        label={trans.__('Tag')}
        any={trans.__('All tags')}
        values={tags}
        value={filter.tag}
        onChange={tag => onChange({ tag })}
      />
    </div>
  );
}
