// Variables and columns from the completions of a kernel that we have no probe for.
import type { Kernel } from '@jupyterlab/services';
import { frameValue } from '../languages/frames/value';
import { languageOf } from '../languages/list';
import { languageId } from '../languages/names';
import { activityOf } from './activity';
import { complete, completions, typedMatches } from './choices';
import type { Column, Report, Variable } from './report';
import { nameIn } from './spelling';

/** What follows a frame's name when its columns are completed, by language. */
const BEFORE_COLUMN: Readonly<Record<string, string>> = { r: '$', julia: '.' };

function isBusy(kernel: Kernel.IKernelConnection): boolean {
  return activityOf(kernel).running.size > 0;
}

async function completedColumns(
  kernel: Kernel.IKernelConnection,
  frame: string
): Promise<Column[]> {
  const language = languageId((await kernel.info).language_info.name);
  const mark = BEFORE_COLUMN[language];
  const texts = isBusy(kernel)
    ? []
    : await completions(kernel, frame + (mark ?? '["'));
  return texts.map(text => ({
    name: mark ? nameIn(text) : text.replace(/\\([\\"'])/g, '$1'),
    type: ''
  }));
}

/** A name with members and literal keys. A kernel might run anything more as it completes it. */
const PATH =
  /^(?:`[^`]+`|[\p{L}\p{M}\p{N}_.$!]+|\[+(?:"[^"$]*"|'[^']*'|-?\d+)\]+)+$/u;

/** A report of only the frames that these expressions start from. */
export async function completedFrames(
  kernel: Kernel.IKernelConnection,
  expressions: readonly string[],
  language: string
): Promise<Report> {
  const variables = new Map<string, Variable>();
  const known = (code: string) => (PATH.test(code) ? [] : undefined);
  for (const each of expressions) {
    const root = known(each.trim())
      ? each.trim()
      : frameValue(each, languageOf(language), known)?.root;
    if (root) {
      const name = nameIn(root);
      const columns = await completedColumns(kernel, root);
      variables.set(name, {
        name,
        classes: [],
        shape: [],
        itemType: '',
        columns,
        omitted: 0
      });
    }
  }
  return { variables, omitted: 0 };
}

/**
 * Lists variables from completions. This gives none unless the kernel's
 * completions name each match's class.
 */
export async function completedVariables(
  kernel: Kernel.IKernelConnection
): Promise<Report> {
  const reply = isBusy(kernel) ? null : await complete(kernel, '');
  const matches = reply?.status === 'ok' ? typedMatches(reply.metadata) : null;
  const variables = (matches ?? []).map(
    ({ text: name, type }): [string, Variable] => [
      name,
      {
        name,
        // This shortens `DataFrames.DataFrame` to `DataFrame`, and
        // `Vector{Int64}` to `Vector`.
        classes: [type.replace(/[{[<].*/, '').replace(/.*\./, '')],
        shape: [],
        itemType: '',
        columns: [],
        omitted: 0
      }
    ]
  );
  return { variables: new Map(variables), omitted: 0 };
}
