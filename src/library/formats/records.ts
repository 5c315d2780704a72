// The tools that keep a snippet as a record of a name and plain code.
import JSON5 from 'json5';
import { trans } from '../../base/translation';
import { type Collector, isObject, type Mend } from '../entries';
import {
  attempt,
  COLON,
  END,
  JsonFault,
  JsonReader,
  OPEN,
  sentence,
  SizeFault,
  STRING
} from './json';
import type { Work } from './work';

function add(
  record: unknown,
  collector: Collector,
  line?: () => number,
  mends?: readonly Mend[]
): void {
  const fields = isObject(record) ? record : {};
  // Elyra keeps all but the name under `metadata`.
  const { code, language, description, tags } = isObject(fields.metadata)
    ? fields.metadata
    : fields;
  const name = fields.display_name ?? fields.name;
  if (typeof name !== 'string' || !name.trim()) {
    collector.fail(
      trans.__('A snippet is left out: it has no name.'),
      line?.()
    );
  } else if (![code].flat().every(text => typeof text === 'string')) {
    const cause = trans.__('"code" must be a string or a list of strings');
    collector.refuse(name, cause, line?.());
  } else {
    const entry = { prefix: name.trim(), body: code, scope: language };
    collector.add(
      name,
      { ...entry, description, tags, format: 'plain' },
      line,
      mends
    );
  }
}

function fail(fault: JsonFault, json: JsonReader, collector: Collector): void {
  collector.fail(sentence(fault), json.lineAt(fault.offset));
}

/** Reads a file of one snippet: Elyra's, or an older one of jupyterlab-code-snippets. */
export function* readRecord(text: string, collector: Collector): Work {
  const json = new JsonReader(text, true);
  if (!json.at(END)) {
    const record = yield* attempt(json.whole());
    if (record instanceof JsonFault) {
      fail(record, json, collector);
    } else {
      add(
        record,
        collector,
        () => json.lineAt(json.starts.get(record) ?? 0),
        json.takeMends()
      );
    }
  }
}

/** Adds each whole record of a list that is broken somewhere. */
function* salvage(
  json: JsonReader,
  collector: Collector,
  first: JsonFault
): Work {
  fail(first, json, collector);
  json.seek(0);
  json.advance();
  for (;;) {
    yield* json.find(OPEN, STRING, COLON);
    const start = json.offset;
    if (json.at(END)) {
      return;
    }
    json.starts.clear();
    json.mended.length = 0;
    const record = yield* attempt(json.value());
    if (!(record instanceof JsonFault)) {
      add(record, collector, () => json.lineAt(start), json.takeMends());
    } else if (record.offset > first.offset) {
      fail(record, json, collector);
    }
  }
}

function asJson5(text: string): unknown {
  try {
    return JSON5.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads `{snippets: […]}`: of the classic nbextension, or of jupyterlab-code-snippets. */
export function* readRecords(text: string, collector: Collector): Work {
  const json = new JsonReader(text, true);
  if (json.at(END)) {
    return;
  }
  let file = yield* attempt(json.whole());
  if (file instanceof SizeFault) {
    return fail(file, json, collector);
  }
  if (file instanceof JsonFault) {
    const fault = file;
    // JupyterLab writes settings as JSON with comments. Only people write JSON5.
    file = asJson5(text);
    json.mended.length = 0;
    if (file === undefined) {
      return yield* salvage(json, collector, fault);
    }
  }
  const records = isObject(file) ? (file.snippets ?? []) : null;
  if (!Array.isArray(records)) {
    return collector.fail(
      trans.__('The file must be an object with a list "snippets".')
    );
  }
  for (const [at, record] of records.entries()) {
    const start = json.starts.get(record);
    const mends = json.takeMends(json.starts.get(records[at + 1]));
    add(record, collector, start ? () => json.lineAt(start) : undefined, mends);
    yield;
  }
}
