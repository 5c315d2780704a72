// Gathers the places of each column, and tells which frames must have it.
import type { FrameCode } from '../../languages/frames/code';
import { type ColumnPlace, columnPlaces } from '../../languages/frames/places';
import { textOf } from '../../languages/indexed';
import { overlaps, type Range } from '../../template/range';
import { type ColumnKind, kindFor, type Usage, usageAt } from './kinds';
import type { Known } from './known';
import { type Making, makingsIn, statementEnd } from './made';
import { heldColumns, looseWords } from './mentions';
import { type Origin, Origins } from './origins';
import { passedColumns } from './passed';

export interface Column {
  readonly text: string;
  readonly ranges: readonly Range[];
  /** The variables whose column it is. */
  readonly frames: readonly string[];
  /** The code makes it, so no frame needs to have it. */
  readonly isNew: boolean;
  readonly columnKind?: ColumnKind;
}

/** One place where a column is read. */
interface Use {
  readonly range: Range;
  readonly origins: readonly Origin[];
  readonly usages: readonly (Usage | undefined)[];
}

function isIn({ columns }: Origin, name: string, isMade: boolean): boolean {
  return columns.some(each => each.name === name && !each.type === isMade);
}

/** The range of a name without R's backticks, so that all its places have one text. */
function bare({ analysis }: FrameCode, { from, to }: Range): Range {
  return /^`.+`$/.test(analysis.code.slice(from, to))
    ? { from: from + 1, to: to - 1 }
    : { from, to };
}

class ColumnFinder {
  private readonly origins: Origins;
  private readonly uses: Use[] = [];
  private readonly makings: Making[];

  /** @param unknown - The names that the code needs and that no cell defines. */
  constructor(
    private readonly code: FrameCode,
    frames: ReadonlySet<string>,
    private readonly unknown: ReadonlySet<string>,
    private readonly known: Known
  ) {
    this.origins = new Origins(code, frames, known);
    this.makings = makingsIn(code);
  }

  find(): Column[] {
    const { code, known } = this;
    const modules = known.imports.flatMap(({ member, name }) =>
      member ? [] : (name ?? [])
    );
    for (const place of columnPlaces(code.analysis, known.language, {
      modules
    })) {
      this.addPlace(place);
    }
    for (const { range, frames, at, usage } of heldColumns(
      code,
      known.language
    )) {
      const origins = frames.flatMap(each => this.origins.of(each, at) ?? []);
      if (origins.length && this.isFree(range)) {
        this.uses.push({ range, origins, usages: [usage] });
      }
    }
    for (const use of passedColumns(code, this.origins, known)) {
      if (this.isFree(use.range)) {
        this.uses.push(use);
      }
    }
    const loose = looseWords(code).filter(range => this.isFree(range));
    const texts = new Set(
      [...this.uses.map(({ range }) => range), ...this.makings, ...loose].map(
        range => textOf(code.analysis, range)
      )
    );
    const inUse = code.analysis.names.flatMap(
      ({ name, from, binding }) =>
        (!binding && this.origins.ofName(name, from)) || []
    );
    return [...texts]
      .filter(text => text.trim() && !text.includes('\n'))
      .flatMap(text => this.columnsNamed(text, loose, inUse));
  }

  private isFree(range: Range): boolean {
    return ![...this.uses.map(use => use.range), ...this.makings].some(other =>
      overlaps(other, range)
    );
  }

