import { Time } from '@jupyterlab/coreutils';
import React, { useEffect, useState } from 'react';
import {
  type Deleted,
  MOST_DELETED,
  RecentlyDeleted
} from '../../authoring/store/deleted';
import type { SettingsPage } from '../../authoring/page';
import { respelt } from '../../authoring/store/stored';
import { trans } from '../../base/translation';
import { Action } from './controls';
import { linesOf } from '../../authoring/entry-text';

function history({ cause, time }: Deleted): string {
  const when = Time.formatHuman(new Date(time));
  switch (cause) {
    case 'deleted':
      return trans.__('Deleted %1', when);
    case 'overwritten':
      return trans.__('Overwritten %1', when);
    case 'discarded':
      return trans.__('Never saved, and discarded %1', when);
  }
}

/** The section "Recently deleted" of the settings editor. */
export function DeletedList(props: {
  readonly deleted: RecentlyDeleted;
  readonly page: SettingsPage;
}): JSX.Element {
  const { deleted, page } = props;
  const [isOpen, setOpen] = useState(false);
  const [items, setItems] = useState<readonly Deleted[] | null>(null);
  // Another tab's delete reaches us as a change of the stored snippets.
  useEffect(() => {
    let isCurrent = true;
    const read = () =>
      void deleted.list().then(list => isCurrent && setItems(list));
    read();
    RecentlyDeleted.changed.connect(read);
    return () => {
      isCurrent = false;
      RecentlyDeleted.changed.disconnect(read);
    };
  }, [page.stored, isOpen]);

  const row = (item: Deleted) => {
    const { prefix, body } = respelt(item.entry);
    return (
      <li key={item.id}>
        <div className="jp-TabstopsForm-deletedHead">
          <b>{item.name}</b>
          <code>{linesOf(prefix).join(', ')}</code>
          <span className="jp-TabstopsForm-hint">{history(item)}</span>
          <Action
            aria-label={trans.__('Restore “%1”', item.name)}
            onClick={() => void page.restore(item)}
          >
            {trans.__('Restore')}
          </Action>
          <Action
            aria-label={trans.__('Forget “%1”', item.name)}
            onClick={() => void page.forget(item)}
          >
            {trans.__('Forget')}
          </Action>
        </div>
        <pre tabIndex={0}>{linesOf(body).join('\n')}</pre>
      </li>
    );
  };

  return (
    <details
      className="jp-TabstopsForm-deleted"
      onToggle={event => setOpen(event.currentTarget.open)}
    >
      <summary>
        {items?.length
          ? trans.__('Recently deleted (%1)', items.length)
          : trans.__('Recently deleted')}
      </summary>
      <p className="jp-TabstopsForm-hint">
        {deleted.isLasting
          ? trans.__(
              'This browser keeps the last %1 snippets that you delete or overwrite.',
              MOST_DELETED
            )
          : trans.__(
              'This browser refuses to store the list, so it lasts only until this tab is closed or reloaded.'
            )}
      </p>
      {isOpen && !!items?.length && <ul>{items.map(row)}</ul>}
    </details>
  );
}
