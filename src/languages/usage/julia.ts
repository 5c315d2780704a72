import { importedNames } from '../imports/statements';
import { julia as language } from '../julia';
import { type Code, rangeOfMatch, showInterpolations } from './code';
import {
  anyOf,
  type Definition,
  type LocalScope,
  type Supply,
  type UsageRules,
  wordSet
} from './rules';

const VERBS =
  'combine dropmissing!? groupby select!? sort!? subset!? transform!?';

/** The best-known names of the packages that most code uses. */
const PACKAGES = new Map([
  ['CSV', 'CSV'],
  ['DataFrames', `DataFrames? describe n(?:row|col) \\w+join ${VERBS}`],
  ['Plots', 'Plots (?:bar|heatmap|histogram|plot|scatter)!? savefig'],
  ['Statistics', 'Statistics cor cov mean median quantile std var']
]);

export const julia: UsageRules = {
  // A name after `::` is a type, and one after a lone colon is a symbol.
  name: /(?<![\p{L}\p{N}_.@]|::|[\s(,[]:)[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_"])(?:!(?!=))?/gu,
  keywords: new Set(language.keywords),
  builtIns: wordSet(`_ Any Bool Dict Float64 Inf Int Matrix NaN String Vector
    abs collect cos enumerate exp filter first im last length log map maximum
    minimum missing nothing ones pi print println push! rand range round sin size
    sqrt string sum zeros zip π`),
  // Julia does not say which package a function or a type comes from.
  fromPackage: /^\p{Lu}\p{L}|\($/u,
  refine: (masked, text) =>
    showInterpolations(
      masked,
      text,
      /(?<![\w"])"+/g,
      /\\.|\$\(([^()\n]+)\)|\$([\p{L}_][\p{L}\p{N}_]*)/dgu
    ),
  scopes,
  definitions,
  imports,
  frames: {
    type: 'DataFrame',
    source: /^(?:DataFrame|CSV\.read)\(/,
    derived: /^\s*$/,
    after: /^\[[!:],\s*[:"]/,
    before: /\b(?:combine|dropmissing|groupby|nrow|select|transform)!?\(\s*$/,
    verbs: anyOf(VERBS),
    member: /^\.([\p{L}_][\p{L}\p{N}_]*)/du,
    symbol: /(?<=[\s(,[]:)[\p{L}_][\p{L}\p{N}_]*/gu
  }
};

/** The functions that are defined with `function f(x)` or `f(x) =`. */
function functions(code: Code) {
  return code.names.flatMap(name => {
    const list = code.masked[name.to] === '(' && code.bracketAt(name.to + 1);
    const isDefined =
      list &&
      (/\b(?:function|macro)\s+$/.test(code.before(name.from)) ||
        (!list.parent && /^\)\s*=(?![=>])/.test(code.after(list.to))));
    return isDefined ? { name, list } : [];
  });
}

function loops(code: Code) {
  return code
    .find(/\bfor\b([^\n]{1,200}?)(?:\bin\b|=|∈)/dg)
    .map(match => rangeOfMatch(match, 1));
}

function scopes(code: Code): LocalScope[] {
  const named = functions(code).map(({ name, list }) => ({
    from: list.to,
    to: code.blockEnd(name.from),
    parameters: code.parametersIn(list),
    runsLater: true
  }));
  const arrows = code
    .find(/(?:\(([^()]*)\)|(?<![\p{L}\p{N}_])([\p{L}\p{N}_]+))\s*->/dgu)
    .map(match => {
      const from = rangeOfMatch(match).to;
      const list = rangeOfMatch(match, match[2] ? 2 : 1);
      const parameters = code.parametersIn(list);
      return { from, to: code.expressionEnd(from), parameters };
    });
  const blocks = code.find(/\bdo\b(.*)/dg).map(match => ({
    from: rangeOfMatch(match).to,
    to: code.blockEnd(match.index),
    parameters: code.parametersIn(rangeOfMatch(match, 1))
  }));
  const looped = loops(code).map(targets => {
    const { from, to } = code.bracketAt(targets.from) ?? {
      from: targets.to,
      to: code.blockEnd(targets.from)
    };
    return { from, to, parameters: code.targetsIn(targets) };
  });
  const structs = code.find(/\bstruct\b.*/g).map(match => {
    const body = {
      from: rangeOfMatch(match).to,
      to: code.blockEnd(match.index)
    };
    return { ...body, parameters: code.namesIn(body) };
  });
  return [...named, ...arrows, ...blocks, ...looped, ...structs];
}

function definitions(code: Code): Definition[] {
  const named = [
    ...functions(code).map(({ name }) => name),
    ...code
      .find(/\b(?:struct|catch) +([\p{L}\p{N}_]+)/dgu)
      .map(match => rangeOfMatch(match, 1))
  ].map(name => ({ ...name, since: name.to }));
  const assigned = code
    .find(/(?<![-+*/\\^%&|<>=!.÷])=(?![=>])/g)
    .filter(({ index }) => !code.bracketAt(index))
    .flatMap(({ index }) => {
      const { from, to } = code.statementAt(index);
      const start = from + code.slice({ from, to: index }).lastIndexOf(';') + 1;
      const names = code.targetsIn({ from: start, to: index });
      const value = names.length === 1 ? { from: index + 1, to } : undefined;
      return names.map(name => ({ ...name, since: to, value }));
    });
  return [...named, ...assigned];
}

function imports(statement: string): Supply[] {
  const [, keyword, module, list = ''] =
    /^(using|import)\s+(?:([\w.]+)\s*:)?([^]*)/.exec(statement) ?? [];
  return importedNames(list).map(({ name, alias }) => {
    const line = `${keyword} ${module ? `${module}: ` : ''}${name}`;
    if (alias || module || keyword === 'import') {
      const names = alias ?? name.split('.').at(-1);
      return { line: alias ? `${line} as ${alias}` : line, names };
    }
    const known = PACKAGES.get(name);
    return { line, names: known ? anyOf(known) : undefined };
  });
}
