// Reads the files that a user imports, with the readers of the snippet folders.
import { PathExt } from '@jupyterlab/coreutils';
import JSON5 from 'json5';
import { messageOf } from '../../base/failures';
import { trans } from '../../base/translation';
import { Collector, entriesIn, isObject } from '../entries';
import { FileCollector } from '../files/collector';
import { ARCHIVE, CLUTTER, sizeFault } from '../files/contents';
import { withoutOutputs } from '../files/outputs';
import {
  type FileTask,
  type LanguageFacts,
  originOf,
  plan,
  textOf
} from '../files/plan';
import type { FileSource, SourceFile } from '../files/source';
import { formatOf, isSnippetFile } from '../formats';
import { codeSnippets } from '../formats/code-snippets';
import type { FileReading, PlacedFile } from '../formats/format';
import { hasCode } from '../formats/file-start';
import { isNotebook } from '../formats/notebook';
import { quantStack } from '../formats/quantstack';
import { snipMate } from '../formats/snipmate';
import type { Collection, Problem, Snippet } from '../snippet';
import { ArchiveFault, membersOf } from './archive';

/** What we need of the browser's `File`. */
export type ChosenFile = Pick<File, 'name' | 'size' | 'arrayBuffer'>;

const MAX_ARCHIVE = 200 * 1024 * 1024;

/** The name without what a download, a copy or Windows' editor has added to it. */
function originalName(name: string): string {
  const withoutTxt = name.replace(/\.txt$/i, '');
  return (isSnippetFile(withoutTxt) ? withoutTxt : name).replace(
    /(?: ?\(\d+\)|(?: -)? copy(?: \d+)?)(?=\.)/i,
    ''
  );
}

/** Reads the snippets in a copy of our own settings file. */
function readOurSettings(text: string, collector: Collector): void {
  let settings: unknown;
  try {
    settings = JSON5.parse(text);
  } catch (error) {
    const { lineNumber } = error as { lineNumber?: number };
    const cause = messageOf(error).replace(/^JSON5: | at \d+:\d+$/g, '');
    return collector.fail(
      trans.__('It is not valid JSON: %1.', cause),
      lineNumber
    );
  }
  const { snippets, ...others } = isObject(settings) ? settings : {};
  const pasted = entriesIn(others).filter(
    ([, entry]) => isObject(entry) && 'body' in entry
  );
  [...entriesIn(snippets), ...pasted].forEach(entry => collector.add(...entry));
}

/**
 * Chooses how to read an imported file. Some formats are normally known by
 * their folder, but here only the name and the content are known.
 */
function readingOf(file: SourceFile, placed: PlacedFile): FileReading {
  const { path, source, languageOf } = placed;
  if (/\.jupyterlab-settings$/i.test(path)) {
    return hasCode(file)
      ? codeSnippets.reading(placed)
      : { read: readOurSettings };
  }
  if (isSnippetFile(path)) {
    return formatOf(source, file).reading(placed);
  }
  if (/\.snippet$/i.test(path)) {
    return snipMate.reading(placed);
  }
  if (languageOf(path) !== 'plaintext') {
    return { ...quantStack.reading(placed), textOnly: false };
  }
  const fault = trans.__(
    'By its name, it is no snippet file, notebook, archive or file of code.'
  );
  return { read: (_, collector) => collector.complain(fault) };
}

function sourceFile(name: string, bytes: Uint8Array): SourceFile {
  const fault = sizeFault(name, bytes.length);
  const file = { name, stamp: '', bytes, fault };
  return isNotebook(name) && !fault ? withoutOutputs(file) : file;
}

async function unpack(bytes: Uint8Array): Promise<SourceFile[]> {
  try {
    const files = new Map<string, SourceFile>();
    for (const member of await membersOf(bytes)) {
      const name = PathExt.normalize(member.name.replaceAll('\\', '/'));
      if (isSnippetFile(name) && !name.split('/').some(n => CLUTTER.test(n))) {
        files.set(name, sourceFile(name, await member.read()));
      }
    }
    return [...files.values()];
  } catch (error) {
    throw error instanceof ArchiveFault
      ? error
      : new ArchiveFault('archive-damaged', messageOf(error));
  }
}

async function readTask(task: FileTask): Promise<Collector> {
  const collector = new FileCollector(task.origin, task.languages);
  const text = await textOf(task, collector);
  if (text !== null) {
    await collector.fill(() => task.read(text, collector));
  }
  for (const { name, sectionCells } of collector.snippets) {
    if (sectionCells?.some(cell => cell.attachments)) {
      collector.warn(
        trans.__('“%1” comes without the pictures in its cells.', name)
      );
    }
  }
  return collector;
}

async function readChosen(
  chosen: ChosenFile,
  facts: LanguageFacts
): Promise<Collection[]> {
  const path = originalName(chosen.name);
  const isArchive = ARCHIVE.test(path);
  const source: FileSource = {
    id: '',
    kind: 'user',
    form: isArchive ? 'archive' : 'file',
    path: chosen.name,
    inRoot: false,
    stamp: '',
    read: () => Promise.resolve({ files: [] })
  };
  const origin = originOf(source, '');
  const refusal = (message: string) => [
    { snippets: [], problems: [{ source: chosen.name, message }] }
  ];
  const tooLarge = isArchive
    ? chosen.size > MAX_ARCHIVE && new ArchiveFault('archive-size').message
    : sizeFault(path, chosen.size);
  if (tooLarge) {
    return refusal(tooLarge);
  }
  let files: SourceFile[];
  try {
    const bytes = new Uint8Array(await chosen.arrayBuffer());
    files = isArchive ? await unpack(bytes) : [sourceFile(path, bytes)];
  } catch (error) {
    return refusal(
      error instanceof ArchiveFault
        ? error.message
        : trans.__('It cannot be read: %1', messageOf(error))
    );
  }
  if (!isArchive) {
    const [file] = files;
    const reading = readingOf(file, {
      ...facts,
      source,
      path,
      siblings: files
    });
    return [await readTask({ ...reading, file, origin })];
  }
  const { tasks, manifests } = await plan(source, files, facts);
  const collections: Collection[] = [...manifests.values()];
  for (const task of tasks) {
    collections.push(await readTask(task));
  }
  return collections;
}

/**
 * Reads the snippets of some files, and their problems. A file without any
 * snippet is reported as a problem.
 */
export async function readImport(
  files: readonly ChosenFile[],
  facts: LanguageFacts
): Promise<Collection> {
  let snippets: Snippet[] = [];
  const problems: Problem[] = [];
  for (const file of files) {
    const read = await readChosen(file, facts);
    const found = read.flatMap(each => each.snippets);
    const faults = read.flatMap(each => each.problems);
    if (!found.length && faults.every(({ isWarning }) => isWarning)) {
      const message = trans.__('The file has no snippets.');
      faults.push({ source: file.name, message });
    }
    snippets = snippets.concat(found);
    faults.forEach(problem => problems.push(problem));
  }
  return { snippets, problems };
}
