// Says what would make a body of code fit elsewhere, and makes those changes.
import { escapeBody } from '../../fields/capture';
import type { Report } from '../../kernel/report';
import { analyse } from '../../languages/analyse';
import type { Analysis } from '../../languages/analysis';
import { VOCABULARIES } from '../../languages/vocabularies';
import type { Range } from '../../template/range';
import type { Draft } from '../draft';
import { analyseBody } from './code';
import { type BodyRange, BodyText } from './body-text';
import { fieldOf, type FieldProposal, withFields } from './fields';
import { type Finding, findingsIn } from './findings';
import { type Helper, helpersFor } from './helpers';
import { type Known, readKnown, type Source } from './known';
import { movableImports, withoutLines } from './own-imports';
import { type NamedResults, resultsIn } from './results';

/** The parts of a snippet that fitting changes. */
export interface SnippetParts extends Pick<Draft, 'body' | 'choices'> {
  readonly imports: readonly string[];
}

/** An import or a helper that the body needs. */
export interface NeedProposal {
  readonly id: string;
  readonly kind: 'import' | 'helper';
  /** The statement, or the helper's name. */
  readonly text: string;
  readonly bodyRanges: readonly BodyRange[];
  /** What it adds to the snippet's imports. */
  readonly imports: readonly string[];
  /** It is a statement of the body, which leaves the body. */
  readonly isMoved?: boolean;
  /** The helpers that go into the body, and their offset there. */
  readonly addition?: { readonly at: number; readonly codes: string[] };
}

export type Proposal = FieldProposal | NeedProposal;

export function isField(proposal: Proposal): proposal is FieldProposal {
  return proposal.kind !== 'import' && proposal.kind !== 'helper';
}

/** Whether a proposal is one that the snippet needs in order to work elsewhere. */
export function isUsual(proposal: Proposal): boolean {
  return (
    !isField(proposal) ||
    (proposal.kind === 'value' ? !!proposal.column : !proposal.isNew)
  );
}

function rewrites(proposal: NeedProposal): boolean {
  return !!(proposal.isMoved ?? proposal.addition);
}

