import { ChangeSet, Text } from '@codemirror/state';
import { languageIds } from '../languages/names';
import { CHOICE_KINDS } from '../library/choices';
import { KEY_NAMES, type KeyName } from '../library/keys';
import type { Library } from '../library/library';
import { type BodyFault, inspect, type Mark } from '../template/inspect';
import { parse } from '../template/parse';
import { preview } from '../template/preview';
import { isKnownVariable } from '../template/variables';
import type { Store } from './store/store';
import { type Entry, freeName, nameInUse, readStored } from './store/stored';
import { trans } from '../base/translation';
import { availabilityWarnings } from './availability';
import { sectionNotes, sectionRefusal } from './destination';
import { type Draft, finished } from './draft';
import type { Edit } from './edit';
import { REMOVED, secretsIn } from './secrets';
import { MAX_BODY, type Suggestion } from './suggestions/suggestions';

/** A button's label, and the change that it makes or the suggestion that it takes. */
export type Fix = { readonly label: string } & (
  { readonly change: Partial<Draft> } | { readonly suggestion: Suggestion }
);

export interface Warning {
  readonly message: string;
  readonly fix?: Fix;
  /** The control in which it is mended. */
  readonly at?: keyof Draft;
  /**
   * Marks a part that is not filled in yet. It is shown only once the user tries
   * to save.
   */
  readonly missing?: boolean;
}

export interface WarningContext {
  readonly store: Store;
  readonly library: Library;
  /** The names of the variables that other extensions have added. */
  variables(): readonly string[];
  isInstalledLanguage(id: string): boolean;
}

/** At most this many are listed, so that the buttons stay in sight. */
const MOST = 5;

/** Words that stand for a secret, such as `your_api_key`. */
const STAND_IN = /^[a-z_ <-]*(?:password|token|key|secret)[a-z_ >-]*$/i;

export function isUnknown(mark: Mark, { variables }: WarningContext): boolean {
  const { name } = mark;
  return !!name && !isKnownVariable(name) && !variables().includes(name);
}

/** The first key whose value is faulty by itself. */
function faultyKey(entry: Entry): KeyName | undefined {
  return KEY_NAMES.find(
    key =>
      key in entry &&
      readStored({ name: key, entry: { body: 'x', [key]: entry[key] } })
        .problems.length
  );
}

/** What keeps a snippet from being saved. */
export function obstacles(edit: Edit, { library }: WarningContext): Warning[] {
  const { name, entry, draft, destination, others } = edit;
  const found: Warning[] = [];
  if (!name) {
    const message = trans.__('Give the snippet a prefix or a name.');
    found.push({ message, at: 'prefix', missing: true });
  } else if (
    !destination &&
    !edit.saving &&
    others.some(other => other.path && other.name === name)
  ) {
    const free = freeName(name, others);
    found.push({
      message: nameInUse(name, library.isDisabled(name)),
      fix: { label: trans.__('Name it “%1”', free), change: { name: free } },
      at: 'name'
    });
  }
  if (!draft.body) {
    const message = trans.__('Write the body: the text that is inserted.');
    found.push({ message, at: 'body', missing: true });
  } else {
    const shown = name || trans.__('This snippet');
    for (const { message } of readStored({ name: shown, entry }).problems) {
      found.push({ message, at: faultyKey(entry) });
    }
    const refusal = destination && sectionRefusal(edit, destination, library);
    if (refusal) {
      const named = draft.name.trim() ? 'name' : 'prefix';
      const at = refusal.isOfName ? named : undefined;
      found.push({ message: refusal.message, at });
    }
  }
  return found;
}

/** Tells of the first secret in the body. */
function secretWarnings({ draft, suggestions }: Edit): Warning[] {
  const body = draft.body.slice(0, MAX_BODY);
  const { text } = preview(parse(body, draft.format));
  // A preview shows a variable as its name.
  const names = inspect(body, draft.format).marks.map(({ name }) => name);
  const secret = secretsIn(text).find(({ from, to }) => {
    const value = text.slice(from, to);
    return !(
      value.includes(REMOVED) ||
      names.includes(value) ||
      STAND_IN.test(value)
    );
  });
  if (!secret) {
    return [];
  }
  const message = trans.__(
    'Line %1 seems to hold a password or another secret, which would be saved.',
    text.slice(0, secret.from).split('\n').length
  );
  const suggestion = suggestions?.list.find(
    each => each.kind === 'secret' && !suggestions.isTaken(each)
  );
  const label = trans.__('Make it an empty field');
  return [{ message, fix: suggestion && { label, suggestion } }];
}

