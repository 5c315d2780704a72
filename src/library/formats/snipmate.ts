import { languageId, languageIds } from '../../languages/names';
import type { SourceFile } from '../files/source';
import type { FileFormat, FileReading, PlacedFile } from './format';
import { fileStart } from './file-start';
import { inAnyLanguage, isLanguage, namesOf } from './naming';

/** Matches what RStudio's files never have: a directive, or Vim's code in backticks. */
export const SNIPMATE_ONLY =
  /^(?:extends |endsnippet|#?version \d)|(?<!\\)`(?:@[^`\n]|[gbw]:|&[a-z]|[\w#]+\()/m;

const ENDING = /\.snippets?$/i;
/**
 * A source with this many files named for known languages is a collection, in
 * which every file's name is taken for a file type.
 */
const COLLECTION = 10;

/**
 * What the `.snippets` files of one source, taken together, tell about file
 * types.
 */
interface FileTypes {
  /** For each file type, the types whose files name it after `extends`. */
  readonly extendedBy: ReadonlyMap<string, readonly string[]>;
  readonly isCollection: boolean;
}

const fileTypes = new WeakMap<readonly SourceFile[], FileTypes>();

/** The known file type in `python.snippets`, `python_more.snippets` or `python/…`. */
function knownType(path: string, file: PlacedFile): string | undefined {
  return namesOf(path, ENDING)
    .flatMap(name => [name, name.split('_')[0]])
    .find(name => /^(_|c_cpp)$/i.test(name) || isLanguage(name, file));
}

function typeOf(path: string, file: PlacedFile): string {
  const names = namesOf(path, ENDING);
  const isInVim = file.source.kind === 'snipmate';
  const own = (isInVim ? names[0] : names.at(-1)) ?? '_';
  return languageId(knownType(isInVim ? own : path, file) ?? own);
}

function fileTypesOf(file: PlacedFile): FileTypes {
  let found = fileTypes.get(file.siblings);
  if (!found) {
    const members = file.siblings.filter(({ name }) => ENDING.test(name));
    const extendedBy = new Map<string, string[]>();
    for (const member of members) {
      for (const [, list] of fileStart(member).matchAll(
        /^extends[ \t](.*)/gm
      )) {
        for (const parent of list.split(/[\s,]+/).map(languageId)) {
          const known = extendedBy.get(parent) ?? [];
          extendedBy.set(parent, known);
          known.push(typeOf(member.name, file));
        }
      }
    }
    const typed = members.filter(({ name }) => knownType(name, file));
    found = { extendedBy, isCollection: typed.length >= COLLECTION };
    fileTypes.set(file.siblings, found);
  }
  return found;
}

/** Offers a file's snippets in its file type, and in each type that extends it. */
export function byFileType(
  file: PlacedFile,
  read: FileReading['read']
): FileReading {
  const { extendedBy, isCollection } = fileTypesOf(file);
  const types = new Set([typeOf(file.path, file)]);
  types.forEach(type =>
    extendedBy.get(type)?.forEach(child => types.add(child))
  );
  const isTyped =
    ['snipmate', 'rstudio'].includes(file.source.kind) ||
    isCollection ||
    types.size > 1 ||
    knownType(file.path, file);
  if (!isTyped && !types.has('_')) {
    return inAnyLanguage([...types][0], read);
  }
  const names = [...types].flatMap(type =>
    type === 'c_cpp' ? ['c', 'cpp'] : type === '_' ? 'all' : type
  );
  return { languages: languageIds(names), read };
}

export const snipMate: FileFormat = {
  tool: { id: 'snipmate', label: 'SnipMate' },
  suffixes: ['.snippets'],
  reading: file =>
    byFileType(file, async (text, collector) => {
      const { readSnipMate } = await import('./snipmate-file');
      return readSnipMate(file, text, collector);
    })
};
