// Whether a snippet will be offered, and how. The form warns of it before a save,
// and says it afterwards.
import { LANGUAGES } from '../languages/list';
import { isCommonLanguage, languageId } from '../languages/names';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { refusalsAnywhere } from '../offers/rule';
import { trans } from '../base/translation';
import { snippetOf } from './destination';
import { type Draft, finished } from './draft';
import type { Edit } from './edit';

interface AvailabilityWarning {
  readonly message: string;
  readonly fix?: { readonly label: string; readonly change: Partial<Draft> };
  readonly at?: keyof Draft;
}

interface AvailabilityContext {
  readonly library: Library;
  isInstalledLanguage(id: string): boolean;
}

function isKnown(name: string, facts: AvailabilityContext): boolean {
  return isCommonLanguage(name) || facts.isInstalledLanguage(languageId(name));
}

/** Whether one letter is missing, extra or wrong, or two have changed places. */
function isMistyped(typed: string, word: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) {
    at++;
  }
  const [a, b] = [typed.slice(at), word.slice(at)];
  return (
    a.slice(1) === b ||
    a === b.slice(1) ||
    a.slice(1) === b.slice(1) ||
    a[1] + a[0] + a.slice(2) === b
  );
}

/** The language of the package with this name, or the one that is spelt most like it. */
function languageMeant(name: string, library: Library): string | undefined {
  const typed = name.toLowerCase();
  const spelt = (fits: (word: string) => boolean) =>
    LANGUAGES.find(({ id, spellings }) => [id, ...spellings].some(fits))?.id;
  return (
    library
      .all(undefined, { disabled: true })
      .find(({ packages }) =>
        packages?.some(each => each.toLowerCase() === typed)
      )?.languages[0] ??
    spelt(word => word.startsWith(typed)) ??
    spelt(word => word.length > 3 && isMistyped(typed, word))
  );
}

function languageWarnings(
  { draft }: Edit,
  facts: AvailabilityContext
): AvailabilityWarning[] {
  const names = finished(draft.scope);
  const unknown = names.filter(name => !isKnown(name, facts));
  return unknown.map(name => {
    const message =
      unknown.length === names.length
        ? trans.__(
            '“%1” is not a known language, so the snippet will not be offered anywhere.',
            name
          )
        : trans.__('“%1” is not a known language.', name);
    const meant = languageMeant(name, facts.library);
    if (!meant) {
      return { message, at: 'scope' };
    }
    const scope = finished(names.map(each => (each === name ? meant : each)));
    const label = trans.__('Use “%1”', meant);
    return { message, fix: { label, change: { scope: [...scope, ''] } } };
  });
}

function hiddenWarnings(
  edit: Edit,
  { library }: AvailabilityContext
): AvailabilityWarning[] {
  const { original, destination } = edit;
  const name = (destination && snippetOf(edit)?.name) ?? edit.name;
  // A hidden snippet of the user's stays hidden when it is renamed.
  const staysHidden = original?.path && library.isDisabled(original.name);
  const message = staysHidden
    ? trans.__(
        'This snippet is hidden, so it will not be offered. In the Snippets panel, tick “Show hidden” and press “Show again”.'
      )
    : library.isDisabled(name) &&
      trans.__(
        'Snippets named “%1” are hidden, so this one will not be offered. Choose another name, or take it out of the setting "disabled".',
        name
      );
  return message ? [{ message, at: staysHidden ? undefined : 'name' }] : [];
}

/** A file's prefix keeps a space at its end. The form drops it, if prefixes are edited. */
function spaceWarnings(edit: Edit): AvailabilityWarning[] {
  const endsInSpace = (word: unknown): word is string =>
    typeof word === 'string' && /\S\s+$/.test(word);
  const kept = [edit.entry.prefix].flat().filter(endsInSpace);
  const dropped = [edit.original?.entry.prefix, edit.draft.prefix]
    .flat()
    .filter(endsInSpace)
    .filter(
      word =>
        !kept.includes(word) &&
        finished(edit.draft.prefix).includes(word.trim())
    );
  const fix = {
    label: trans.__('Remove the space'),
    change: { prefix: [...finished(edit.draft.prefix), ''] }
  };
  return [
    // A snippet that expands as it is typed may be meant to wait for a space.
    ...(edit.draft.auto ? [] : kept).map(word => ({
      message: trans.__(
        'The prefix “%1” ends with a space, which is part of it.',
        word
      ),
      fix
    })),
    ...[...new Set(dropped)].map(word => ({
      message: trans.__(
        'The space at the end of “%1” is left out, so the prefix will be “%2”.',
        word,
        word.trim()
      )
    }))
  ];
}

/** What would keep the snippet from being offered as its author expects. */
export function availabilityWarnings(
  edit: Edit,
  facts: AvailabilityContext
): AvailabilityWarning[] {
  // A section has the notebook's language, and its name as its prefix.
  return [
    ...hiddenWarnings(edit, facts),
    ...(edit.destination
      ? []
      : [...languageWarnings(edit, facts), ...spaceWarnings(edit)])
  ];
}

/** Tells how to get a stored snippet, or else why it is not offered. */
export function howToUse(snippet: Snippet, facts: AvailabilityContext): string {
  const { name, languages, postfix, auto, match, when, include, exclude } =
    snippet;
  const [prefix = ''] = snippet.prefixes;
  const refusals = refusalsAnywhere(
    { snippet, trigger: snippet, prefix },
    facts.library
  );
  if (refusals.includes('hidden')) {
    return trans.__('It is not offered, since “%1” is hidden.', name);
  }
  if (languages.length && !languages.some(id => isKnown(id, facts))) {
    return trans.__(
      'It is not offered, since “%1” is not a known language.',
      languages[0]
    );
  }
  if (refusals.includes('no prefix')) {
    return trans.__('You will find it in the Snippets panel.');
  }
  const how = postfix
    ? postfix === true
      ? trans.__('Type “.%1” after an expression and press Tab.', prefix)
      : trans.__(
          'Type “.%1” after a variable of the type %2 and press Tab.',
          prefix,
          [postfix].flat().join(', ')
        )
    : auto
      ? trans.__('It expands as you type “%1”.', prefix)
      : trans.__('Type “%1” and press Tab to use it.', prefix);
  const isLimited = [match, when, include, exclude].some(key => key?.length);
  return [
    how,
    languages.length && trans.__('It is only for %1.', languages.join(', ')),
    isLimited &&
      trans.__('It is offered only where its options under “More” allow.')
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the form says once it has saved a snippet in the settings. */
export function savedNews(edit: Edit, facts: AvailabilityContext): string {
  const snippet = snippetOf(edit);
  const saved = trans.__('Saved.');
  return snippet
    ? `${saved} ${howToUse({ ...snippet, name: edit.name }, facts)}`
    : saved;
}
