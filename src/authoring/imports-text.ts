// The form's text box for imports belongs to no one language, so this goes by layout.

const DEFINES =
  /^(?:@|(?:async +def|def|class|function|(?:mutable +)?struct) |[\w.]+ *(?:<-|=) *(?:function|lambda|\\)(?!\w)|[\w!]+\(.*\) *=(?!=))/;
const HEAD = /^(?!@)[^\s)]/m;
const NOT_CODE =
  /("""|''')[^]*?(?:\1|($))|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;

/** Whether this line still belongs to the definition before it. */
function continues(definition: string, line: string): boolean {
  // A string that is still open counts as an open bracket.
  const code = definition.replace(NOT_CODE, (_, _quote, open?: string) =>
    open === undefined ? ' ' : '('
  );
  return (
    /^(?:$|[\s#{]|end\b)/.test(line) ||
    !HEAD.test(code) ||
    code.split(/[([{]/).length > code.split(/[)\]}]/).length
  );
}

/** The items of `imports` in a text. Each line is one, but a function or a class stays whole. */
export function importsOf(text: string): string[] {
  const items: string[] = [];
  for (const line of text.split('\n')) {
    const last = items.at(-1) ?? '';
    if (DEFINES.test(last) && continues(last, line)) {
      items[items.length - 1] += `\n${line}`;
    } else if (line.trim()) {
      items.push(line);
    }
  }
  return items.map(item => item.replace(/\n\s*$/, ''));
}
