import { analyse } from '../analyse';
import type { ImportItem } from '../analysis';
import { nameDefinedBy } from '../definitions';
import type { Language } from '../language';
import { mask } from '../mask';

/** The code that has run, or will have, when a snippet's own code runs. */
export interface ImportContext {
  readonly language: Language;
  /** The text of the editor, and the snippet's offset in it. */
  readonly code: string;
  readonly position: number;
  /** The cells above. */
  readonly earlier: readonly string[];
}

/**
 * Those of `lines` that the code does not have yet, each once. A function or a class is
 * missing unless its name is defined, and it gets a blank line after it.
 */
export function missingImports(
  lines: readonly string[],
  { language, code, position, earlier }: ImportContext
): string[] {
  const given = new Set<string>();
  const texts = [code];
  const learn = (text: string, at = -1) => {
    for (const { items, within } of analyse(text, language).imports) {
      if (!within || (within.from < at && at <= within.to)) {
        items.flatMap(givenBy).forEach(each => given.add(each));
      }
    }
  };
  const add = (text: string) => {
    texts.push(text);
    learn(text);
  };
  learn(code, position);
  earlier.forEach(add);
  return lines.flatMap(line => {
    const name = nameDefinedBy(line, language);
    if (name) {
      const isDefined = texts.some(
        text => text.includes(name) && analyse(text, language).defined.has(name)
      );
      add(line);
      return isDefined ? [] : `${line.trimEnd()}\n`;
    }
    const wanted = analyse(line, language)
      .imports.flatMap(({ items }) => items)
      .flatMap(givenBy);
    const has = wanted.length
      ? wanted.every(each => given.has(each))
      : texts.some(text => hasLine(text, line.trim(), language));
    add(line);
    return has ? [] : line;
  });
}

/** What an import makes available, spelled alike however its statement spells it. */
function givenBy({ module, member, name }: ImportItem): string[] {
  if (!name) {
    return [`${module}.*`];
  }
  // Python's `import a.b` loads `a.b`, and binds `a`.
  return !member && module.startsWith(`${name}.`)
    ? [module, `${name} as ${name}`]
    : [`${module}${member ? `.${member}` : ''} as ${name}`];
}

/** Whether `line` stands in the code, with nothing but a comment beside it. */
function hasLine(code: string, line: string, language: Language): boolean {
  if (!line || !code.includes(line)) {
    return !line;
  }
  const masked = `\n${mask(code, language)}\n`;
  const alone = /(?<=\n[ \t]*)/y;
  const ending = /[ \t]*\n/y;
  for (let at = code.indexOf(line); at >= 0; at = code.indexOf(line, at + 1)) {
    alone.lastIndex = at + 1;
    ending.lastIndex = at + 1 + line.length;
    if (
      masked.startsWith(mask(line, language), at + 1) &&
      alone.test(masked) &&
      ending.test(masked)
    ) {
      return true;
    }
  }
  return false;
}
