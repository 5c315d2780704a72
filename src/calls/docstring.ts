// Reads what a docstring says of its parameters, in NumPy's, Google's and Sphinx's style.

export interface Documented {
  /** The type as the author describes it, such as `{'left', 'right'}, optional`. */
  readonly type: string;
  /** The first sentence of the description. */
  readonly line: string;
}

const SECTION =
  /^(?:(?:Other |Keyword )?(?:Param(?:eter)?s|Arg(?:ument)?s)|Properties):?$/i;
const NAMES = String.raw`\*{0,2}[\p{L}_][\p{L}\p{N}_]*(?:, ?\*{0,2}[\p{L}_][\p{L}\p{N}_]*)*`;
const NUMPY = new RegExp(`^(${NAMES})(?: ?:(.*))?$`, 'u');
const GOOGLE = new RegExp(`^(${NAMES})(?: \\((.*?)\\))?:(.*)$`, 'u');
const SPHINX = /^:(?:param|keyword) (?:(.+?) )?(\w+):(.*)$/;

function indentOf(line: string): number {
  return line.search(/\S/);
}

/** Takes the marks of reStructuredText out of a text. */
function plain(text: string): string {
  return text
    .replace(/(?::\w+)*:\w+:(?=`)/g, '')
    .replace(/`+[~.]*([^`]*)`+/g, '$1')
    .trim();
}

function firstSentence(lines: readonly string[]): string {
  const text = plain(lines.join(' '));
  return /^.*?(?<!\be\.g|\bi\.e|\bvs)\.(?= |$)/.exec(text)?.[0] ?? text;
}

/** The docstring's first line, unless that only repeats how the function is called. */
export function summaryOf(docstring: string): string {
  const lines = docstring.split('\n', 20).filter(line => line.trim());
  const isCall = (line: string) =>
    /^\s*[\w.]+\(|^\s+[\w*]+(?:=.*)?[,)]/.test(line);
  return plain(lines.find(line => !isCall(line)) ?? '');
}

/** What the docstring says of each parameter, by its name. */
export function documentedIn(docstring: string): Map<string, Documented> {
  const found = new Map<string, Documented>();
  const lines = docstring.split(/\r?\n/);
  /** The lines below this one that are indented further, up to a blank one. */
  const below = (at: number): string[] => {
    let end = at + 1;
    while (end < lines.length && indentOf(lines[end]) > indentOf(lines[at])) {
      end++;
    }
    return lines.slice(at + 1, end).map(line => line.trim());
  };
  const add = (names: string, type = '', description: string[] = []) => {
    for (const name of names.split(/, ?/).filter(each => !found.has(each))) {
      found.set(name, { type: plain(type), line: firstSentence(description) });
    }
  };
  let section: { style: string; indent?: number } | null = null;
  for (const [at, line] of lines.entries()) {
    const text = line.trim();
    const isUnderlined = /^\s*-{3,}\s*$/.test(lines[at + 1] ?? '');
    const sphinx = SPHINX.exec(text);
    if (sphinx) {
      add(sphinx[2], sphinx[1], [sphinx[3], ...below(at)]);
    } else if (SECTION.test(text) && (isUnderlined || text.endsWith(':'))) {
      // Matplotlib lists the keywords of an artist under "Properties:".
      const isList = text === 'Properties:';
      section = { style: isUnderlined ? 'numpy' : isList ? 'list' : 'google' };
    } else if (isUnderlined) {
      section = null;
    } else if (section && text && !/^-+$/.test(text)) {
      section.indent ??= indentOf(line);
      if (indentOf(line) < section.indent && section.style !== 'numpy') {
        section = null;
      } else if (indentOf(line) <= section.indent) {
        const entry = (section.style === 'google' ? GOOGLE : NUMPY).exec(text);
        const rest = entry ? below(at) : [];
        if (entry && section.style === 'google') {
          add(entry[1], entry[2], [entry[3], ...rest]);
        } else if (entry && section.style === 'list') {
          add(entry[1], `${entry[2] ?? ''}, optional`, [entry[2] ?? '']);
        } else if (entry && (entry[2] !== undefined || rest.length)) {
          let type = entry[2] ?? '';
          // A long set of values goes on in the next lines.
          while (rest.length && /\{[^}]*$|[,\\]$/.test(type)) {
            type = `${type.replace(/\\$/, '')} ${rest.shift()}`;
          }
          add(entry[1], type, rest);
        }
      }
    }
  }
  return found;
}
