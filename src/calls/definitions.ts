// The functions and classes that a cell's text defines, for when the kernel cannot tell.
import { analyse } from '../languages/analyse';
import type { Analysis, NamePlace } from '../languages/analysis';
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';
import { covers } from '../template/range';
import { type Parameter, parametersAt } from './parameters';
import { type Signature, UNREADABLE } from './signature';

/**
 * The global names with this start that the code binds. Each has the signature of its last
 * binding, or `null` if that is no definition.
 */
export function definitionsIn(
  code: string,
  language: Language,
  start: string
): Map<string, Signature | null> {
  if (!code.includes(start)) {
    return new Map();
  }
  const analysis = analyse(code, language);
  const read = language.id === 'r' ? inR : inPython;
  return new Map(
    analysis.names
      .filter(
        each => each.binding && !each.scope && each.name.startsWith(start)
      )
      .map(place => [place.name, read(analysis, place, language)])
  );
}

function inR({ code }: Analysis, { to }: NamePlace): Signature | null {
  const head = /^\s*(?:<<?-|=)\s*(?:function|\\)\s*(?=\()/.exec(code.slice(to));
  const list = head && parametersAt(code, to + head[0].length);
  return head && { parameters: list?.parameters ?? null, docstring: '' };
}

function inPython(
  analysis: Analysis,
  place: NamePlace,
  language: Language
): Signature | null {
  const { code } = analysis;
  if (place.binding === 'function') {
    return functionAt(analysis, place, language);
  }
  if (place.binding === 'class') {
    return classAt(analysis, place, language);
  }
  const value = place.value && code.slice(place.value.from, place.value.to);
  const lambda = value && /^lambda\b([^:]*):/.exec(value);
  const list = lambda ? parametersAt(`(${lambda[1]})`, 0) : null;
  return list && { parameters: list.parameters, docstring: '' };
}

/** The string that opens the body whose head goes on at an offset. */
function docstringAfter(
  { code, literals }: Analysis,
  offset: number,
  language: Language
): string {
  const masked = mask(code, language).slice(offset);
  const head = /^[^:]*:\s*(?=[rRuU]?")/.exec(masked);
  const { content } =
    literals.find(({ from }) => head && from === offset + head[0].length) ?? {};
  return content ? code.slice(content.from, content.to).trim() : '';
}

function functionAt(
  analysis: Analysis,
  { to }: NamePlace,
  language: Language
): Signature {
  const list = parametersAt(analysis.code, analysis.code.indexOf('(', to));
  return list
    ? {
        parameters: list.parameters,
        docstring: docstringAfter(analysis, list.end, language)
      }
    : UNREADABLE;
}

function classAt(
  analysis: Analysis,
  place: NamePlace,
  language: Language
): Signature {
  const { code, bodies = [], names } = analysis;
  const body = bodies.find(each => covers(each, place));
  const members = names.filter(
    each =>
      each.binding &&
      each.scope &&
      bodies.filter(other => covers(other, each)).length ===
        (each.binding === 'function' ? 2 : 1) &&
      body &&
      covers(body, each)
  );
  const docstring = docstringAfter(analysis, place.to, language);
  const init = members.find(({ name }) => name === '__init__');
  if (init) {
    const own = functionAt(analysis, init, language);
    return {
      parameters: own.parameters?.slice(1) ?? null,
      docstring: `${docstring}\n\n${own.docstring}`.trim()
    };
  }
  const isRecord =
    /@(?:\w+\.)?dataclass(?:\(\s*frozen\s*=\s*\w+\s*\))?\s*class\s+\w+\s*$/.test(
      code.slice(Math.max(0, place.from - 100), place.to)
    ) && /^\s*:/.test(code.slice(place.to));
  const isTuple = /^\((?:\w+\.)?NamedTuple\)/.test(code.slice(place.to));
  const fields = members.flatMap(({ from }): readonly Parameter[] => {
    const [line] = code.slice(from).split('\n', 1);
    const found = parametersAt(`(${line}\n)`, 0)?.parameters ?? [];
    return found.filter(
      each => each.annotation?.includes('ClassVar') === false
    );
  });
  return { parameters: isRecord || isTuple ? fields : null, docstring };
}