/** Where helpers go: in the cell of their first use, below its magic and its imports. */
function placeForHelpers(text: string, { imports }: Analysis, use: number) {
  const ends = [
    ...[...text.slice(0, use).matchAll(/^(?:# ?)?%%.*/gm)].map(
      ({ index }) => index
    ),
    ...imports
      .filter(({ from }) => from < use && (!from || text[from - 1] === '\n'))
      .map(({ to }) => to)
  ].map(at => text.indexOf('\n', at) + 1);
  return Math.max(0, ...ends.filter(at => at <= use));
}

export class Fitting {
  private readonly known: Known;
  /** The body's own imports, in their order. */
  private readonly own: readonly string[];
  private read?: { body: string; text: BodyText; list: readonly Proposal[] };

  /**
   * @param body - The body as it is at first.
   * @param present - The names of the helpers that need not come along.
   * @param elsewhere - What the kernel has told of the place where the body is to go.
   * @param namesResults - Which names of the body's results are fields too, if any.
   */
  constructor(
    body: string,
    source: Source,
    private readonly present: ReadonlySet<string> = new Set(),
    elsewhere?: Report,
    private readonly namesResults?: NamedResults
  ) {
    const { language } = source;
    const { text } = new BodyText(body);
    const known = readKnown(source, elsewhere);
    // The body's own imports still supply their names once they have left it.
    this.own = movableImports(
      text,
      analyseBody(text, language),
      language
    ).flatMap(({ lines }) => lines);
    const own = this.own.flatMap(line =>
      analyse(line, language).imports.flatMap(({ items }) =>
        items.map(item => ({ ...item, line }))
      )
    );
    const others = known.imports.filter(
      ({ module, name }) =>
        !own.some(item => item.module === module && item.name === name)
    );
    this.known = { ...known, imports: [...others, ...own] };
  }

  proposals(body: string): readonly Proposal[] {
    return this.reading(body).list;
  }

  isTaken(proposal: Proposal, { imports }: SnippetParts): boolean {
    return isField(proposal)
      ? !!fieldOf(proposal)
      : !rewrites(proposal) &&
          proposal.imports.every(line => imports.includes(line));
  }

  /** The parts with one of their proposals taken, or taken back. */
  switched(parts: SnippetParts, proposal: Proposal, on: boolean): SnippetParts {
    if (isField(proposal)) {
      return this.withFields(parts, each =>
        each === proposal ? on : !!fieldOf(each)
      );
    }
    const last = proposal.imports.at(-1);
    return on
      ? this.withNeeds(parts, [proposal])
      : { ...parts, imports: parts.imports.filter(line => line !== last) };
  }

  /** @param stays - Whether an import of the body is to stay there. */
  withUsual(
    parts: SnippetParts,
    stays: (statement: string) => boolean = () => false
  ): SnippetParts {
    const needs = ({ body }: SnippetParts) =>
      this.proposals(body)
        .flatMap(each => (isField(each) ? [] : each))
        .filter(each => !(each.isMoved && stays(each.text)));
    // Each step reads the body that the one before it has left.
    const steps = [
      (each: NeedProposal) => each.isMoved,
      (each: NeedProposal) => each.addition,
      (each: NeedProposal) => !rewrites(each)
    ];
    for (const step of steps) {
      parts = this.withNeeds(parts, needs(parts).filter(step));
    }
    return this.withFields(parts, each => isUsual(each) || !!fieldOf(each));
  }

  private withFields(
    parts: SnippetParts,
    isWanted: (proposal: FieldProposal) => boolean
  ): SnippetParts {
    const { text, list } = this.reading(parts.body);
    const all = list.filter(isField);
    return { ...parts, ...withFields(parts, text, all, all.filter(isWanted)) };
  }

  /** Of the needs that change the body, it takes only one sort at a time. */
  private withNeeds(
    parts: SnippetParts,
    needs: readonly NeedProposal[]
  ): SnippetParts {
    let body = withoutLines(
      parts.body,
      needs.flatMap(each => (each.isMoved ? each.bodyRanges : []))
    );
    const additions = needs.flatMap(({ addition }) => addition ?? []);
    if (additions.length) {
      const at = Math.min(...additions.map(each => each.at));
      const codes = new Set(additions.flatMap(each => each.codes));
      const added = escapeBody([...codes, ''].join('\n\n'));
      body = body.slice(0, at) + added + body.slice(at);
    }
    const lines = [
      ...new Set([...parts.imports, ...needs.flatMap(each => each.imports)])
    ];
    // One import may need another, and a helper needs them all.
    const helpers = new Set(this.known.helpers.values());
    const order = [
      ...this.own,
      ...this.proposals(parts.body).flatMap(each =>
        isField(each) ? [] : each.imports
      )
    ];
    const rank = (line: string) =>
      order.indexOf(line) + (helpers.has(line) ? order.length + 1 : 0);
    return { ...parts, body, imports: lines.sort((a, b) => rank(a) - rank(b)) };
  }

  private reading(body: string) {
    if (this.read?.body !== body) {
      const text = new BodyText(body);
      this.read = { body, text, list: this.find(text) };
    }
    return this.read;
  }

  private find(body: BodyText): Proposal[] {
    const { language } = this.known;
    const analysis = analyseBody(body.text, language);
    const findings = findingsIn(analysis, this.known, body.text);
    if (this.namesResults) {
      findings.push(
        ...resultsIn(analysis, this.known, findings, this.namesResults)
      );
    }
    const placed = (kind: string, text: string, ranges: readonly Range[]) => ({
      text,
      id: `${kind} ${ranges[0].from} ${text}`,
      bodyRanges: ranges.flatMap(range => body.bodyRangeOf(range) ?? [])
    });
    const moved = movableImports(body.text, analysis, language).map(
      (own): Proposal => ({
        ...placed('import', own.lines.join('\n'), [own]),
        kind: 'import',
        imports: own.lines,
        isMoved: true
      })
    );
    const found = findings.flatMap(({ ranges, kind, ...rest }): Proposal[] => {
      const common = placed(kind, rest.text, ranges);
      if (kind === 'import') {
        return [{ ...common, kind, imports: [rest.text] }];
      }
      if (kind !== 'helper') {
        // A secret in a field of the user's own is that field's default.
        const isOwn = kind === 'secret' && common.bodyRanges[0]?.field;
        return isOwn ? [] : [{ ...rest, ...common, kind }];
      }
      const helpers = this.helpersOf(rest.text, findings);
      const inBody = helpers.filter(({ hasFields }) => hasFields);
      const at = placeForHelpers(body.text, analysis, ranges[0].from);
      const addition = {
        at: body.bodyOffsetOf(at),
        codes: inBody.map(({ code }) => code)
      };
      const imports = [
        ...helpers.flatMap(each => each.imports),
        ...helpers.map(({ code }) => code)
      ];
      return helpers.length
        ? [
            inBody.length
              ? { ...common, kind, imports: [], addition }
              : { ...common, kind, imports }
          ]
        : [];
    });
    return [...found, ...moved].filter(({ bodyRanges }) => bodyRanges.length);
  }

  private helpersOf(name: string, findings: readonly Finding[]): Helper[] {
    const { known, present } = this;
    const columns = findings.flatMap(({ kind, text, isNew }) =>
      kind === 'column' && !isNew ? text : []
    );
    const vocabulary = VOCABULARIES.get(known.language.id)!;
    return helpersFor(
      name,
      { columns: new Set(columns), present },
      vocabulary,
      known
    );
  }
}
