import type { ImportItem } from '../analysis';
import { labelOf } from '../scanner/chains';
import type { Grammar, Notes } from '../scanner/grammar';
import { type CodeToken, isList, partsOf, spanOf } from '../scanner/tokens';

const LOADERS = ['library', 'require', 'p_load'];
/** The packages that `library(tidyverse)` attaches. */
const TIDYVERSE = 'dplyr forcats ggplot2 purrr readr stringr tibble tidyr';
const PIPES = ['|>', '%>%', '%<>%', '%T>%'];
const MEMBER_SIGNS = ['$', '@'];

export const rGrammar: Grammar = {
  // A package's name and its function, as in `stats::sd`, are one token.
  name: /`[^`\n]+`|[\p{L}.][\p{L}\p{M}\p{N}_.]*(?::::?[\p{L}\p{N}_.]+)?/uy,
  operator: /%[^%\n]*%|<<?-|->>/y,
  memberSigns: MEMBER_SIGNS,
  hasSpacedCalls: true,
  awaitsBody: tokens =>
    tokens.at(-1)?.text === '(' && isFunction(tokens.at(-2)),
  // The layers that are added to a plot get its data, just as through a pipe.
  isPipe: (operator, steps) =>
    PIPES.includes(operator) ||
    (operator === '+' &&
      steps.some(step => step.kind === 'call' && step.name === 'ggplot')),
  read(tokens, parent, notes) {
    tokens.forEach((token, index) => {
      const list = tokens[index + 1]?.text === '(' && tokens[index + 1];
      if (list && isFunction(token)) {
        const body = tokens[index + 2];
        const { to } = body?.text === '{' ? body : spanOf(tokens);
        notes.scopes.push({ from: list.from, to, runsLater: !isList(parent) });
        for (const [name] of partsOf(list)) {
          notes.bindings.set(name, { binding: 'parameter' });
        }
      } else if (list && token.text === 'for') {
        notes.bindings.set(list.children[0], {
          binding: 'loop',
          since: list.to
        });
      } else if (
        token.kind === 'name' &&
        !MEMBER_SIGNS.includes(tokens[index - 1]?.text)
      ) {
        readName(tokens, index, parent, notes);
      }
    });
  }
};

function isFunction(token?: CodeToken): boolean {
  return token?.text === 'function' || token?.text === '\\';
}

function readName(
  tokens: readonly CodeToken[],
  index: number,
  parent: CodeToken,
  { bindings, imports, skipped }: Notes
): void {
  const [before, name, next] = [-1, 0, 1].map(step => tokens[index + step]);
  const items = next?.text === '(' && importedBy(name, next);
  if (items) {
    skipped.add(name).add(next);
    imports.push({ from: name.from, to: next.to, items });
  } else if (
    name.text.includes('::') ||
    name.text.replaceAll('.', '') === '' ||
    // This is the `L` of `5L`.
    (before?.kind === 'number' && before.to === name.from)
  ) {
    skipped.add(name);
  } else if (
    ['<-', '<<-'].includes(next?.text) ||
    (next?.text === '=' && !isList(parent))
  ) {
    const value = spanOf(tokens, index + 2);
    bindings.set(name, {
      binding: isFunction(tokens[index + 2]) ? 'function' : 'assignment',
      value,
      since: value.to,
      isOuter: next.text === '<<-'
    });
  } else if (['->', '->>'].includes(before?.text) && index > 1 && !next) {
    bindings.set(name, {
      binding: 'assignment',
      value: spanOf([tokens[0], tokens[index - 2]]),
      isOuter: before.text === '->>'
    });
  }
}

/** What a call imports, also within `suppressMessages`, or `null` if it is no import. */
function importedBy(callee: CodeToken, list: CodeToken): ImportItem[] | null {
  const loader = callee.text.slice(callee.text.lastIndexOf(':') + 1);
  if (loader.startsWith('suppress')) {
    const [inner, innerList] = list.children;
    return innerList?.text === '(' ? importedBy(inner, innerList) : null;
  }
  if (!LOADERS.includes(loader)) {
    return null;
  }
  return partsOf(list)
    .map(part => (labelOf(part)?.text === 'package' ? part.slice(2) : part))
    .filter(part => part.length === 1)
    .slice(0, loader === 'p_load' ? undefined : 1)
    .flatMap(([{ text }]) => {
      const name = text.replace(/["'`]/g, '');
      const attached = name === 'tidyverse' ? TIDYVERSE.split(' ') : [];
      const line = `library(${name})`;
      return [name, ...attached].map(module => ({ line, module }));
    });
}
