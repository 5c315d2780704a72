// What a probe tells of the kernel's variables.

export interface Column {
  /** The name is a number for a pandas label that is not a string. */
  readonly name: string | number;
  /** The type as the data library calls it, such as `int64` or `factor`. */
  readonly type: string;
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
}

export interface Report {
  readonly variables: ReadonlyMap<string, Variable>;
  /** How many more variables there are than the probe reports. */
  readonly omitted: number;
}

/**
 * A probe's JSON. It consists of flat lists, because R writes nested JSON a
 * hundred times more slowly. The lists from `names` to `omittedColumns` have an
 * item for each variable.
 */
interface ProbeAnswer {
  readonly names: readonly string[];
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
  readonly error?: string;
}

/** Reads a probe's JSON, and throws if that tells of an error. */
export function readReport(json: string): Report {
  const answer = JSON.parse(json) as ProbeAnswer;
  if (answer.error) {
    throw new Error(answer.error);
  }
  const classLists = answer.classLists.map(list => list.split('\n'));
  const variables = new Map<string, Variable>();
  let end = 0;
  answer.names.forEach((name, index) => {
    const start = end;
    end += answer.widths[index];
    variables.set(name, {
      name,
      classes: classLists[answer.classes[index]],
      shape: answer.shapes[index].split(' ').filter(Boolean).map(Number),
      itemType: answer.itemTypes[index],
      columns: answer.columns
        .slice(start, end)
        .flatMap((name, at) =>
          name === null || name === ''
            ? []
            : { name, type: answer.columnTypes[start + at] }
        ),
      omitted: answer.omittedColumns[index]
    });
  });
  return { variables, omitted: answer.omitted };
}
