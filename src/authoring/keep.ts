// Saves captured code as a snippet, with all that fitting proposes.
import type { Report } from '../kernel/report';
import type { Library } from '../library/library';
import type { Captured } from './captured';
import { BodyText } from './fit/body-text';
import { fitBody } from './fit/fit';
import { prefixFor, titleOf } from './fit/naming';
import type { Added, Store } from './store/store';
import { type Entry, same } from './store/stored';
import { trans } from '../base/translation';

export interface Kept {
  readonly name: string;
  readonly entry: Entry;
  /** It is absent if the user had this snippet already. */
  readonly undo?: Added['undo'];
}

export async function keep(
  { body, keys, source, heading }: Captured,
  { store, library }: { store: Store; library: Library },
  report?: Report
): Promise<Kept> {
  const fitted = fitBody(body, { ...source, report });
  const title =
    titleOf(new BodyText(body).text, source.language, heading) ||
    trans.__('Snippet');
  const entry = {
    prefix: prefixFor(title, library),
    ...keys,
    ...fitted,
    body: fitted.body.split('\n')
  } as Entry;
  let twin: Kept | undefined;
  const { names, undo } = await store.addAll(own => {
    twin = own.find(other =>
      ['body', 'imports', 'scope'].every(key =>
        same(other.entry[key], entry[key])
      )
    );
    return twin ? [] : [{ name: title, entry }];
  });
  return twin ?? { name: names[0], entry, undo };
}