  private addPlace(place: ColumnPlace): void {
    const { name, form, frames, from, to } = place;
    const range = bare(this.code, place);
    const origins = frames.flatMap(each => this.origins.of(each, from) ?? []);
    const isReal = origins.some(each => isIn(each, name, false));
    const isMade = origins.some(each => isIn(each, name, true));
    // Where the kernel has told of the columns, any other member is an attribute.
    const isAttribute =
      form === 'member' &&
      !place.isNew &&
      !this.makings.some(each => textOf(this.code.analysis, each) === name) &&
      origins.some(
        ({ frames: [frame] }) =>
          this.known.report?.variables.get(frame)?.omitted === 0
      );
    const isVariable =
      form === 'name' && !this.unknown.has(textOf(this.code.analysis, place));
    if (
      (frames.length && !origins.length) ||
      ((isAttribute || isVariable) && !isReal && !isMade) ||
      !this.isFree(range)
    ) {
      return;
    }
    if (!place.isNew) {
      this.uses.push({ range, origins, usages: [usageAt(this.code, range)] });
      return;
    }
    // The value of `sales["tip"] = sales["tip"] + 1` is worked out first.
    const isAssigned =
      form === 'member' || this.code.brackets[from]?.step.kind === 'subscript';
    const since = isAssigned ? statementEnd(this.code, to) : to;
    this.makings.push({ ...range, since });
  }

  /** One column for each frame that has this name. Frames that are joined share one. */
  private columnsNamed(
    text: string,
    loose: readonly Range[],
    inUse: readonly Origin[]
  ): Column[] {
    const isIt = (range: Range) => textOf(this.code.analysis, range) === text;
    const uses = this.uses.filter(({ range }) => isIt(range));
    const makings = this.makings.filter(isIt);
    const since = Math.min(...makings.map(making => making.since));
    const owner = inUse.find(origin => isIn(origin, text, false));
    if (!uses.length && !makings.length && !owner) {
      return [];
    }
    const needed = uses.filter(
      ({ range, origins }) =>
        range.from < since && !origins.some(each => isIn(each, text, true))
    );
    const isNew = uses.length + makings.length > 0 && !needed.length;
    let groups: { frames: string[]; ranges: Range[] }[] = [];
    const others: Range[] = [...makings, ...loose.filter(isIt)];
    for (const use of uses) {
      const frames = needed.includes(use)
        ? this.framesWith(text, use.origins)
        : [];
      const joined = groups.filter(group =>
        group.frames.some(frame => frames.includes(frame))
      );
      if (frames.length) {
        groups = groups.filter(group => !joined.includes(group));
        groups.push({
          frames: [
            ...new Set([...joined.flatMap(each => each.frames), ...frames])
          ],
          ranges: [...joined.flatMap(each => each.ranges), use.range]
        });
      } else {
        others.push(use.range);
      }
    }
    groups.sort((a, b) => a.ranges[0].from - b.ranges[0].from);
    if (!groups.length) {
      const frames = owner && !isNew ? this.framesWith(text, [owner]) : [];
      groups.push({ frames, ranges: [] });
    }
    // A place that names no frame goes with the nearest place before it that does.
    const nearest = ({ from }: Range) => {
      const last = ({ ranges }: (typeof groups)[number]) =>
        Math.max(
          -1,
          ...ranges.map(each => (each.from < from ? each.from : -1))
        );
      return groups.reduce((best, each) =>
        last(each) > last(best) ? each : best
      );
    };
    others.forEach(range => nearest(range).ranges.push(range));
    return groups.map(({ frames, ranges }) => ({
      text,
      frames,
      isNew,
      columnKind: kindFor(
        uses.flatMap(use => (ranges.includes(use.range) ? use.usages : []))
      ),
      ranges: ranges
        .map(({ from, to }) => ({ from, to }))
        .sort((a, b) => a.from - b.from)
    }));
  }

  /** Of frames that were joined, the kernel may tell which has this column. */
  private framesWith(name: string, origins: readonly Origin[]): string[] {
    const frames = [...new Set(origins.flatMap(origin => origin.frames))];
    const having = frames.filter(frame =>
      this.known.report?.variables
        .get(frame)
        ?.columns.some(column => column.name === name)
    );
    return having.length ? having : frames;
  }
}

/**
 * @param frames - The names that hold a frame.
 * @param unknown - The names that the code needs and that no cell defines.
 */
export function columnsIn(
  code: FrameCode,
  frames: ReadonlySet<string>,
  unknown: ReadonlySet<string>,
  known: Known
): Column[] {
  return new ColumnFinder(code, frames, unknown, known).find();
}
