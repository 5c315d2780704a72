// Makes a snippet of some code.
import { escapeBody } from '../../fields/capture';
import type { Report } from '../../kernel/report';
import { analyse } from '../../languages/analyse';
import { missingImports } from '../../languages/imports/missing';
import { choices as choicesKey } from '../../library/keys/choices';
import type { ITabstops } from '../../tokens';
import { saved } from '../draft';
import type { NamedResults } from './results';
import { Fitting } from './fitting';
import type { Source } from './known';

export type { Source };

/** Where the snippet is about to go. */
export interface Destination {
  /** The code that runs before it. */
  readonly above: readonly string[];
  /** What the kernel there has told of its variables. */
  readonly report?: Report;
  /** Which names of the code's results are fields, so that they need not replace the old ones. */
  readonly namesResults?: NamedResults;
}

/** The keys of an entry. The `imports` also hold the functions that the body calls. */
export type Fitted = Pick<ITabstops.IEntry, 'choices' | 'imports'> & {
  readonly body: string;
};

/**
 * Without a destination, the snippet is one to store, and suits any. With one, it brings
 * only what is missing there, and the code's own missing imports stay where they are.
 */
export function fit(
  code: string,
  source: Source,
  destination?: Destination
): Fitted {
  return fitBody(escapeBody(code), source, destination);
}

/** The same for code that is escaped already, and may be several cells. */
export function fitBody(
  body: string,
  source: Source,
  destination?: Destination
): Fitted {
  const { language } = source;
  const earlier = destination?.above ?? [];
  const missing = (lines: readonly string[]) =>
    missingImports(lines, { language, code: '', position: 0, earlier }).map(
      line => line.trimEnd()
    );
  const present = new Set([
    ...earlier.flatMap(code => [...analyse(code, language).defined]),
    ...(destination?.report?.variables.keys() ?? [])
  ]);
  const parts = new Fitting(
    body,
    source,
    present,
    destination?.report,
    destination?.namesResults
  ).withUsual(
    { body, choices: {}, imports: [] },
    statement => !!destination && missing([statement]).length > 0
  );
  const choices = saved(choicesKey.control(), parts.choices);
  const imports = missing(parts.imports);
  return {
    body: parts.body,
    ...(!!choices && { choices: choices as Fitted['choices'] }),
    ...(imports.length > 0 && { imports })
  };
}
