// Decides, from where a file lies, how it is read and whose snippets it holds.
import { PathExt } from '@jupyterlab/coreutils';
import { trans } from '../../base/translation';
import { Collector } from '../entries';
import { formatOf, toolFormat } from '../formats';
import { decode } from '../formats/decode';
import type { FileReading, PlacedFile } from '../formats/format';
import { isNotebook } from '../formats/notebook';
import { readVsCode, vsCode } from '../formats/vscode';
import { inSlices } from '../formats/work';
import { isCommonLanguage, languageIds } from '../../languages/names';
import type { Origin } from '../snippet';
import { type FileSource, pathOf, type SourceFile } from './source';

/** A file that is to be read, and the origin that its snippets get. */
export interface FileTask extends FileReading {
  readonly file: SourceFile;
  readonly origin: Origin;
}

/** What the host knows of languages. */
export type LanguageFacts = Pick<
  PlacedFile,
  'languageOf' | 'isInstalledLanguage'
>;

export interface Plan {
  readonly tasks: readonly FileTask[];
  /** What was found wrong in each manifest, by its name. */
  readonly manifests: ReadonlyMap<string, Collector>;
}

interface Pack {
  readonly folder: string;
  readonly label?: string;
}

const MANIFEST = /^((?:[^/]+\/){0,2})package\.json$/;
/** JSON files that repositories have, and that hold no snippets. */
const TOOLING = /(^|\/)(package(-lock)?|[jt]sconfig)\.json$/;

export function originOf(source: FileSource, name: string): Origin {
  const file = pathOf(source, name);
  const own = PathExt.basename(source.path);
  switch (source.kind) {
    case 'project': {
      const folder = source.project ?? '';
      return {
        kind: 'project',
        label: folder || trans.__('Project'),
        file,
        folder
      };
    }
    case 'pack':
      return { kind: 'pack', label: own, file };
    case 'user':
      return {
        kind: 'user',
        label:
          source.inRoot || own !== 'snippets'
            ? own || '/'
            : trans.__('User folder'),
        file
      };
    default:
      return {
        kind: 'tool',
        label: source.label ?? toolFormat(source)?.tool?.label ?? source.kind,
        file,
        ...(source.installed && { isIncidental: true })
      };
  }
}

/** The one folder around all of an archive's files, unless it names their language. */
function topFolder(source: FileSource, files: readonly SourceFile[]): string {
  const top = /^[^/]+\//.exec(files[0]?.name ?? '')?.[0] ?? '';
  const isWrapper =
    source.form === 'archive' &&
    files.every(file => file.name.startsWith(top)) &&
    !isCommonLanguage(top.slice(0, -1));
  return isWrapper ? top : '';
}

/** Decodes a file. If that fails, it tells the collector why and returns `null`. */
export async function textOf(
  { file, textOnly }: Pick<FileTask, 'file' | 'textOnly'>,
  collector: Collector
): Promise<string | null> {
  const decoded = file.fault ? { fault: file.fault } : await decode(file.bytes);
  if ('text' in decoded) {
    if (decoded.doubt) {
      collector.warn(decoded.doubt, decoded.line);
    }
    return decoded.text;
  }
  if (!(textOnly && decoded.binary)) {
    collector.fail(decoded.fault, decoded.line);
  }
  return null;
}

/**
 * Plans the packs in a source. It also returns the loose files: those that are in
 * no pack, and notebooks, which need no manifest to name them.
 */
async function planPacks(
  source: FileSource,
  files: readonly SourceFile[],
  facts: LanguageFacts
): Promise<Plan & { loose: readonly SourceFile[]; packs: readonly Pack[] }> {
  const tasks: FileTask[] = [];
  const manifests = new Map<string, Collector>();
  const named = new Map(files.map(file => [file.name, file]));
  const packs: Pack[] = [];
  const isLoose = ({ name }: SourceFile) =>
    isNotebook(name) || !packs.some(({ folder }) => name.startsWith(folder));
  const candidates = files.filter(file => MANIFEST.test(file.name));
  for (const file of candidates.sort((a, b) => a.name.length - b.name.length)) {
    if (!isLoose(file)) {
      continue;
    }
    const folder = MANIFEST.exec(file.name)![1];
    const collector = new Collector(originOf(source, file.name));
    manifests.set(file.name, collector);
    const text = await textOf({ file }, collector);
    const exists = (path: string) => named.has(folder + path);
    const { readManifest } = await import('./manifest');
    const manifest =
      text === null
        ? null
        : await inSlices(readManifest(text, exists, collector));
    if (manifest || collector.incomplete) {
      packs.push({ folder, label: manifest?.label });
    }
    for (const [path, languages] of manifest?.files ?? []) {
      if (isNotebook(path)) {
        continue;
      }
      const origin = originOf(source, folder + path);
      const file = named.get(folder + path)!;
      const format = formatOf(source, file);
      const reading =
        format === vsCode
          ? { read: readVsCode }
          : format.reading({ ...facts, source, path, siblings: files });
      tasks.push({
        ...reading,
        file,
        origin: {
          ...origin,
          kind: 'pack',
          label: manifest?.label ?? origin.label
        },
        ...(languages.length > 0 && { languages: languageIds(languages) })
      });
    }
  }
  const loose = files.filter(file => isLoose(file) && !TOOLING.test(file.name));
  return { tasks, manifests, loose, packs };
}

export async function plan(
  source: FileSource,
  files: readonly SourceFile[],
  facts: LanguageFacts
): Promise<Plan> {
  // Packs are VS Code extensions, so the places of other tools have none.
  const { tasks, manifests, loose, packs } =
    (toolFormat(source) ?? vsCode) === vsCode
      ? await planPacks(source, files, facts)
      : {
          tasks: [],
          manifests: new Map<string, Collector>(),
          loose: files,
          packs: []
        };
  const top = topFolder(source, files);
  const others = loose.map(file => {
    const path = file.name.slice(top.length);
    const reading = formatOf(source, file).reading({
      ...facts,
      source,
      path,
      siblings: loose
    });
    const pack = packs.find(({ folder }) => file.name.startsWith(folder));
    const origin: Origin = {
      ...originOf(source, file.name),
      ...(pack?.label && { kind: 'pack', label: pack.label }),
      ...(source.inRoot && source.form !== 'archive' && { inRoot: true })
    };
    return { ...reading, file, origin };
  });
  return { tasks: [...tasks, ...others], manifests };
}
