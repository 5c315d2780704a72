// Follows a frame in some code back to the frames that the code starts from.
import { analyse } from '../../languages/analyse';
import type { NamePlace } from '../../languages/analysis';
import {
  type FrameColumn,
  frameValue,
  hasColumns
} from '../../languages/frames/value';
import { type IndexedCode, textOf } from '../../languages/indexed';
import type { Known } from './known';

export interface Origin {
  /** The variables whose columns it has. A function's parameter comes from none. */
  readonly frames: readonly string[];
  /** Those that the kernel has told of, and with no type those that the code makes. */
  readonly columns: readonly FrameColumn[];
}

const JOINS = /merge|join|concat|bind/;
const ROWS = /^(?:iter(?:rows|tuples|_rows)|eachrow|group_?by)$/;

/** Where the value that a loop's last variable goes through starts. */
export function loopedAt({ analysis }: IndexedCode, { to }: NamePlace): number {
  return (
    to +
    (/^\)?\s+in\s+/.exec(analysis.code.slice(to, to + 20))?.[0].length ?? NaN)
  );
}

export class Origins {
  private readonly ofBinding = new Map<NamePlace, Origin | undefined>();
  private readonly bindings: readonly NamePlace[];

  /** @param frames - The names that hold a frame, as far as their own use tells. */
  constructor(
    private readonly code: IndexedCode,
    private readonly frames: ReadonlySet<string>,
    private readonly known: Known
  ) {
    this.bindings = code.analysis.names.filter(({ binding }) => binding);
    // In this order each finds the earlier ones done, so no recursion gets deep.
    for (const place of this.bindings) {
      this.ofBinding.set(place, this.given(place));
    }
  }

  /** The origin of an expression that stands at an offset, if it has columns. */
  of(expression: string, at: number): Origin | undefined {
    const origin = this.valueOf(expression, at);
    return origin?.hasColumns ? origin : undefined;
  }

  ofName(name: string, at: number): Origin | undefined {
    const bound = this.bindings.filter(
      ({ name: other, scope, value, to }) =>
        other === name &&
        (scope ? scope.from <= at && at < scope.to : true) &&
        // A comprehension's variable is used before the place that binds it.
        (value ? value.to <= at : !!scope || to <= at)
    );
    const place = bound.filter(({ scope }) => scope).at(-1) ?? bound.at(-1);
    return place ? this.ofBinding.get(place) : this.itself(name);
  }

  private itself(name: string): Origin | undefined {
    const columns = this.known.report?.variables.get(name)?.columns ?? [];
    return this.frames.has(name) ? { frames: [name], columns } : undefined;
  }

  private framesNamedIn(expression: string, at: number): string[] {
    const { names } = analyse(`(${expression}\n)`, this.known.language);
    return [
      ...new Set(
        names.flatMap(({ name }) => this.ofName(name, at)?.frames ?? [])
      )
    ];
  }

  private valueOf(expression: string, at: number) {
    const value = frameValue(
      expression,
      this.known.language,
      name => this.ofName(name, at)?.columns
    );
    const root = value?.root && this.ofName(value.root, at);
    return (
      value && {
        frames:
          root && !JOINS.test(expression)
            ? root.frames
            : this.framesNamedIn(expression, at),
        columns: value.columns,
        hasColumns: hasColumns(value)
      }
    );
  }

  /** The origin of what this place gives its name. */
  private given(place: NamePlace): Origin | undefined {
    const { name, value, scope } = place;
    const { analysis, chains, names } = this.code;
    const looped = chains.get(loopedAt(this.code, place));
    if (looped?.steps.some(step => 'name' in step && ROWS.test(step.name))) {
      return this.ofName(names.get(looped.from)?.name ?? '', looped.from);
    }
    const expression = value ? textOf(analysis, value) : '';
    const made = value && this.valueOf(expression, value.from);
    if (made ? !made.hasColumns : !this.frames.has(name)) {
      return undefined;
    }
    const frames = made?.frames ?? this.framesNamedIn(expression, place.from);
    const own = scope ? undefined : this.known.report?.variables.get(name);
    return frames.length || scope
      ? { frames, columns: made?.columns ?? [] }
      : {
          frames: [name],
          columns: [...(made?.columns ?? []), ...(own?.columns ?? [])]
        };
  }
}
