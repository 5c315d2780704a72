import type { ImportItem, NamePlace } from '../analysis';
import type { Binding, Grammar, Notes } from '../scanner/grammar';
import {
  type CodeToken,
  isList,
  partsOf,
  spanOf,
  split
} from '../scanner/tokens';

const BLOCKS =
  'begin do for function if let macro module quote struct try while'.split(' ');
const LOOP_SIGNS = ['in', '=', '∈'];

export const juliaGrammar: Grammar = {
  name: /@?[\p{L}_][\p{L}\p{M}\p{N}_]*(?:!(?!=))?/uy,
  symbol: /(?<=^|[\s(,[=>]):[\p{L}_][\p{L}\p{N}_]*/uy,
  interpolation: /\\.|\$(\((?:[^()]|\([^()]*\))*\)?|[\p{L}_][\p{L}\p{N}_]*)/gu,
  memberSigns: ['.'],
  opensBlock(keyword, parent) {
    // In brackets these words also make a comprehension, or index from the start.
    const last = parent.children.at(-1);
    const followsValue = isList(parent) && last && last.kind !== 'operator';
    return keyword === 'for' || keyword === 'if'
      ? !followsValue
      : BLOCKS.includes(keyword) &&
          !(keyword === 'begin' && parent.text === '[');
  },
  read(tokens, parent, notes) {
    tokens.forEach((token, index) => {
      const before = tokens[index - 1];
      if (token.kind === 'block') {
        readBlock(token, notes);
      } else if (token.text === 'using' || token.text === 'import') {
        readImport(token, tokens.slice(index + 1), notes);
      } else if (token.text === 'for') {
        notes.scopes.push({ ...spanOf([parent]), isLoop: true });
        bindCounters(tokens.slice(index + 1), notes);
      } else if (token.text === '->' && before) {
        notes.scopes.push(spanOf(tokens, index - 1));
        bindParameters(before.text === '(' ? before.children : [before], notes);
      } else if (before?.text === 'catch' && !token.startsLine) {
        bind([token], 'other', notes);
      } else if (
        token.kind === 'name' &&
        // Neither a macro nor a type is a variable.
        (token.text.startsWith('@') || before?.text === '::')
      ) {
        notes.skipped.add(token);
      }
    });
    if (!isList(parent)) {
      readAssignment(tokens, notes);
    }
  }
};

/** Notes these bindings. The first that is noted for a place holds. */
function bind(
  names: readonly CodeToken[],
  binding: NamePlace['binding'],
  { bindings }: Notes,
  more?: Binding
): void {
  for (const name of names.filter(each => !bindings.has(each))) {
    bindings.set(name, { binding, ...more });
  }
}

/** The names that an assignment to these tokens defines: `a`, but not `b[c]`. */
function targetsIn(tokens: readonly CodeToken[]): CodeToken[] {
  return split(tokens, [',', ';']).flatMap(part => {
    const [first, next] = part.filter(
      ({ kind, text }) => kind !== 'keyword' && !text.startsWith('@')
    );
    if (!first || (next && !['::', '...', '='].includes(next.text))) {
      return [];
    }
    return first.text === '(' ? targetsIn(first.children) : first;
  });
}

function bindParameters(tokens: readonly CodeToken[], notes: Notes): void {
  bind(targetsIn(tokens), 'parameter', notes);
}

/** Reads what follows a `for`, such as `i in 1:n, (a, b) in pairs`. */
function bindCounters(tokens: readonly CodeToken[], notes: Notes): void {
  for (const part of split(tokens, [','])) {
    bind(targetsIn(split(part, LOOP_SIGNS)[0] ?? []), 'loop', notes);
  }
}

/** Reads the head of a function, such as `f(x::T) where T`, whose body ends at `to`. */
function readFunction(head: readonly CodeToken[], to: number, notes: Notes) {
  const index = head.findIndex(({ text }) => text === '(');
  const list = head[index];
  bind(list ? head.slice(0, index).slice(-1) : head, 'function', notes, {
    value: list && { from: list.from, to }
  });
  if (list) {
    notes.scopes.push({ from: list.from, to, runsLater: index > 0 });
    bindParameters(list.children, notes);
    for (const [type] of split(head, ['where']).slice(1)) {
      const types = type.text === '{' ? split(type.children, [',']) : [[type]];
      bindParameters(
        types.map(([name]) => name),
        notes
      );
    }
  }
}

function readBlock(block: CodeToken, notes: Notes): void {
  const { text: keyword, from, to } = block;
  const parts = partsOf(block);
  const head = parts[0]?.[0].startsLine ? [] : (parts[0] ?? []);
  if (keyword === 'function' || keyword === 'macro') {
    readFunction(head, to, notes);
  } else if (keyword === 'for') {
    notes.scopes.push({ from, to, isLoop: true });
    bindCounters(head, notes);
  } else if (keyword === 'do' || keyword === 'let') {
    notes.scopes.push({ from, to });
    bindParameters(head, notes);
  } else if ((keyword === 'struct' || keyword === 'module') && head.length) {
    bind([head[0]], 'class', notes, { value: { from: head[0].to, to } });
    notes.scopes.push({ from: head[0].to, to });
    bind(parts.slice(1).flatMap(targetsIn), 'other', notes);
  }
}

function readAssignment(tokens: readonly CodeToken[], notes: Notes): void {
  const sides = split(tokens, ['=']);
  const { to } = spanOf(tokens);
  const count = sides.length - Number(tokens.at(-1)?.text !== '=');
  sides.slice(0, count).forEach((left, index) => {
    const [name, list, next] = left.filter(({ text }) => text[0] !== '@');
    const isFunction =
      name?.kind === 'name' &&
      list?.text === '(' &&
      (!next || next.text === '::' || next.text === 'where');
    if (isFunction) {
      readFunction(left, to, notes);
    } else {
      const names = targetsIn(left);
      const from = sides[index + 1]?.[0].from ?? to;
      bind(names, 'assignment', notes, {
        value: names.length === 1 ? { from, to } : undefined,
        since: to,
        isOuter: left[0].text === 'global'
      });
    }
  });
}

/** Reads `using A, B`, `import A as B` or `using A: b, c`. */
function readImport(
  keyword: CodeToken,
  rest: readonly CodeToken[],
  notes: Notes
): void {
  const end = rest.findIndex(
    ({ text, startsLine }) =>
      startsLine || text === 'using' || text === 'import'
  );
  const tokens = end < 0 ? rest : rest.slice(0, end);
  const textOf = (part: CodeToken[] = []) =>
    part.map(each => each.text).join('');
  const sides = split(tokens, [':']);
  const source = sides.length > 1 ? textOf(sides[0]) : '';
  [keyword, ...tokens].forEach(token => notes.skipped.add(token));
  const items = split(sides.at(-1) ?? [], [',']).flatMap(
    (part): ImportItem[] => {
      const [path, alias] = split(part, ['as']).map(textOf);
      const last = part[part.length - 1];
      notes.skipped.delete(last);
      bind([last], 'import', notes);
      const line = `${keyword.text} ${source && `${source}: `}${path}${alias ? ` as ${alias}` : ''}`;
      const full = source ? `${source}.${path}` : (path ?? '');
      const dot = full.lastIndexOf('.');
      const item =
        dot > 0
          ? { module: full.slice(0, dot), member: full.slice(dot + 1) }
          : { module: full };
      const named = { line, ...item, name: last.text };
      // `using A` also brings in whatever `A` exports.
      return keyword.text === 'using' && !source
        ? [named, { line, module: full }]
        : [named];
    }
  );
  if (items.length) {
    notes.imports.push({ ...spanOf([keyword, ...tokens]), items });
  }
}
