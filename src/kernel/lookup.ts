// Finds in a report what a piece of code stands for.
import { analyse } from '../languages/analyse';
import { languageOf } from '../languages/list';
import type { Report, Variable } from './report';
import { nameIn, unquoted } from './spelling';

/**
 * The variable that this code names, or the frame that it takes out of one, as do
 * `dfs["areas"]`, `parts[-1]` and R's `dfs$areas`.
 */
export function variableAt(
  { variables }: Pick<Report, 'variables'>,
  written: string,
  language: string
): Variable | undefined {
  const code = written.trim();
  const named = variables.get(nameIn(code));
  const chain = named
    ? undefined
    : analyse(code, languageOf(language)).chains.find(
        ({ from, to }) => from === 0 && to === code.length
      );
  if (!chain) {
    return named;
  }
  let found = variables.get(nameIn(code.slice(0, chain.root.to)));
  for (const step of chain.steps) {
    const text = code.slice(step.from, step.to);
    const brackets = language === 'r' ? /^\[\[(.*)\]\]$/s : /^\[(.*)\]$/s;
    const inner = brackets.exec(text)?.[1].trim() ?? '';
    const key =
      step.kind === 'member' && language === 'r'
        ? nameIn(step.name)
        : /^-?\d+L?$/.test(inner)
          ? parseInt(inner)
          : unquoted(inner);
    found = key === null ? undefined : found?.items?.get(key);
  }
  return found;
}
