// Tells which names and literals stand for the columns of a data frame.
import type { NamePlace } from '../../languages/analysis';
import type { FrameVocabulary } from '../../languages/vocabulary';
import { covers, type Range } from '../../template/range';
import { argumentAt, type Brackets, type IndexedCode, skipBack } from './code';
import { firstMember } from './frames';

export class Columns {
  /** Each place where a frame is named. */
  private readonly frames: readonly NamePlace[];

  constructor(
    private readonly code: IndexedCode,
    private readonly words: FrameVocabulary,
    private readonly frameNames: ReadonlySet<string>
  ) {
    this.frames = code.analysis.names.filter(({ name }) =>
      frameNames.has(name)
    );
  }

  /** The columns that are written as in `df.price` or `df$price`. */
  members(): { column: Range; frame: string }[] {
    return this.frames.flatMap(({ name: frame, from }) => {
      const chain = this.code.chains.get(from);
      const member = chain && firstMember(chain);
      return member &&
        !member.isCalled &&
        !this.words.attributes?.test(member.name)
        ? { column: { from: member.from, to: member.to }, frame }
        : [];
    });
  }

  /** The frame whose column a bare name is, as in R's `filter(df, price > 3)`. */
  frameOfName(name: Range): string | undefined {
    let brackets = this.code.brackets[name.from];
    while (brackets && !this.isVerb(brackets)) {
      brackets = brackets.outer;
    }
    return brackets && this.words.hasBareColumns
      ? this.nearestFrame(name, brackets)
      : undefined;
  }

  /** The frame whose column a string or a symbol names. */
  frameOfLiteral(literal: Range): string | undefined {
    const { analysis, names } = this.code;
    const found = argumentAt(this.code, literal);
    if (!found) {
      return undefined;
    }
    const { step, chain, argument } = found;
    // A list of columns counts as the columns themselves.
    const isListed =
      analysis.code[argument.from] === '[' &&
      '[,'.includes(analysis.code[skipBack(analysis, literal.from) - 1]);
    if (argument.from < literal.from && !isListed) {
      return undefined;
    }
    if (step.kind === 'subscript') {
      const before = chain.steps[chain.steps.indexOf(step) - 1];
      const root = names.get(chain.from)?.name ?? '';
      const selects =
        before?.kind !== 'member' || ['loc', 'at'].includes(before.name);
      return selects && this.frameNames.has(root) ? root : undefined;
    }
    if (step.name === 'c') {
      return this.frameOfLiteral(chain);
    }
    const isColumn = argument.label
      ? this.words.labels?.test(argument.label)
      : this.isVerb(found);
    return isColumn ? this.nearestFrame(literal, found) : undefined;
  }

  private isVerb({ step }: Brackets): boolean {
    return step.kind === 'call' && this.words.verbs.test(step.name);
  }

  /** In the outermost chain, the last frame before a column, or else the first after it. */
  private nearestFrame(column: Range, brackets: Brackets): string | undefined {
    while (brackets.outer) {
      brackets = brackets.outer;
    }
    const near = this.frames.filter(frame => covers(brackets.chain, frame));
    const before = near.filter(({ from }) => from < column.from).at(-1);
    return (before ?? near.find(({ from }) => from > column.from))?.name;
  }
}