function withEscapes(body: string, spans: readonly { from: number }[]): string {
  return ChangeSet.of(
    spans.map(({ from }) => ({ from, insert: '\\' })),
    body.length
  )
    .apply(Text.of(body.split('\n')))
    .toString();
}

function faultWarning(fault: BodyFault, draft: Draft): Warning {
  const { body, format } = draft;
  const line = body.slice(0, fault.from).split('\n').length;
  const start = body.slice(fault.from, Math.min(fault.to, fault.from + 30));
  const detail = fault.detail ?? '';
  const message = {
    unclosed: trans.__('Line %1: “%2” has no closing “}”.', line, start),
    choice: trans.__(
      'Line %1: choices are written like %2.',
      line,
      '${1|one,two|}'
    ),
    transform: trans.__(
      'Line %1: a transform is written like %2.',
      line,
      '${1/find/replace/}'
    ),
    regex: trans.__('Line %1: Invalid regular expression: %2.', line, detail),
    limit: detail
  }[fault.kind];
  if (fault.kind === 'limit' || fault.kind === 'regex' || format !== 'lsp') {
    return { message };
  }
  const change = { body: withEscapes(body, [fault]) };
  return { message, fix: { label: trans.__('Keep as text'), change } };
}

function bodyWarnings(draft: Draft, context: WarningContext): Warning[] {
  const { marks, faults } = inspect(draft.body, draft.format);
  const unknown = marks.filter(mark => isUnknown(mark, context));
  const names = [...new Set(unknown.map(mark => `“$${mark.name}”`))];
  const found = faults.slice(0, MOST).map(fault => faultWarning(fault, draft));
  if (names.length) {
    found.push({
      message: trans._n(
        '%2 is not a known variable, so it becomes a field, without its “$”.',
        '%2 are not known variables, so they become fields, without their “$”.',
        names.length,
        names.slice(0, MOST).join(', ') + (names.length > MOST ? '…' : '')
      ),
      fix: {
        label: trans.__('Keep as text'),
        change: { body: withEscapes(draft.body, unknown) }
      }
    });
  }
  if (draft.cells && draft.body.includes('(attachment:')) {
    found.push({
      message: trans.__(
        'A picture that is attached to a cell is not saved with the snippet. Link to a file instead.'
      )
    });
  }
  for (const [field, { kind, text }] of Object.entries(draft.choices)) {
    if (!marks.some(mark => String(mark.index) === field)) {
      found.push({
        message: trans.__(
          'Field %1 has choices under “More”, but is not in the body.',
          field
        ),
        at: 'choices'
      });
    } else if (!text.trim()) {
      found.push({
        message: trans.__(
          'Field %1 offers nothing until “%2” is filled in.',
          field,
          CHOICE_KINDS[kind].control(field).text.label
        ),
        at: 'choices'
      });
    }
  }
  return found;
}

function prefixWarnings(edit: Edit, { library }: WarningContext): Warning[] {
  const { draft, original } = edit;
  const languages = languageIds(finished(draft.scope));
  const rivals = (prefix: string) =>
    library
      .all()
      .filter(
        other =>
          other.prefixes.includes(prefix) &&
          !other.postfix === !draft.postfix &&
          (other.origin.kind !== 'settings' ||
            ![original?.name, edit.name].includes(other.name)) &&
          (!languages.length ||
            !other.languages.length ||
            other.languages.some(id => languages.includes(id)))
      );
  return finished(draft.prefix).flatMap(prefix =>
    rivals(prefix)
      .slice(0, 1)
      .map(({ name, origin }) => ({
        message: trans.__(
          '“%1” is also the prefix of “%2” (%3). Tab will offer both.',
          prefix,
          name,
          origin.label
        )
      }))
  );
}

/** Warns of likely mistakes. None of them prevents saving. */
export function warnings(edit: Edit, context: WarningContext): Warning[] {
  return [
    ...secretWarnings(edit),
    ...availabilityWarnings(edit, context),
    ...bodyWarnings(edit.draft, context),
    ...(edit.destination
      ? sectionNotes(edit, edit.destination).map(message => ({ message }))
      : prefixWarnings(edit, context))
  ];
}
