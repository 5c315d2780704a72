// Compares an entry as it was opened with what the settings file holds now.
import { trans } from '../../base/translation';
import { type Entry, respelt, same, type Stored } from './stored';

/** The entry that a save or a delete started from. */
export interface Opened extends Stored {
  /** The names that were in use then. None of those is this entry under a new name. */
  readonly others?: ReadonlySet<string>;
}

/** Nothing was written, because the entry is no longer what the action started from. */
export class Conflict extends Error {
  /** @param present - The entry as it is stored now, unless it is gone. */
  constructor(
    readonly original: Stored,
    readonly present: Stored | undefined
  ) {
    super(
      !present
        ? trans.__('“%1” has been deleted elsewhere.', original.name)
        : present.name === original.name
          ? trans.__('“%1” has been changed elsewhere.', original.name)
          : trans.__(
              '“%1” has been renamed to “%2” elsewhere.',
              original.name,
              present.name
            )
    );
  }
}

/**
 * Finds what has become of an entry. Entries have no ids, so a renamed one is known by
 * its likeness. That is a guess, which the user must confirm before anything is written.
 */
export function locate(
  { name, path, entry, others }: Opened,
  own: readonly Stored[]
): Stored | undefined {
  const namesake =
    own.find(other => same(other.path, path)) ??
    own.find(other => other.name === name);
  if (namesake || !path) {
    return namesake;
  }
  const fresh = own.filter(other => !others?.has(other.name));
  const old = respelt(entry);
  const sharing = (key: string) =>
    fresh.find(other => old[key] && same(respelt(other.entry)[key], old[key]));
  return (
    fresh.find(other => same(other.entry, entry)) ??
    sharing('body') ??
    sharing('prefix')
  );
}

export function differingKeys(a: Entry, b: Entry): string[] {
  return Object.keys({ ...a, ...b }).filter(key => !same(a[key], b[key]));
}

/** Whether an edit and a change from elsewhere give one key two different new values. */
export function clashes(
  original: Stored,
  edited: Entry,
  present: Stored
): boolean {
  const [old, mine, theirs] = [original.entry, edited, present.entry].map(
    respelt
  );
  return differingKeys(old, mine).some(
    key => !same(theirs[key], old[key]) && !same(theirs[key], mine[key])
  );
}

/** The present entry, with each key that the edit has changed. */
export function merged(
  original: Stored,
  edited: Entry,
  present: Stored
): Entry {
  const mine = respelt(edited);
  const values = new Map(Object.entries(respelt(present.entry)));
  for (const key of differingKeys(respelt(original.entry), mine)) {
    values.set(key, mine[key]);
  }
  return Object.fromEntries(
    [...values].filter(([, value]) => value !== undefined)
  );
}
