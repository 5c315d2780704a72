// Finds snippets by a call that they make, as `pd.read_c` finds those with `pd.read_csv(`.
import { analyse } from '../languages/analyse';
import { importedName } from '../languages/imports/names';
import { languageOf } from '../languages/list';
import type { Library } from '../library/library';
import type { Match, Snippet } from '../library/snippet';
import { parse } from '../template/parse';
import { preview } from '../template/preview';
import type { Node } from '../template/tree';
import type { Adapted } from './named';
import { inOrder, Tier } from './relevance';
import type { Situation } from './situation';

/** A dotted name, and the start of a function's name after it. */
const BEGUN_CALL = /(?<![\p{L}\p{N}_.])((?:[\p{L}_][\p{L}\p{N}_]*\.)+)(\w+)$/u;
/** Only this many snippets are parsed at a key. */
const MAX_READ = 100;
/** Nearly every plot calls `plt.subplots`, and they must not fill the list. */
const MAX_ROWS = 5;

/** The snippets that call a function of the module before the dot, the best first. */
export function callMatches(
  situation: Situation,
  library: Library,
  isAllowed: (match: Match) => boolean
): Match[] {
  const [, dotted, word] = BEGUN_CALL.exec(situation.before.slice(-200)) ?? [];
  if (!word || situation.occasion === 'expand') {
    return [];
  }
  const written = dotted.slice(0, -1);
  const language = languageOf(situation.language);
  const module = situation.moduleOf(written);
  if (module === null) {
    return [];
  }

  function matchOf(snippet: Snippet): Match[] {
    const { text } = preview(parse(snippet.body, snippet.format));
    const own = analyse(text, language);
    const imports = (snippet.imports ?? [])
      .flatMap(line => analyse(line, language).imports)
      .concat(own.imports)
      .flatMap(({ items }) => items);
    // A module that the document lacks goes by the snippet's name for it.
    const item = imports.find(each =>
      module ? importedName(each) === module : each.name === written
    );
    const isUnexplained = module && !imports.some(i => i.name === written);
    const alias = item?.name ?? (isUnexplained ? written : undefined);
    const call = own.calls.find(
      ({ name, callee }) =>
        name.startsWith(word) &&
        (text.slice(callee.from, callee.to) === `${alias}.${name}` ||
          // People know `ax.hist` as `plt.hist`.
          (item && snippet.prefixes.includes(name)))
    );
    const { languages, when } = snippet;
    return alias && call
      ? [
          {
            snippet,
            trigger: { languages, when, module: { alias, written } },
            prefix: call.name,
            typed: word.length
          }
        ]
      : [];
  }

  const named = library.lookup(word, situation).map(match => match.snippet);
  const others = module ? library.containing(`.${word}`, situation) : [];
  const matches = [...new Set([...named, ...others])]
    .filter(
      ({ body, postfix, match }) =>
        !postfix && !match && body.includes(`.${word}`)
    )
    .slice(0, MAX_READ)
    .flatMap(matchOf);
  return inOrder(
    matches,
    ({ snippet, prefix }) => ({
      snippet,
      tier: snippet.prefixes.includes(prefix) ? Tier.start : Tier.loose,
      closeness: prefix.length / snippet.body.length
    }),
    {
      usage: library.usage,
      scope: situation,
      limit: MAX_ROWS,
      wanted: isAllowed
    }
  );
}

/** The body with the user's name for a module, which then needs no import by another name. */
export function underAlias(
  body: Adapted,
  { alias, written }: { alias: string; written: string },
  situation: Situation
): Adapted {
  if (alias === written) {
    return body;
  }
  const language = languageOf(situation.language);
  const uses = new RegExp(`(?<![\\p{L}\\p{N}_."'/])${alias}(?=\\.)`, 'gu');
  const renamed = (nodes: readonly Node[]): Node[] =>
    nodes.map(node =>
      node.kind === 'text'
        ? { ...node, value: node.value.replace(uses, written) }
        : { ...node, children: renamed(node.children) }
    );
  const onlyImportsIt = (line: string) => {
    const { defined } = analyse(line, language);
    return defined.size === 1 && defined.has(alias);
  };
  return {
    ...body,
    nodes: renamed(body.nodes),
    imports: body.imports?.filter(line => !onlyImportsIt(line))
  };
}
