import type { Range } from '../../fields/spans';
import { mask } from '../mask';

/** An import statement in some code. */
export interface Statement {
  readonly from: number;
  readonly to: number;
  /** What it makes available, spelled alike however the statement spells it. */
  readonly gives: readonly string[];
  /** The body that alone can use it, if it is in a function or a class. */
  readonly within?: { readonly from: number; readonly to: number };
}

type Reader = (masked: string, code: string) => Statement[];

const PYTHON_IMPORT =
  /(?<=^|[;:])([ \t]*)(?:from[ \t]+([^\s;]+)(?:[ \t]|\\\n)+)?import\b[ \t]*(\([^()]*\)|(?:\\\n|[^\n;])+)/gm;
const R_IMPORT =
  /(?<![\w.$@])(?:suppress\w+\(\s*)*(?:\w+::)?(library|require|p_load)\s*\(([^()]*)\)/dg;
const JULIA_IMPORT =
  /(?<=^|;)([ \t]*)(using|import)[ \t]+((?:[,:]\s*|[^\n;])+)/gm;

/** The packages that `library(tidyverse)` attaches. */
const TIDYVERSE = 'dplyr forcats ggplot2 purrr readr stringr tibble tidyr';

/** The items of `a, b as c`, each as its name and its alias. */
function items(list: string): { name: string; alias?: string }[] {
  return list
    .replace(/[()\\]/g, ' ')
    .split(',')
    .map(item => item.trim().split(/\s+/))
    .filter(([name]) => name)
    .map(([name, , alias]) => ({ name, alias }));
}

function rangeOf(match: RegExpExecArray, indent = '') {
  return {
    from: match.index + indent.length,
    to: match.index + match[0].trimEnd().length
  };
}

/** The ranges of the outermost `def` and `class` statements. */
export function pythonBodies(masked: string): Range[] {
  const bodies =
    /^([ \t]*)(?:async[ \t]+)?(?:def|class)\b.*(?:\n(?:\1[ \t)].*|[ \t]*$))*/gm;
  return [...masked.matchAll(bodies)].map(({ index, 0: text }) => ({
    from: index,
    // Blank lines at its end belong to the body only if they are indented.
    to: index + text.replace(/(?<!\n)\n+$/, '').length
  }));
}

const python: Reader = masked => {
  const bodies = pythonBodies(masked);
  return [...masked.matchAll(PYTHON_IMPORT)].map(match => {
    const [, indent, module, list] = match;
    const gives = items(list).flatMap(({ name, alias }) => {
      if (module || alias) {
        return `${module ? `${module}.` : ''}${name} as ${alias ?? name}`;
      }
      // `import a.b` loads `a.b`, and binds `a`.
      const [top] = name.split('.');
      return top === name ? `${top} as ${top}` : [name, `${top} as ${top}`];
    });
    const within = bodies.find(
      ({ from, to }) => from < match.index && match.index < to
    );
    return { ...rangeOf(match, indent), gives, within };
  });
};

const r: Reader = (masked, code) =>
  [...masked.matchAll(R_IMPORT)].map(match => {
    // A package's name may be a string, which the mask hides.
    const list = code.slice(...(match.indices?.[2] ?? [0, 0]));
    const names = list
      .replace(/#.*|package\s*=|["'`]/g, '')
      .split(',')
      .map(name => name.trim())
      .filter(name => /^[\w.]+$/.test(name))
      .slice(0, match[1] === 'p_load' ? undefined : 1);
    return {
      ...rangeOf(match),
      gives: names.flatMap(name =>
        name === 'tidyverse' ? [name, ...TIDYVERSE.split(' ')] : name
      )
    };
  });

const julia: Reader = masked =>
  [...masked.matchAll(JULIA_IMPORT)].map(match => {
    const [, indent, keyword, list] = match;
    const colon = list.indexOf(':');
    const module = colon < 0 ? '' : `${list.slice(0, colon).trim()}.`;
    const gives = items(list.slice(colon + 1)).flatMap(({ name, alias }) => {
      const bound = `${module}${name} as ${alias ?? name}`;
      return keyword === 'using' && !module ? [bound, `${name}.*`] : bound;
    });
    return { ...rangeOf(match, indent), gives };
  });

const READERS = new Map([
  ['python', python],
  ['r', r],
  ['julia', julia]
]);

/** The import statements of Python, R or Julia code; of other code, none. */
export function statements(code: string, language: string): Statement[] {
  return READERS.get(language)?.(mask(code, language), code) ?? [];
}
