// The readers are large, so only code that is loaded on demand may import this file.
import { remember } from '../base/remember';
import type { Analysis } from './analysis';
import { juliaGrammar } from './julia/grammar';
import type { Language } from './language';
import { pythonReader } from './python/read';
import { rGrammar } from './r/grammar';
import type { Reader } from './reader';
import type { Grammar } from './scanner/grammar';
import { scan } from './scanner/scan';

/** How many characters of each language's code have their analysis kept. */
const CAPACITY = 2_000_000;
/** How far below the start of its last import the scanner reads, for imports alone. */
const LONGEST_IMPORT = 5000;

const READERS = new Map<string, Reader>([
  ['python', pythonReader],
  ['r', scannerOf(rGrammar, ['library', 'require', 'p_load'])],
  ['julia', scannerOf(juliaGrammar, ['using', 'import'])]
]);
const OTHERS: Reader = { imports: () => [], rest: scan };

/** @param words - Each import statement has one of these near its start. */
function scannerOf(grammar: Grammar, words: readonly string[]): Reader {
  return {
    imports(code, language) {
      const last = Math.max(...words.map(word => code.lastIndexOf(word)));
      const end = code.indexOf('\n', last + LONGEST_IMPORT);
      const head = end < 0 ? code : code.slice(0, end);
      return last < 0 ? [] : scan(head, language, grammar).imports;
    },
    rest: (code, language) => scan(code, language, grammar)
  };
}

/** Each part is worked out when it is first asked for. */
function lazyAnalysis(code: string, language: Language): Analysis {
  const reader = READERS.get(language.id) ?? OTHERS;
  let imports: Analysis['imports'] | undefined;
  let bodies: Analysis['bodies'];
  let known: ReturnType<Reader['rest']> | undefined;
  const rest = () => (known ??= reader.rest(code, language));
  return {
    code,
    get imports() {
      return (imports ??= reader.imports(code, language));
    },
    get bodies() {
      return (bodies ??= reader.bodies?.(code));
    },
    get names() {
      return rest().names;
    },
    get defined() {
      return rest().defined;
    },
    get needed() {
      return rest().needed;
    },
    get chains() {
      return rest().chains;
    },
    get calls() {
      return rest().calls;
    },
    get literals() {
      return rest().literals;
    },
    get containers() {
      return rest().containers;
    }
  };
}

const remembered = new Map<string, (code: string) => Analysis>();

/** What this code says. In a language without a reader, it has no scopes or imports. */
export function analyse(code: string, language: Language): Analysis {
  const analysisOf =
    remembered.get(language.id) ??
    remember(CAPACITY, text => lazyAnalysis(text, language));
  remembered.set(language.id, analysisOf);
  return analysisOf(code);
}
