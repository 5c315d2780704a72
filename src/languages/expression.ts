import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { fencedBlock } from './fences';
import type { Language } from './language';
import { mask } from './mask';
import { isStringOrComment, regionAt } from './regions';
import { lastWord } from './words';

/** What the grammars of Python, JavaScript, C++, Rust and Java call `a.b`. */
const MEMBER = /^(?:MemberExpression|FieldExpression|FieldAccess)$/;

const OPENERS = new Map([
  [')', '('],
  [']', '['],
  ['}', '{']
]);
const NAME = /[\p{L}\p{M}\p{N}_\ud800-\udfff]/u;
/** Words that may touch a bracket or a string, and are no part of its value. */
const KEYWORD = /^(?:and|await|elif|else|if|in|is|not|or|return|while|yield)$/;

/**
 * Where the expression starts that ends at the dot at `dot`, or `null` if there
 * is none, as in a string or a comment. Where the syntax tree does not tell, the
 * text is scanned.
 *
 * @param document - The language of the whole text, which may hold the code in a fence.
 */
export function expressionStart(
  state: EditorState,
  dot: number,
  language: Language,
  document = language.id
): number | null {
  if (isStringOrComment(regionAt(state, dot + 1, document))) {
    return null;
  }
  const node = syntaxTree(state).resolveInner(dot, 1);
  const member = node.name === '.' ? node.parent : node;
  if (member && MEMBER.test(member.name) && member.from < dot) {
    return member.from;
  }
  const base = fencedBlock(state.doc, dot, document)?.from ?? 0;
  const code = ' '.repeat(base) + mask(state.sliceDoc(base, dot + 1), language);
  return code.endsWith('.') ? scan(code, dot, language) : null;
}

/** Goes left over values and the dots between them, in masked code. */
function scan(code: string, dot: number, language: Language): number | null {
  const { joiner } = language.expressions;
  let start = valueStart(code, dot, language);
  while (start !== null) {
    const joint = joiner.exec(code.slice(Math.max(0, start - 3), start));
    if (!joint) {
      return start;
    }
    const before = start - joint[0].length;
    const further = valueStart(code, before, language);
    if (further === null) {
      return before;
    }
    start = further;
  }
  return null;
}

/** The start of a name, a string or a bracket, with its calls and subscripts. */
function valueStart(code: string, end: number, language: Language) {
  const { suffix, callMarks } = language.expressions;
  let at = end;
  for (;;) {
    if (OPENERS.has(code[at - 1])) {
      const opener = openerOf(code, at - 1);
      if (opener === null) {
        return null;
      }
      at = opener;
    } else if (suffix && code[at - 1] === suffix) {
      at--;
    } else {
      break;
    }
  }
  if (callMarks && code[at] === '(') {
    at -= callMarks.exec(code.slice(Math.max(0, at - 3), at))?.[0].length ?? 0;
  }
  at = runStart(code, at, /"/);
  const run = runStart(code, at, NAME);
  const name = language.isProse
    ? at - lastWord(code.slice(run, at)).length
    : run;
  const start = KEYWORD.test(code.slice(name, at)) ? at : name;
  return start < end ? start : null;
}

function runStart(code: string, end: number, kind: RegExp): number {
  let at = end;
  while (at > 0 && kind.test(code[at - 1])) {
    at--;
  }
  return at;
}

function openerOf(code: string, closer: number): number | null {
  const wanted: string[] = [];
  for (let at = closer; at >= 0; at--) {
    const opener = OPENERS.get(code[at]);
    if (opener) {
      wanted.push(opener);
    } else if ('([{'.includes(code[at])) {
      if (wanted.pop() !== code[at]) {
        return null;
      }
      if (!wanted.length) {
        return at;
      }
    }
  }
  return null;
}
