import { analyse } from '../analyse';
import type { ImportItem } from '../analysis';
import type { Language } from '../language';

/** What the name that an import binds stands for. Python's `import a.b` binds `a`. */
export function importedName({ module, member, name }: ImportItem): string {
  if (member) {
    return `${module}.${member}`;
  }
  return name && module.startsWith(`${name}.`) ? name : module;
}

/**
 * The module that a dotted name stands for, by the last of these texts that binds its
 * first part. It is `null` for a variable, and `undefined` if no text binds it.
 */
export function moduleNamed(
  dotted: string,
  texts: readonly string[],
  language: Language
): string | null | undefined {
  const [root, ...rest] = dotted.split('.');
  for (const text of texts.filter(each => each.includes(root)).reverse()) {
    const analysis = analyse(text, language);
    const item = analysis.imports
      .flatMap(({ items }) => items)
      .find(({ name }) => name === root);
    if (item) {
      return [importedName(item), ...rest].join('.');
    }
    if (analysis.defined.has(root)) {
      return null;
    }
  }
  return undefined;
}
