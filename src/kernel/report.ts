// What a probe tells of the kernel's variables.

export interface Column {
  /** The name is a number for a pandas label that is not a string. */
  readonly name: string | number;
  /** The type as the data library calls it, such as `int64` or `factor`. */
  readonly type: string;
  /** Its place in the frame, from 0. Only a column that a probe reported has one. */
  readonly number?: number;
}

export interface Variable {
  readonly name: string;
  /** The names of its class and of those that it inherits from, its own first. */
  readonly classes: readonly string[];
  readonly shape: readonly number[];
  /** The type of an array's items, or an empty text. */
  readonly itemType: string;
  readonly columns: readonly Column[];
  /** How many more columns it has than the probe reports. */
  readonly omitted: number;
  /** Its place in a probe's report, from 0. */
  readonly number?: number;
  /** The frames that it holds, and the containers that lead to further ones, by key. */
  readonly items?: ReadonlyMap<string | number, Variable>;
}

export interface Report {
  readonly variables: ReadonlyMap<string, Variable>;
  /** How many more variables there are than the probe reports. */
  readonly omitted: number;
  /** The kernel's working folder. */
  readonly folder?: string;
  /** Aborted once the kernel has gone on to run code. */
  readonly outdated?: AbortSignal;
}

/** A column's distinct values, the commonest first. */
export interface Values {
  /** The text of a value that is no text is its code, such as `2.5` or `TRUE`. */
  readonly values: readonly { text: string; isText: boolean; count: number }[];
  /** How many more values there are than the probe reports. */
  readonly omitted: number;
  /** The frame's length, which may be more than the rows that were counted. */
  readonly rows: number;
}

/**
 * A probe's JSON. It consists of flat lists, because R writes nested JSON a
 * hundred times more slowly. The lists from `names` to `omittedColumns` have an
 * item for each variable, and then for each thing that one holds.
 */
interface ProbeAnswer {
  /** For a thing that is held, this is its key. */
  readonly names: readonly (string | number)[];
  /** The index of what holds it, or -1 for a variable. */
  readonly holders: readonly number[];
  /** A held thing's second key: its negative index in Python, and its position in R. */
  readonly aliases: readonly (number | null)[];
  /** Indices into `classLists`. */
  readonly classes: readonly number[];
  /** Lengths, joined by spaces. */
  readonly shapes: readonly string[];
  readonly itemTypes: readonly string[];
  /** How many items of `columns` and `columnTypes` are this variable's. */
  readonly widths: readonly number[];
  readonly omittedColumns: readonly number[];
  /** Class names, joined by line breaks. */
  readonly classLists: readonly string[];
  readonly columns: readonly (string | number | null)[];
  readonly columnTypes: readonly string[];
  readonly omitted: number;
  readonly folder: string;
}

interface ValuesAnswer {
  /** The frame's name and the column's, which a thread may have changed since the report. */
  readonly name: string | number;
  readonly column: readonly (string | number | null)[];
  readonly values: readonly string[];
  readonly areTexts: readonly boolean[];
  readonly counts: readonly number[];
  readonly omitted: number;
  readonly rows: number;
}

/** Throws if a probe's JSON tells of an error. It is `null` if the probe has declined. */
function parsed(json: string): object | null {
  const answer = JSON.parse(json) as { readonly error?: string } | null;
  if (answer?.error) {
    throw new Error(answer.error);
  }
  return answer;
}

export function readReport(json: string): Report | null {
  const answer = parsed(json) as ProbeAnswer | null;
  if (!answer) {
    return null;
  }
  const classLists = answer.classLists.map(list => list.split('\n'));
  const variables = new Map<string, Variable>();
  const rows: (Variable & { items?: Map<string | number, Variable> })[] = [];
  let end = 0;
  answer.names.forEach((key, number) => {
    const start = end;
    end += answer.widths[number];
    const columns = answer.columns
      .slice(start, end)
      .flatMap((name, at) =>
        name === null || name === ''
          ? []
          : { name, type: answer.columnTypes[start + at], number: at }
      );
    const variable = {
      name: String(key),
      number,
      classes: classLists[answer.classes[number]],
      shape: answer.shapes[number].split(' ').filter(Boolean).map(Number),
      itemType: answer.itemTypes[number],
      columns,
      omitted: answer.omittedColumns[number] + end - start - columns.length
    };
    rows.push(variable);
    if (answer.holders[number] < 0) {
      variables.set(variable.name, variable);
    } else {
      const items = (rows[answer.holders[number]].items ??= new Map());
      items.set(key, variable).set(answer.aliases[number] ?? key, variable);
    }
  });
  return { variables, omitted: answer.omitted, folder: answer.folder };
}

/** Gives `null` unless the probe's JSON is about this frame and column. */
export function readValues(
  json: string,
  frame: Variable,
  column: Column
): Values | null {
  const answer = parsed(json) as ValuesAnswer | null;
  if (
    !answer ||
    String(answer.name) !== frame.name ||
    answer.column[0] !== column.name
  ) {
    return null;
  }
  const values = answer.values.map((text, at) => ({
    text,
    isText: answer.areTexts[at],
    count: answer.counts[at]
  }));
  return { values, omitted: answer.omitted, rows: answer.rows };
}
