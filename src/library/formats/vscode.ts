import { trans } from '../../base/translation';
import { type Collector, entriesOf, isGroup, isObject } from '../entries';
import { isCommonLanguage, languageIds } from '../../languages/names';
import type { FileFormat } from './format';
import { hasBody } from './file-start';
import {
  attempt,
  CLOSE,
  COLON,
  COMMA,
  END,
  JsonFault,
  type JsonObject,
  JsonReader,
  OPEN,
  sentence,
  STRING
} from './json';
import { inAnyLanguage, isLanguage, namesOf } from './naming';
import type { Work } from './work';

/** One member of the file's object, as far as it could be read. */
interface JsonMember {
  readonly start: number;
  name?: string;
  value?: unknown;
}

function isEntry(value: unknown): value is JsonObject {
  return (
    isObject(value) &&
    !isGroup(value) &&
    Object.keys(value).some(key => /^(body|prefix)$/i.test(key))
  );
}

function isEntryOrGroup(value: unknown): boolean {
  return (
    isEntry(value) || (isGroup(value) && Object.values(value).some(isEntry))
  );
}

/** Reads a file's members one by one, so that a broken one hides no other. */
class SnippetFile {
  private readonly json: JsonReader;
  /** After a fault, braces and commas between entries may belong to the broken one. */
  private damaged = false;
  /** The groups whose members are being read one by one. */
  private openGroups = 0;

  constructor(
    text: string,
    private readonly collector: Collector
  ) {
    this.json = new JsonReader(text, true);
  }

  *read(): Work {
    const { json } = this;
    if (json.at(END)) {
      return;
    }
    if (!json.take(OPEN)) {
      this.fail(json.unexpected('{'));
      yield* json.find(STRING, COLON, OPEN);
    }
    let closed = false;
    while (!json.at(END)) {
      if (json.take(CLOSE)) {
        closed = this.openGroups === 0;
        this.openGroups = Math.max(0, this.openGroups - 1);
        json.take(COMMA);
        if (closed && !this.damaged && !json.at(END)) {
          this.fail(
            new JsonFault(trans.__('text follows the closing }'), json.offset)
          );
          yield* json.find(STRING, COLON, OPEN);
        }
      } else {
        closed = false;
        yield* this.member();
      }
      yield;
    }
    if (!closed && this.damaged) {
      this.collector.incomplete = true;
    } else if (!closed) {
      this.fail(json.unexpected(trans.__('its closing }')));
    }
  }

  private *member(): Work {
    const { json } = this;
    const member: JsonMember = { start: json.offset };
    json.starts.clear();
    json.mended.length = 0;
    const fault = yield* attempt(this.parse(member));
    const { name, value } = member;
    if (name === undefined) {
      this.fail(fault!);
      json.advance();
      yield* json.find(STRING, COLON, OPEN);
    } else if (isEntry(value) && Object.values(value).some(isEntryOrGroup)) {
      const next = Object.values(value).find(isEntryOrGroup);
      const offset = json.starts.get(next)!;
      this.refuse(
        name,
        new JsonFault(trans.__('its closing } is missing'), offset)
      );
      json.seek(json.starts.get(value)!);
      yield* this.skipTo(offset);
    } else if (!fault) {
      yield* this.accept(name, member);
    } else if (
      isGroup(value) &&
      Object.keys(value).length &&
      !this.openGroups
    ) {
      this.openGroups++;
      json.seek(json.starts.get(value)! + 1);
    } else {
      this.refuse(name, fault);
      // The token before the fault may be the next entry's name.
      if (json.previous > member.start) {
        json.seek(json.previous);
      }
      yield* json.find(STRING, COLON, OPEN);
    }
  }

  private *parse(member: JsonMember): Work<undefined> {
    member.name = this.json.name();
    member.value = yield* this.json.value(object => (member.value = object));
  }

  /** Goes on to the name of the object that starts at an offset. */
  private *skipTo(offset: number): Work {
    const { json } = this;
    for (;;) {
      yield* json.find(STRING, COLON, OPEN);
      const start = json.offset;
      json.advance();
      json.advance();
      if (json.offset >= offset) {
        return json.seek(start);
      }
    }
  }

  private *accept(name: string, { value, start }: JsonMember): Work {
    const { json, collector } = this;
    if (this.damaged && !isEntryOrGroup(value)) {
      // This member is a leftover of the broken entry, such as its `choices`,
      // so it is skipped.
      yield* json.find(STRING, COLON, OPEN);
      return;
    }
    if (!json.take(COMMA) && json.at(STRING)) {
      json.mendComma();
    }
    const entries = entriesOf(name, value);
    for (const [at, [key, entry]] of entries.entries()) {
      collector.add(
        key,
        entry,
        () =>
          json.lineAt(
            entry === value ? start : (json.starts.get(entry) ?? start)
          ),
        json.takeMends(json.starts.get(entries[at + 1]?.[1]))
      );
      yield;
    }
  }

  private refuse(name: string, { message, offset }: JsonFault): void {
    this.damaged = true;
    this.collector.refuse(name, message, this.json.lineAt(offset));
    // An unclosed comment or string swallows the rest of the file.
    this.collector.incomplete ||= this.json.at(END);
  }

  private fail(fault: JsonFault): void {
    this.damaged = true;
    this.collector.fail(sentence(fault), this.json.lineAt(fault.offset));
  }
}

/** Reads a `<language>.json` or a `.code-snippets` file. */
export function readVsCode(text: string, collector: Collector): Work {
  return new SnippetFile(text, collector).read();
}

/** `<language>.json`, any file below `<language>/`, or a file whose entries have scopes. */
export const vsCode: FileFormat = {
  tool: { id: 'vscode', label: 'VS Code', admitsOthers: true },
  suffixes: ['.json', '.jsonc', '.code-snippets'],
  recognises: hasBody,
  reading(file) {
    const names = namesOf(file.path, /\.jsonc?$/i);
    if (/\.code-snippets(\.json)?$/i.test(file.path) || !names.length) {
      return { read: readVsCode };
    }
    if (file.source.kind !== 'vscode') {
      const language = names.find(name => isLanguage(name, file));
      return language
        ? { languages: languageIds([language]), read: readVsCode }
        : inAnyLanguage(names[0], readVsCode);
    }
    // In VS Code's own folders, any name is taken for a language, since an
    // extension may define it.
    const [language] = names;
    if (isCommonLanguage(language) || /^[\w.+#-]+$/.test(language)) {
      return { languages: languageIds([language]), read: readVsCode };
    }
    const fault = trans.__(
      '“%1” is no language. Name the file <language>.json, or end its name with .code-snippets.',
      language
    );
    return { read: (_, collector) => collector.complain(fault) };
  }
};
