// Decides, from where a file lies, how it is read and whose snippets it holds.
import { PathExt } from '@jupyterlab/coreutils';
import { Collector } from '../entries';
import { decode } from '../formats/decode';
import { readVsCode } from '../formats/vscode';
import { inSlices, type Work } from '../formats/work';
import { isCommonLanguage, languageIds } from '../../languages/names';
import type { Origin } from '../snippet';
import { type FileSource, pathOf, type SourceFile } from './source';

/** How one file is to be read. */
export interface Task {
  readonly file: SourceFile;
  readonly origin: Origin;
  /** Absent if each entry says its own. */
  readonly languages?: readonly string[];
  /** Whether a file that is not text is passed over in silence. */
  readonly textOnly?: boolean;
  read(text: string, collector: Collector): Work | void;
}

export interface Plan {
  readonly tasks: readonly Task[];
  /** What was found wrong in each manifest, by its name. */
  readonly manifests: ReadonlyMap<string, Collector>;
}

const MANIFEST = /^((?:[^/]+\/){0,2})package\.json$/;
/** JSON files that repositories have, and that hold no snippets. */
const TOOLING = /(^|\/)(package(-lock)?|[jt]sconfig)\.json$/;
/** Folders whose names say nothing of a language. */
const WRAPPERS = /^(?:(?:extension|snippets?)\/)*/i;

export function originOf(source: FileSource, name: string): Origin {
  const file = pathOf(source, name);
  const own = PathExt.basename(source.path);
  switch (source.kind) {
    case 'project': {
      const folder = source.project ?? '';
      return { kind: 'project', label: folder || 'Project', file, folder };
    }
    case 'pack':
      return { kind: 'pack', label: own, file };
    case 'user':
      return {
        kind: 'user',
        label: source.inRoot || own !== 'snippets' ? own || '/' : 'User folder',
        file
      };
    default:
      return { kind: 'tool', label: TOOL_NAMES[source.kind], file };
  }
}

const TOOL_NAMES = {
  vscode: 'VS Code',
  elyra: 'Elyra',
  'code-snippets': 'jupyterlab-code-snippets',
  quantstack: 'jupyterlab-snippets',
  nbextensions: 'nbextensions',
  rstudio: 'RStudio',
  settings: 'Settings'
};

/** The one folder around all of an archive's files, unless it names their language. */
function topFolder(source: FileSource, files: readonly SourceFile[]): string {
  const top = /^[^/]+\//.exec(files[0]?.name ?? '')?.[0] ?? '';
  const isWrapper =
    source.form === 'archive' &&
    files.every(file => file.name.startsWith(top)) &&
    !isCommonLanguage(top.slice(0, -1));
  return isWrapper ? top : '';
}

/** `<language>.json`, anything below `<language>/`, or a file whose entries have scopes. */
function byName(file: SourceFile, origin: Origin, path: string): Task {
  const [first] = path.replace(WRAPPERS, '').split('/');
  const language = first.replace(/\.jsonc?$/i, '');
  if (
    /\.code-snippets(\.json)?$/i.test(path) ||
    /^snippets?$/i.test(language)
  ) {
    return { file, origin, read: readVsCode };
  }
  if (isCommonLanguage(language) || /^[\w.+#-]+$/.test(language)) {
    return {
      file,
      origin,
      languages: languageIds([language]),
      read: readVsCode
    };
  }
  const fault = `“${language}” is no language. Name the file <language>.json, or end its name with .code-snippets.`;
  return { file, origin, read: (_, collector) => collector.complain(fault) };
}

/** A file's text. Without one, the collector is told why. */
export function textOf(
  { file, textOnly }: Pick<Task, 'file' | 'textOnly'>,
  collector: Collector
): string | null {
  const decoded = file.fault ? { fault: file.fault } : decode(file.bytes);
  if ('text' in decoded) {
    return decoded.text;
  }
  if (!(textOnly && decoded.binary)) {
    collector.fail(decoded.fault, decoded.line);
  }
  return null;
}

/** Plans a folder or an archive in VS Code's format: packs by their manifests, the rest by name. */
async function planFolder(
  source: FileSource,
  files: readonly SourceFile[]
): Promise<Plan> {
  const tasks: Task[] = [];
  const manifests = new Map<string, Collector>();
  const named = new Map(files.map(file => [file.name, file]));
  const packs: string[] = [];
  const isLoose = ({ name }: SourceFile) =>
    !packs.some(folder => name.startsWith(folder));
  const candidates = files.filter(file => MANIFEST.test(file.name));
  for (const file of candidates.sort((a, b) => a.name.length - b.name.length)) {
    if (!isLoose(file)) {
      continue;
    }
    const folder = MANIFEST.exec(file.name)![1];
    const collector = new Collector(originOf(source, file.name));
    manifests.set(file.name, collector);
    const text = textOf({ file }, collector);
    const exists = (path: string) => named.has(folder + path);
    const { readManifest } = await import('./manifest');
    const manifest =
      text === null
        ? null
        : await inSlices(readManifest(text, exists, collector));
    if (manifest || collector.incomplete) {
      packs.push(folder);
    }
    for (const [path, languages] of manifest?.files ?? []) {
      const origin = originOf(source, folder + path);
      tasks.push({
        file: named.get(folder + path)!,
        origin: {
          ...origin,
          kind: 'pack',
          label: manifest?.label ?? origin.label
        },
        languages: languages.length ? languageIds(languages) : undefined,
        read: readVsCode
      });
    }
  }
  const top = topFolder(source, files);
  for (const file of files.filter(isLoose)) {
    if (!TOOLING.test(file.name)) {
      const origin = originOf(source, file.name);
      tasks.push(byName(file, origin, file.name.slice(top.length)));
    }
  }
  return { tasks, manifests };
}

/** @param languageOf - Tells a language from a file's name. */
export async function plan(
  source: FileSource,
  files: readonly SourceFile[],
  languageOf: (name: string) => string
): Promise<Plan> {
  if (['user', 'pack', 'project', 'vscode'].includes(source.kind)) {
    return planFolder(source, files);
  }
  const { toolTask } = await import('./tools');
  const tasks = files.map(file =>
    toolTask(source, file, originOf(source, file.name), languageOf)
  );
  return { tasks, manifests: new Map() };
}
