/** What the names of a language and of its best-known packages mean. */
export interface Vocabulary {
  /** The names that exist without an import, unless the user redefines them. */
  readonly builtIns: ReadonlySet<string>;
  /** Whether a name that the user has not defined is a package's, and no variable. */
  isFromPackage(name: string, isCalled: boolean): boolean;
  /** By package, the best-known of the names that importing it brings in. */
  readonly exports?: ReadonlyMap<string, RegExp>;
  /** The code of the imports that go without saying. */
  readonly customary?: string;
  readonly frames: FrameVocabulary;
}

/** How to recognise data frames and their columns. Each pattern matches a name. */
export interface FrameVocabulary {
  /** The class's name, as a field's live choices ask the kernel for it. */
  readonly type: string;
  /** The functions that make a new frame. */
  readonly makers: RegExp;
  /** The methods that give a frame again. A call after a pipe counts as a method. */
  readonly transformers?: RegExp;
  /** The members and methods that only a frame has. */
  readonly members?: RegExp;
  /** The members and methods that tell of a column. */
  readonly columnMembers?: RegExp;
  /** The functions whose first argument is a frame. */
  readonly consumers?: RegExp;
  /** The functions, with their module, that take a frame as their `data`. */
  readonly dataConsumers?: RegExp;
  /** The likely names of columns that after a dot mean something of the frame's own. */
  readonly reserved?: RegExp;
  /** The members of a frame that are neither columns nor called. */
  readonly attributes?: RegExp;
  /** Whether a bare name in the arguments of a verb can be a column. */
  readonly hasBareColumns?: boolean;
  /** Whether `frame[[name]]` is one column, and not a frame of some columns. */
  readonly hasDoubleBrackets?: boolean;
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** A pattern that matches the whole of any of these patterns. */
export function anyOf(patterns: string): RegExp {
  return new RegExp(`^(?:${[...wordSet(patterns)].join('|')})$`);
}
