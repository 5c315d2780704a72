// Converts the text of a JetBrains live template to the `lsp` syntax.
import { escapeText } from '../../template/escape';

/** The attributes of a `<variable>` element. */
type LiveVariable = Readonly<Partial<Record<string, string>>>;

const MARKER = /\$(\w*)\$|[\\$}]/g;
const STRING = /"((?:\\.|[^"\\])*)"/g;
const ONE_STRING = new RegExp(`^${STRING.source}$`);

const PREDEFINED = new Map([
  ['', '\\$'],
  ['END', '${0}'],
  ['SELECTION', '${TM_SELECTED_TEXT}']
]);

/** The functions for which we have a variable. No other one is evaluated. */
const FUNCTIONS = new Map([
  ['clipboard()', '${CLIPBOARD}'],
  ['date()', '${CURRENT_YEAR}-${CURRENT_MONTH}-${CURRENT_DATE}'],
  ['time()', '${CURRENT_HOUR}:${CURRENT_MINUTE}'],
  ['fileName()', '${TM_FILENAME}'],
  ['fileNameWithoutExtension()', '${TM_FILENAME_BASE}'],
  ['lineNumber()', '${TM_LINE_NUMBER}']
]);

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (_, mark: string) =>
    mark === 'n' ? '\n' : mark === 't' ? '\t' : mark
  );
}

/**
 * Converts a variable's expression to the default or the choices that follow a
 * field's number. Returns `undefined` for an expression that we do not
 * understand.
 */
function contentOf(
  expression: string,
  numbers: ReadonlyMap<string, number>
): string | undefined {
  if (/^enum\s*\(/.test(expression)) {
    const choices = [...expression.matchAll(STRING)]
      .map(([, text]) => unescaped(text).replace(/[\\,|]/g, '\\$&'))
      .filter(Boolean);
    return choices.length ? `|${choices.join(',')}|` : undefined;
  }
  const quoted = ONE_STRING.exec(expression)?.[1];
  const other = numbers.get(expression);
  const start = quoted
    ? escapeText(unescaped(quoted))
    : other
      ? `\${${other}}`
      : (FUNCTIONS.get(expression) ??
        (expression === 'SELECTION' ? PREDEFINED.get(expression) : undefined));
  return start && `:${start}`;
}

/** Fields are visited in the order of the variables, and undeclared ones last. */
export function liveTemplateToLsp(
  text: string,
  variables: readonly LiveVariable[]
): string {
  const declared = new Map(variables.map(each => [each.name, each]));
  const used = new Set([...text.matchAll(MARKER)].map(([, name]) => name));
  const names = [...new Set([...declared.keys(), ...used])].filter(
    (name): name is string => !!name && used.has(name) && !PREDEFINED.has(name)
  );
  const numbers = new Map(names.map((name, at) => [name, at + 1]));
  const written = new Set<string>();
  return text.replace(MARKER, (found, name?: string) => {
    const number = name && numbers.get(name);
    if (!number) {
      return (name !== undefined && PREDEFINED.get(name)) || escapeText(found);
    }
    const {
      expression = '',
      defaultValue = '',
      alwaysStopAt
    } = declared.get(name) ?? {};
    const copied = numbers.get(expression.trim());
    if (copied && alwaysStopAt === 'false') {
      return `\${${copied}}`;
    }
    const content = written.has(name)
      ? ''
      : (contentOf(expression.trim(), numbers) ??
        contentOf(defaultValue.trim(), numbers));
    written.add(name);
    return `\${${number}${content ?? ''}}`;
  });
}
