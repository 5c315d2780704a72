import { mask } from '../mask';
import { type LogicalLine, logicalLines } from './lines';
import { pythonBodies, statements } from './statements';

/** Where an import goes: an offset, and the indentation of the block there. */
export interface Position {
  readonly at: number;
  readonly indent: string;
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(each => each.source).join('|'));
}

/** Statements that decide whether an import works, or what it does. */
const SET_UP = new Map([
  [
    'python',
    anyOf(
      /^from\s+__future__\b/,
      // Any shell line may fetch a module. A magic that only measures code does not.
      /^(?:[\w, ]+=\s*)?(?:!|%(?!%|time|prun|whos?\b))/,
      // IPython runs these without their percent sign too.
      /^(?:pip|conda|mamba|micromamba|uv|cd|env|load_ext) +[\w."~/-]/,
      /\bsys\.(?:path|meta_path)(?:\.(?:append|insert|extend|remove|pop)\b|(?:\[.*\])?\s*\+?=(?!=))/,
      /\benviron(?:\.(?:update|setdefault|pop)\b|\[.*\]\s*\+?=(?!=)|\s*\|=)/,
      /\bdel\s+(?:os\.)?environ\b/,
      /\bos\.(?:putenv|unsetenv|chdir|add_dll_directory|system)\(/,
      /\b(?:addsitedir|load_dotenv|filterwarnings|simplefilter|get_ipython)\(/,
      /\b(?:subprocess\.\w+|pip\.main|(?:micropip|piplite)\.install)\(/,
      /\b(?:(?:matplotlib|mpl)\.use|drive\.mount|findspark\.init)\(/
    )
  ],
  [
    'r',
    anyOf(
      /(?<![\w.])(?:install(?:[._]\w+)?|update\.packages|p_install\w*)\s*\(/,
      /\b(?:pak|renv|groundhog|checkpoint)::/,
      /(?<![\w.])\.libPaths\s*\(\s*[^\s)]/,
      /(?<![\w.])(?:Sys\.set(?:env|locale)|readRenviron|options|setwd)\s*\(/,
      /(?<![\w.])(?:system2?|dyn\.load|use_(?:python|condaenv|virtualenv))\s*\(/
    )
  ],
  [
    'julia',
    anyOf(
      /^[\];]/,
      /\bPkg\.\w+\(|\bpkg"|@quickactivate\b|\busing\s+Revise\b/,
      /!\(\s*(?:LOAD|DEPOT)_PATH\b/,
      /\bENV\[.*\]\s*\*?=(?!=)/,
      /(?<![\w.])(?:cd|include)\(/
    )
  ]
]);

/** A line that goes on with the block above it, so that nothing may come between. */
const CLAUSE = /^(?:\}|(?:else|elif|except|finally)\b)/;
const JULIA_CLAUSE = /^(?:else|elseif|catch|finally|end)\b/;

/**
 * The first place below all the set-up in `code` from which the import `line`
 * reaches the end of that code, where the snippet goes. `null` if there is no set-up.
 */
export function belowSetUp(
  code: string,
  language: string,
  line: string
): Position | null {
  const setUp = SET_UP.get(language);
  if (!setUp) {
    return null;
  }
  const lines = upToFirstUse(logicalLines(code, language), language, line);
  // To define a function runs none of it.
  const bodies =
    language === 'python' ? pythonBodies(mask(code, language)) : [];
  const clause = language === 'julia' ? JULIA_CLAUSE : CLAUSE;
  let position: Position | null = null;
  let depth = Infinity;
  for (let index = lines.length - 1; index > 0; index--) {
    const { indent, text } = lines[index];
    const above = lines[index - 1];
    if (indent.length <= depth && !clause.test(text)) {
      position = { at: above.next, indent };
    }
    depth = Math.min(depth, indent.length);
    if (
      setUp.test(above.text) &&
      !bodies.some(({ from, to }) => from <= above.from && above.from < to)
    ) {
      return position;
    }
  }
  return null;
}

/** The import must also stay above a line that needs it, as `os.environ` needs `os`. */
function upToFirstUse(
  lines: LogicalLine[],
  language: string,
  line: string
): LogicalLine[] {
  const names = statements(line, language)
    .flatMap(({ gives }) => gives)
    .flatMap(each => / as (\w+)$/.exec(each)?.[1] ?? []);
  const use = new RegExp(`(?<![\\w.%!])(?:${names.join('|')})[.([]`);
  const first = lines.findIndex(
    ({ text }) => !/^(?:import|from|using)\s/.test(text) && use.test(text)
  );
  return names.length && first >= 0 ? lines.slice(0, first + 1) : lines;
}
