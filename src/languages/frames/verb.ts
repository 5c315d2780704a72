// The form in which a language describes the functions that work on data frames.
import { anyOf } from '../vocabulary';

/** What an argument says about columns. */
export type Role =
  /** A string, a list of strings or a dictionary's keys name columns. */
  | 'columns'
  /** Only a dictionary's keys do. */
  | 'keys'
  /** A dictionary's keys do, and its values are their new names. */
  | 'renames'
  /** The first item of a tuple does, as in `total=("tip", "sum")`. */
  | 'pair'
  /** The bare names in it do, as in R. */
  | 'code'
  /** Both its strings and its bare names do. */
  | 'selection'
  | 'query'
  | 'formula'
  /** A string names a column that the call makes. */
  | 'new'
  /** It is a second frame. */
  | 'other'
  /** It names columns of the second frame, or of both. */
  | 'right'
  | 'shared';

/** A function or a method that is about one frame, its subject. */
export interface Verb {
  readonly names: RegExp;
  /**
   * The labels of the arguments that need none, in order. `...` stands for all
   * further ones. A function's subject comes first, unless `data` is listed.
   */
  readonly order: readonly string[];
  /** The first role whose pattern matches a label is that argument's. */
  readonly roles: readonly (readonly [Role, RegExp])[];
  /** What stands before its dot is a module or a plot, and never its subject. */
  readonly isFunction?: boolean;
  /** A module's function of the same name is something else. */
  readonly isMethod?: boolean;
  /** It is about the subject of the verb around it, as `pl.col` and `aes` are. */
  readonly isInner?: boolean;
  /** Its arguments name columns even while the code does not say of which frame. */
  readonly awaitsFrame?: boolean;
  /** It is this verb only after a member or a call of such a name. */
  readonly after?: RegExp;
  /** It is this verb only with an argument of such a label. */
  readonly needs?: RegExp;
  /** The labels that match name new columns, which later arguments can use. */
  readonly makes?: RegExp;
  /** The columns that it adds unless it is told their names. */
  readonly adds?: readonly string[];
  /** What becomes of the columns that its arguments name. */
  readonly effect?: 'keeps' | 'drops' | 'renames';
}

/** What an expression gives. Groups are no frame, but have their frame's columns. */
export type ValueKind = 'frame' | 'groups' | 'column' | 'other';

/** How a language's libraries work on frames. Each pattern matches a name. */
export interface FrameRules {
  /** The first that fits a call describes it. */
  readonly verbs: readonly Verb[];
  /** The labels under which a function takes its subject. */
  readonly data: RegExp;
  /** The names that mean a module even where we see no import. */
  readonly modules?: RegExp;
  /** The functions that start an expression about columns, which is no frame. */
  readonly expressions?: RegExp;
  /** The members through which methods are called, as in `sales.plot.bar()`. */
  readonly accessors?: RegExp;
  /** The members whose subscript takes rows first, and then columns. */
  readonly indexers?: RegExp;
  /** The methods that give the same columns in another library's frame. */
  readonly converters?: RegExp;
  /** The function that makes a list, if brackets do not. */
  readonly list?: string;
  /** The function whose layers are added to it, and use its frame. */
  readonly plot?: string;
  /**
   * For each kind of value, what the calls on it give. Any other call leaves a
   * frame or a column what it is, and makes a frame of groups.
   */
  readonly results: Partial<
    Record<ValueKind, readonly (readonly [ValueKind, RegExp])[]>
  >;
}

/** Each text is a list of patterns, with spaces between them. */
export function verb(
  names: string,
  order: string,
  roles: Partial<Record<Role, string>>,
  more: Omit<Verb, 'names' | 'order' | 'roles'> = {}
): Verb {
  return {
    names: anyOf(names),
    order: order.split(' ').filter(Boolean),
    roles: Object.entries(roles).map(([role, labels]) => [
      role as Role,
      anyOf(labels.replace('...', '\\.{3}'))
    ]),
    ...more
  };
}
