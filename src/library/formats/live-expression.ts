// Parses the expression of a JetBrains variable, such as `concat("a", snakeCase(NAME))`.

/** A string, or the name of a variable or a function. Only a call has `args`. */
export type LiveExpression =
  | { readonly text: string }
  | { readonly name: string; readonly args?: readonly LiveExpression[] };

const TOKEN = /"(?:\\[^]|[^"\\])*"|\w+|\S/g;
const MAX_TOKENS = 2000;

function unescaped(text: string): string {
  return text.replace(/\\([^])/g, (_, mark: string) =>
    mark === 'n' ? '\n' : mark === 't' ? '\t' : mark
  );
}

/** Returns `null` for a text that is not one whole expression. */
export function parseExpression(source: string): LiveExpression | null {
  const tokens: string[] = source.match(TOKEN)?.reverse() ?? [];
  const accept = (mark: string) => tokens.at(-1) === mark && !!tokens.pop();

  function next(): LiveExpression | null {
    const name = tokens.pop() ?? '';
    if (/^"[^]/.test(name)) {
      return { text: unescaped(name.slice(1, -1)) };
    }
    if (!/^\w/.test(name)) {
      return null;
    }
    if (!accept('(')) {
      return { name };
    }
    const args: LiveExpression[] = [];
    while (!accept(')')) {
      const argument = (!args.length || accept(',')) && next();
      if (!argument) {
        return null;
      }
      args.push(argument);
    }
    return { name, args };
  }

  const whole = tokens.length <= MAX_TOKENS ? next() : null;
  return tokens.length ? null : whole;
}
