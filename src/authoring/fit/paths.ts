// Tells which files the field for a path may offer.
import type { Range } from '../../template/range';
import { argumentAt, type IndexedCode, textOf } from '../../languages/indexed';

const WRITER =
  /^to_|save|write|dump|export|mkdir|makedirs|remove|unlink|^(?:png|pdf|jpeg|svg|sink)$/i;
const READER = /read|load|scan|open|parse|from|file|source|include/i;
const OUTPUT_NAME = /out|save|dest|target|result|export|log|^to$/i;

/** Whether the calls around a place read a file or write one, if they tell. */
function useAt(code: IndexedCode, place: Range): 'read' | 'write' | undefined {
  const { analysis } = code;
  for (let at = argumentAt(code, place); at; at = argumentAt(code, at.step)) {
    const { step } = at;
    if (step.kind === 'call') {
      const hasWriteMode = step.arguments.some(each =>
        /^["'](?:[wax]|r\+)[bt+]*["']$/.test(textOf(analysis, each))
      );
      if (hasWriteMode || WRITER.test(step.name)) {
        return 'write';
      }
      if (READER.test(step.name)) {
        return 'read';
      }
    }
  }
  return undefined;
}

/**
 * The pattern of the files that could stand for a path. There is none for a file that
 * may be written, since Tab would then pick an existing one to overwrite.
 */
export function filesFor(
  code: IndexedCode,
  places: readonly Range[]
): string | undefined {
  const { analysis } = code;
  const path = textOf(analysis, places[0]);
  const holders = analysis.names.flatMap(({ name, value }) =>
    value && places.some(({ to }) => value.to === to + 1) ? name : []
  );
  const uses = [
    ...places,
    ...analysis.names.filter(({ name }) => holders.includes(name))
  ].map(place => useAt(code, place));
  const isRead =
    !uses.includes('write') &&
    (uses.includes('read') ||
      (holders.length > 0 && !holders.some(name => OUTPUT_NAME.test(name))));
  const ending = /(?:\.\w+)?\.(?:gz|bz2|xz)$|\.\w+$/.exec(path)?.[0];
  const isOneFile = !/:\/\/|\*/.test(path);
  return isRead && isOneFile && ending ? `*${ending}` : undefined;
}
