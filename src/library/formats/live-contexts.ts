// Finds the languages of a JetBrains live template.
import { trans } from '../../base/translation';
import { LANGUAGES } from '../../languages/list';
import { isCommonLanguage, languageId } from '../../languages/names';

/** The contexts and groups whose first word is not their language. */
const NAMED: readonly (readonly [RegExp, string])[] = [
  [/^(other|everywhere)$/, 'all'],
  [/^(java_script|ecmascript|js_|react)/, 'javascript'],
  [/^(oc|c_?cpp)(_|$)/, 'cpp'],
  [/^(django|jinja)/, 'html'],
  [/^(jupyter|ipynb|flask)/, 'python']
];

/** Matches a context that is a whole language, and not a part such as `Python_Class`. */
const WHOLE = /^[^_.]+(_code|_script)?$/i;

/** By default no snippet is offered in these parts, so switching them off changes nothing. */
const NOT_CODE = /_(comment|string)$/i;

function languageIn(context: string): string {
  const name = context.toLowerCase();
  return languageId(
    NAMED.find(([pattern]) => pattern.test(name))?.[1] ??
      name.split(/[_./ ]/)[0]
  );
}

/**
 * The template's languages, or `null` if it is switched off in all of them.
 *
 * @param contexts - Whether each context is on. The IDE saves only those that differ
 * from a built-in template's, so if none is on, the group tells the language.
 * @param note - Is told of each context that cannot be honoured.
 */
export function scopeOf(
  contexts: ReadonlyMap<string, boolean>,
  group: string,
  note: (cause: string) => void
): string[] | null {
  const names = [...contexts.keys()];
  const on = names.filter(name => contexts.get(name)).map(languageIn);
  const off = names.filter(name => !contexts.get(name));
  const ofGroup = languageIn(group);
  // Django's templates are for HTML here, but the IDE's `HTML` does not switch them off.
  const isDialect = !on.length && /^(django|jinja|react)/i.test(group);
  const without = off
    .filter(name => WHOLE.test(name))
    .filter(name => !isDialect || name.toLowerCase() === group.toLowerCase())
    .map(languageIn)
    .filter(id => !on.includes(id));
  const wanted = on.length ? on : [isCommonLanguage(ofGroup) ? ofGroup : 'all'];
  if (wanted.includes('all') && !on.length && without.length) {
    return null;
  }
  const scope = (
    wanted.includes('all') && without.length
      ? [...LANGUAGES.map(({ id }) => id), ...on.filter(id => id !== 'all')]
      : wanted
  ).filter(id => !without.includes(id));
  for (const name of off) {
    const isOffered = scope.includes('all') || scope.includes(languageIn(name));
    if (isOffered && !isDialect && !WHOLE.test(name) && !NOT_CODE.test(name)) {
      note(trans.__('it is also offered in the context %1', name));
    }
  }
  return scope.length ? scope : null;
}
