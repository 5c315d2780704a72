import { InputGroup, searchIcon } from '@jupyterlab/ui-components';
import React from 'react';
import { trans } from '../../base/translation';
import type { Cursor } from './cursor';

/** A search box whose keys work the list below it. */
export function SearchBox(props: {
  readonly cursor: Cursor;
  readonly query: string;
  readonly label?: string;
  readonly autoFocus?: boolean;
  readonly onChange: (query: string) => void;
}): JSX.Element {
  const { cursor, label = trans.__('Search snippets') } = props;
  const hasRows = cursor.rows.length > 0;
  // JupyterLab's FilterBox hides its input in a shadow tree, from where no ARIA
  // attribute can point at a row.
  return (
    <InputGroup
      className="jp-Tabstops-search"
      type="text"
      role="combobox"
      aria-label={label}
      aria-autocomplete="list"
      aria-haspopup={cursor.isTree ? 'tree' : 'listbox'}
      aria-expanded={hasRows}
      aria-controls={hasRows ? cursor.listId : undefined}
      aria-activedescendant={hasRows ? cursor.rowId(cursor.index) : undefined}
      placeholder={label}
      autoComplete="off"
      autoFocus={props.autoFocus}
      spellCheck={false}
      rightIcon={searchIcon}
      value={props.query}
      onChange={event => props.onChange(event.target.value)}
      onKeyDown={cursor.onKeyDown}
    />
  );
}
