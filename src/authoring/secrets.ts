// The rule for what looks like a secret. The server must apply it before it sends a cell,
// and has no `analyse`, so the rule reads plain text in any language. Its twin is
// `jupyterlab_tabstops/recall/secrets.py`, and `tests/secrets.json` holds the two together.
import type { Range } from '../template/range';

/** Stands where a secret was removed. It counts as a secret itself, so it becomes a field too. */
export const REMOVED = '••••••';

const STRING = String.raw`"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`;
const VALUE = String.raw`([rRbBuUfF]{0,2})(${STRING})`;
const NAME = String.raw`(?<![\w-])([\w-]{2,80})`;

/** What is not code: a comment, a line for a magic or a shell, or a string. */
const TEXT = new RegExp(String.raw`#.*|(?<![^\n])[ \t]*[!%].*|${STRING}`, 'g');
const OTHER_LANGUAGE = /^\s*%%(?!time|capture|prun)/;

/** `token = "…"`, `"token": "…"`, `env["TOKEN"] = "…"`, `token: str = "…"` and `token <- "…"`. */
const GIVEN = new RegExp(
  String.raw`${NAME}(?:["']\]{0,2})?[ \t]*(?::[ \t]*[\w.\[\]| ]{1,30}=|<<?-|=>|[:=!]=|[:=])\s*(?:\(\s*)?(?=${VALUE}|(\d{4,})\b)`,
  'g'
);
/** The default in `getenv("TOKEN", "…")`. */
const DEFAULT = new RegExp(
  String.raw`(?:env|get|setdefault)\(\s*["']([\w-]{2,80})["']\s*,\s*(?:default\s*=\s*)?(?=${VALUE})`,
  'g'
);
/** A call that may take a password by its position. Those of the group take it after the user's name. */
const LOGIN =
  /(?:(auth(?:\s*=\s*)?|authenticate|log_?[io]n|sign_?in)|connect(?:ion)?|credentials?|ftp(?:_tls)?)\(/gi;
const MAX_CALL = 1000;
const CALL_PART = new RegExp(String.raw`#.*|${VALUE}|\w+|\S`, 'g');
/** A host, a file or an address. */
const PLACE =
  /^(?:localhost|[a-z\d_-]*[./:][a-z\d_./:-]*|.*\.[a-z]{2,7}|\w+:\/\/.*)$/;
/** It has no space, and has a sign, or letters with digits, or a capital after a small letter. */
const PASSWORD_LIKE =
  /^(?=.*[^\w./:-]|.*[A-Za-z].*\d|.*\d.*[A-Za-z]|.*[a-z].*[A-Z])\S{6,}$/;
/** A UUID in a file's path. Elsewhere it may be a key. */
const FILE_UUID =
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}(?=[\w/-]{0,100}\.[a-z])/gi;
/** In text: `TOKEN=…`, `--token …`, `%env TOKEN …`, and `token: …` at the end of a line. */
const UNQUOTED = [
  String.raw`${NAME}=([^\s"'&;,(){}$%\\=][^\s"'&;\\]*)`,
  String.raw`(?:--|%env +|%set_env +)([\w-]{2,80}) +([^\s"'{$=-][^\s"']*)`,
  String.raw`${NAME} ?[:=] +([^\s"'{$%][^\s"'()\[\]]*)(?=[ \t\r]*(?:\n|$))`
].map(source => new RegExp(source, 'g'));
/** In each of these, the secret is the first group, which ends the match. */
const SHAPES = [
  /:\/\/[^\s/:"']{0,200}:(?![{$%])([^\s/"']{1,200})(?=@)/g,
  /\b(?:Bearer|Basic) (?=[A-Za-z]*[0-9_.=-])([\w.~+/=-]{8,})/g,
  /(?:\s-u|--user) ["']?[^\s:"']{1,100}:(?![{$])([^\s"']+)/g,
  /(-----BEGIN [A-Z ]*PRIVATE KEY-----[^"']*)/g,
  /(?<![\w-])((?:AKIA|ASIA)[A-Z0-9]{16}|eyJ[\w-]{8,}\.[\w.-]{8,}|(?:gh[opsu]_|hf_|[sr]k_live_)[A-Za-z0-9]{20,}|(?:sk-|xox[abp]-|glpat-|github_pat_)[\w-]{20,})/g,
  new RegExp(`(${REMOVED})`, 'g')
];

/** These read a name as its words in lower case, with a space between them. */
const SURE_NAME =
  /(?:password|passwd|passphrase|secret|credentials?|apikey|authorization|\bpwd?)\b|(?:token|\b(?:pass|auth)|(?: |access|private|secret)key)(?: (?:id|str|string|value|prod|dev|test))?$/;
const HARMLESS_NAME =
  /\b(?:file|filename|path|dir|url|uri|name|col|column|field|label|prompt|pattern|type|length|var)$|\b(?:sort|primary|foreign|group|partition|join|merge|cache|dict|column|row|index|legend|pad|eos|bos|unk|sep|cls|mask|oov|start|end|stop|first|second|low|high) (?:key|token|pass)$/;
const PLAIN_WORDS = /^[A-Za-z_ .]{0,24}\)*,?$/;
const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[0-9]+/g;

/** @param isStatement - Whether the name starts its line, and so is no argument. */
function isSecret(name: string, value: string, isStatement = false): boolean {
  const words = (name.match(PIECE) ?? [])
    .filter(piece => /\D/.test(piece))
    .join(' ')
    .toLowerCase();
  // The `key` of a sort, a join or a table is a plain word.
  return words === 'key'
    ? isStatement || !PLAIN_WORDS.test(value)
    : SURE_NAME.test(words) && !HARMLESS_NAME.test(words);
}

/** Random text changes between capitals, small letters and digits far more often than words do. */
function isRandom(run: string): boolean {
  const parts = run.match(/[A-Za-z0-9]+/g) ?? [];
  const changes = (run.match(PIECE)?.length ?? 0) - parts.length;
  return changes >= 7 && changes >= 0.25 * parts.join('').length;
}

/** What stands between the quotes of a string that starts at this offset, if it is a literal. */
function content(at: number, letters: string, text: string) {
  const quote = /^(?:"""|'''|.)/.exec(text)![0];
  const from = at + letters.length + quote.length;
  const rest = text.slice(quote.length);
  const value = rest.endsWith(quote) ? rest.slice(0, -quote.length) : rest;
  // An f-string is put together from variables, and an open quote may be a closing one.
  const isLiteral =
    value !== rest && !(/f/i.test(letters) && value.includes('{'));
  return isLiteral ? [{ from, to: from + value.length, value }] : [];
}

/** The arguments that are one string and have no label, in the call whose bracket ends here. */
function stringArguments(code: string, start: number) {
  const all: RegExpExecArray[][] = [[]];
  let depth = 0;
  for (const part of code.slice(start, start + MAX_CALL).matchAll(CALL_PART)) {
    depth += Number('([{'.includes(part[0])) - Number(')]}'.includes(part[0]));
    if (depth < 0) {
      break;
    } else if (!depth && part[0] === ',') {
      all.push([]);
    } else if (!part[0].startsWith('#')) {
      all[all.length - 1].push(part);
    }
  }
  return all.flatMap((parts, position) =>
    parts.length === 1 && parts[0][2]
      ? content(start + parts[0].index, parts[0][1], parts[0][2]).map(each => ({
          ...each,
          position
        }))
      : []
  );
}

function* loginSecrets(code: string): Generator<Range> {
  for (const match of code.matchAll(LOGIN)) {
    const strings = stringArguments(code, match.index + match[0].length);
    const open = strings.filter(({ value }) => !PLACE.test(value));
    yield* open.filter(
      ({ value, position }) => position > 0 && PASSWORD_LIKE.test(value)
    );
    // A plain word is told by its place: after the user's name, which may follow a host.
    yield* match[1]
      ? strings.filter(({ position }) => position === 1)
      : open.filter(({ position }) => position === 2);
  }
}

function* givenSecrets(code: string): Generator<Range> {
  for (const pattern of [GIVEN, DEFAULT]) {
    for (const match of code.matchAll(pattern)) {
      const [lead, name, letters, text, digits] = match;
      const from = match.index + lead.length;
      const isStatement = !match.index || code[match.index - 1] === '\n';
      if (digits) {
        if (/pass|pwd|secret/i.test(name) && isSecret(name, digits)) {
          yield { from, to: from + digits.length };
        }
      } else if (!isPrompt(code, match.index, lead)) {
        yield* content(from, letters, text).filter(({ value }) =>
          isSecret(name, value, isStatement)
        );
      }
    }
  }
}

/** Whether the quote after a name closes the string that the name is in, as in `input("Password: ")`. */
function isPrompt(code: string, at: number, lead: string): boolean {
  const end = at + lead.length;
  const line = code.slice(Math.max(0, end - 500), end).split('\n');
  const last = line[line.length - 1].match(TEXT)?.at(-1) ?? '';
  const isOpen = last.length === 1 || !last.endsWith(last[0]);
  return /^["']/.test(last) && last[0] === code[end] && isOpen;
}

function* textSecrets(text: string, start: number): Generator<Range> {
  const ending = (match: RegExpMatchArray, value: string) => {
    const to = start + match.index! + match[0].length;
    return { from: to - value.length, to };
  };
  for (const pattern of UNQUOTED) {
    for (const match of text.matchAll(pattern)) {
      if (isSecret(match[1], match[2])) {
        yield ending(match, match[2]);
      }
    }
  }
  // A slash is a letter of Base64, but in an address it ends a part.
  const runs = text.includes('://')
    ? [/[\w+-]{20,}=*/g]
    : [/[\w+-]{20,}=*/g, /[\w+/-]{20,}=*/g];
  const rest = /https?:/.test(text)
    ? text
    : text.replace(FILE_UUID, id => ' '.repeat(id.length));
  for (const pattern of runs) {
    for (const match of rest.matchAll(pattern)) {
      if (isRandom(match[0])) {
        yield ending(match, match[0]);
      }
    }
  }
}

/** The stretches of code that look like secrets, without their quotes, in order and apart. None is empty. */
export function secretsIn(code: string): Range[] {
  const found = [...givenSecrets(code), ...loginSecrets(code)];
  const texts = OTHER_LANGUAGE.test(code)
    ? [{ 0: code, index: 0 }]
    : code.matchAll(TEXT);
  for (const match of texts) {
    for (const range of textSecrets(match[0], match.index)) {
      found.push(range);
    }
  }
  for (const pattern of SHAPES) {
    for (const match of code.matchAll(pattern)) {
      const to = match.index + match[0].length;
      found.push({ from: to - match[1].length, to });
    }
  }
  const merged: Range[] = [];
  for (const { from, to } of found.sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to) {
      merged[merged.length - 1] = { ...last, to: Math.max(last.to, to) };
    } else if (from < to) {
      merged.push({ from, to });
    }
  }
  return merged;
}

/** The code with `REMOVED` in the place of each secret. */
export function withoutSecrets(code: string): string {
  let [text, at] = ['', 0];
  for (const { from, to } of secretsIn(code)) {
    text += code.slice(at, from) + REMOVED;
    at = to;
  }
  return text + code.slice(at);
}
