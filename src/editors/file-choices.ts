// A field that lists files, and the name that a file suggests for what is read from it.
import { PathExt } from '@jupyterlab/coreutils';
import type { Kernel } from '@jupyterlab/services';
import { within } from '../base/deadline';
import { trans } from '../base/translation';
import { activityOf, liveData } from '../kernel/activity';
import { askKernel, isFree } from '../kernel/ask';
import { type BodyField, codeBeforeLinked } from '../kernel/linked';
import { pathSpeller, printable } from '../kernel/spelling';
import { analyse } from '../languages/analyse';
import { languageOf } from '../languages/list';
import { VOCABULARIES } from '../languages/vocabularies';
import { type NearbyFiles, nearbyFiles } from '../library/files/nearby';
import { joinCode, splitCells } from '../template/cells';
import { withoutQuotes } from '../template/items';
import { withFields } from '../template/overrides';
import { preview } from '../template/preview';
import { covers } from '../template/range';
import type {
  ChoiceList,
  FieldVisit,
  Stop,
  Suggestion
} from '../template/tree';
import type { Place } from './place';

/** How many milliseconds the files wait for a kernel to tell its folder. */
const PATIENCE = 1000;

/** The kernel's working folder. A kernel that is busy or starting is not waited for. */
async function kernelFolder(
  kernel: Kernel.IKernelConnection | null | undefined,
  signal: AbortSignal
): Promise<string | undefined> {
  if (!kernel || !liveData.isOn()) {
    return undefined;
  }
  if (isFree(kernel) || activityOf(kernel).run) {
    await within(PATIENCE, askKernel(kernel, signal), signal);
  }
  return activityOf(kernel).report?.folder;
}

/** How a kernel that works in this folder names a path from the document's folder. */
export function namedFrom(
  working: string | undefined,
  disk: NearbyFiles['disk']
): (path: string) => string {
  const from = working?.replace(/^\w:.*/, path => path.replaceAll('\\', '/'));
  if (!from || !disk || from === disk.folder) {
    return path => path;
  }
  if (!`${from}/`.startsWith(disk.root.replace(/\/?$/, '/'))) {
    return path => `${disk.folder}/${path}`;
  }
  return path => PathExt.relative(`/${from}`, `/${disk.folder}/${path}`);
}

/** @param language - That of the snippet's code. */
export function fileList(
  globs: readonly string[],
  field: BodyField,
  place: Place,
  language: string,
  visit: FieldVisit
): Promise<ChoiceList | undefined> {
  const before = codeBeforeLinked(field, language) ?? visit.before;
  return filesAt(globs, place, language, { ...visit, before });
}

/** The files that match, each written as it must be after the code before it. */
export async function filesAt(
  globs: readonly string[],
  { path, session }: Place,
  language: string,
  visit: FieldVisit
): Promise<ChoiceList | undefined> {
  const isCode = !languageOf(language).isProse;
  const [found, working] = await Promise.all([
    nearbyFiles(PathExt.dirname(path ?? ''), globs, visit.signal),
    kernelFolder(isCode ? session?.session?.kernel : null, visit.signal)
  ]);
  if (!found) {
    return undefined;
  }
  const spell = pathSpeller(language, visit.before, visit.text);
  const choices = found.paths
    .map(namedFrom(working, found.disk))
    .flatMap(name => {
      const text = spell(name);
      return text === null ? [] : { text, label: printable(name) };
    });
  const note = found.isCut
    ? trans.__('There are more files than were searched.')
    : undefined;
  return { choices, note };
}

/** The variable's name that a file's name gives, or an empty text. */
function nameFor(written: string): string {
  const stem = /([^/\\]+?)(?:\.[a-z][a-z\d]*){1,2}$/i.exec(
    withoutQuotes(written)
  )?.[1];
  const words =
    stem
      ?.normalize('NFKC')
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
      .toLowerCase()
      .match(/[\p{L}\p{Mn}\p{Mc}\p{Nd}]+/gu) ?? [];
  // A name cannot start with a digit, so `2024 sales` becomes `sales_2024`.
  const first = words.findIndex(word => /^\p{L}/u.test(word));
  return first < 0
    ? ''
    : [...words.slice(first), ...words.slice(0, first)].join('_');
}

/**
 * Gives, for the text of a field of files, the name of the variable that the snippet
 * assigns what it reads from there. That name must be a field without choices.
 *
 * @param above - The code cells above, whose imports and functions must keep their names.
 */
export function nameSuggester(
  { template, cells, index, siblings = {} }: BodyField,
  languageId: string,
  above: () => readonly string[]
): (text: string) => Suggestion | null {
  const language = languageOf(languageId);
  const earlier: string[] = [];
  return written => {
    const code = cells ? joinCode(splitCells(template)) : template;
    const plain = preview(code);
    const empty = plain.stops.filter(
      stop => stop.index && stop.from === stop.to
    );
    const { text, stops } = preview(
      withFields(
        code,
        Object.fromEntries(empty.map(stop => [stop.index, { default: 'x' }]))
      )
    );
    const { names, needed } = analyse(text, language);
    const files = stops.filter(stop => stop.index === index);
    const target = names
      .filter(({ value }) => value && files.some(file => covers(value, file)))
      .flatMap(name =>
        stops.filter(stop => stop.from === name.from && stop.to === name.to)
      )
      .find(
        stop =>
          stop.index !== index && !stop.choices && !(stop.index in siblings)
      );
    const own =
      target &&
      plain.stops.find(stop => stop.index === target.index && !stop.transform);
    const name = nameFor(written);
    const isCodeName = (cell: string) =>
      cell.includes(name) &&
      analyse(cell, language).names.some(
        each =>
          each.name === name && /import|function|class/.test(each.binding ?? '')
      );
    if (
      !own ||
      !name ||
      written === plain.text.slice(...rangeOf(index, plain.stops))
    ) {
      return null;
    }
    const isTaken =
      language.keywords.includes(name) ||
      needed.has(name) ||
      !!VOCABULARIES.get(language.id)?.builtIns.has(name) ||
      [text, ...above()].some(isCodeName);
    const replaces = [plain.text.slice(own.from, own.to), ...earlier];
    earlier.push(isTaken ? `${name}_data` : name);
    return { field: own.index, text: earlier.at(-1)!, replaces };
  };
}

function rangeOf(index: number, stops: readonly Stop[]): [number, number] {
  const stop = stops.find(each => each.index === index && !each.transform);
  return [stop?.from ?? 0, stop?.to ?? 0];
}
