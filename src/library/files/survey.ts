// Tells where snippets were looked for, and what each place gave.
import { PageConfig } from '@jupyterlab/coreutils';
import { ServerConnection } from '@jupyterlab/services';
import { trans } from '../../base/translation';
import { TOOLS } from '../formats';
import type { Library } from '../library';
import type { Collection } from '../snippet';
import type { SourceState } from './loader';
import { askServer, parametersOf } from './server';
import type { FileQuery, FileSource } from './source';

/** How many snippets came of something. The mended ones are among those loaded. */
export interface Tally {
  readonly loaded: number;
  readonly mended: number;
  readonly leftOut: number;
  /** The faults that are no one entry's, such as a file that cannot be read. */
  readonly faults: number;
}

export interface FileSurvey extends Tally {
  readonly name: string;
}

export interface SourceSurvey extends Tally {
  readonly label: string;
  /** Absent for the snippets that are in no file. */
  readonly path?: string;
  /** Why none of it can be read. */
  readonly fault?: string;
  readonly files: readonly FileSurvey[];
}

export interface Survey {
  readonly sources: readonly SourceSurvey[];
  /** The places that are not there, or `null` if the server cannot say. */
  readonly absent: readonly { label: string; path: string }[] | null;
  /** The tools that `importFrom` leaves out. */
  readonly toolsOff: readonly string[];
}

type SourceName = Pick<FileSource, 'kind' | 'label' | 'installed'>;

function labelOf({ kind, label, installed }: SourceName): string {
  const own: Record<string, string> = {
    project: trans.__('Project'),
    settings: trans.__('Settings'),
    user: trans.__('Your files'),
    pack: trans.__('Pack')
  };
  const name =
    label ?? own[kind] ?? TOOLS.find(tool => tool.id === kind)?.label ?? kind;
  return installed ? trans.__('Extensions of %1', name) : name;
}

/** The user's own places come before those of other tools. */
function rankOf({ source }: SourceState): number {
  const kinds = ['project', 'user', 'pack', ...TOOLS.map(tool => tool.id)];
  return kinds.indexOf(source.kind);
}

function tallyOf({
  snippets,
  problems,
  mended = 0,
  leftOut = 0
}: Collection): Tally {
  const faults = problems.filter(each => !each.isWarning).length - leftOut;
  return {
    loaded: snippets.length,
    mended,
    leftOut,
    faults: Math.max(0, faults)
  };
}

function sumOf(tallies: readonly Tally[]): Tally {
  const sum = (key: keyof Tally) =>
    tallies.reduce((total, tally) => total + tally[key], 0);
  return {
    loaded: sum('loaded'),
    mended: sum('mended'),
    leftOut: sum('leftOut'),
    faults: sum('faults')
  };
}

function surveyOfSource({ source, files }: SourceState): SourceSurvey {
  const tallies = [...files].map(([name, file]) => ({
    name,
    ...tallyOf(file)
  }));
  return {
    label: labelOf(source),
    path: source.path || '/',
    fault: files.get('')?.problems[0]?.message,
    ...sumOf(tallies),
    // A manifest holds no snippets, so it is listed only for its faults.
    files: tallies.filter(
      ({ name, faults }) =>
        name && (faults || !/(^|\/)package\.json$/.test(name))
    )
  };
}

/** The settings, other extensions and the built-in set. */
function surveysOfOthers(library: Library): SourceSurvey[] {
  const byLabel = new Map<string, Tally[]>([[trans.__('Settings'), []]]);
  for (const collection of library.sources) {
    const origin = collection.origin ?? collection.snippets.at(0)?.origin;
    const tally = tallyOf(collection);
    if (
      origin &&
      ['settings', 'extension', 'built-in'].includes(origin.kind) &&
      Object.values(tally).some(Boolean)
    ) {
      byLabel.set(origin.label, [...(byLabel.get(origin.label) ?? []), tally]);
    }
  }
  return [...byLabel].map(([label, all]) => ({
    label,
    ...sumOf(all),
    files: []
  }));
}

export function surveyOf(
  library: Library,
  states: readonly SourceState[],
  tools: readonly string[]
): Omit<Survey, 'absent'> {
  return {
    sources: [
      ...[...states].sort((a, b) => rankOf(a) - rankOf(b)).map(surveyOfSource),
      ...surveysOfOthers(library)
    ],
    toolsOff: TOOLS.filter(({ id }) => !tools.includes(id)).map(t => t.label)
  };
}

export async function absentPlaces(
  settings: ServerConnection.ISettings,
  query: FileQuery
): Promise<Survey['absent']> {
  if (PageConfig.getOption('tabstopsServer') !== 'true') {
    return null;
  }
  const parameters = [...parametersOf(query), ['absent', '1']];
  const response = await askServer(settings, 'sources', parameters).catch(
    (error: unknown) => {
      // A refusal is listed among the sources.
      if (
        error instanceof ServerConnection.ResponseError &&
        error.response.status === 403
      ) {
        return null;
      }
      throw error;
    }
  );
  const { absent } = ((await response?.json()) ?? {}) as {
    absent?: (SourceName & { path: string })[];
  };
  return (
    absent?.map(each => ({ label: labelOf(each), path: each.path })) ?? null
  );
}
