// The check that fitting loses nothing, for the specs and for `npm run check:fitting`.
import { withSpellings } from '../../kernel/respell';
import { analyse } from '../../languages/analyse';
import { nameDefinedBy } from '../../languages/definitions';
import { languageOf } from '../../languages/list';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { fit, type Fitted } from '../fit/fit';
import { importsOf } from '../imports-text';
import { REMOVED, withoutSecrets } from '../secrets';

/** Expanding writes the editor's line ends and indentation. */
function plain(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \t]+/gm, indent => indent.replaceAll('\t', '    '))
    .replace(/^[ \t]+$/gm, '');
}

/** Fits one of a notebook's code cells as recall does and as keeping does, and expands both. */
export function roundTrip(cells: readonly string[], index: number, id: string) {
  const language = languageOf(id);
  const code = cells[index];
  const [above, below] = [cells.slice(0, index), cells.slice(index + 1)];
  const source = { language, above, below };
  const expand = ({ body, choices = {} }: Fitted) => {
    const columns = Object.entries(choices).flatMap(([field, wanted]) =>
      'columns' in wanted ? Number(field) : []
    );
    return plain(preview(withSpellings(parse(body), columns, language)).text);
  };
  const original = plain(withoutSecrets(code).replaceAll(REMOVED, ''));
  // This destination has the notebook's functions, and none of its imports.
  const functions = cells.flatMap(cell =>
    analyse(cell, language).names.flatMap(({ name, binding }) =>
      binding && binding !== 'import' ? `${name} = 0` : []
    )
  );
  const recalled = fit(code, source, {
    above: [[...new Set(functions)].join('\n')]
  });
  const kept = fit(code, source);
  const { imports = [] } = kept;

  // A kept cell has lost no line but those of its imports, and gained only helpers.
  const statements = analyse(original, language).imports;
  const itemsOf = (text: string) =>
    analyse(text, language).imports.flatMap(({ items }) =>
      items.map(({ line }) => line)
    );
  const keptText = expand(kept);
  const keptItems = [keptText, ...imports].flatMap(itemsOf);
  const keptLines = keptText.split('\n');
  let [offset, next] = [0, 0];
  const lost = original.split('\n').find(line => {
    const from = offset;
    offset += line.length + 1;
    if (
      !line.trim() ||
      statements.some(each => each.from < offset && from < each.to)
    ) {
      return false;
    }
    next =
      keptLines.findIndex(
        (each, at) => at >= next && each.trimEnd() === line.trimEnd()
      ) + 1;
    return !next;
  });
  const faults = [
    expand(recalled) !== original && 'recalled, it gives another text',
    lost && `kept, it loses the line ${lost}`,
    itemsOf(original).some(item => !keptItems.includes(item)) &&
      'kept, it loses an import',
    imports.some(
      each => each.includes('\n') && !nameDefinedBy(each, language)
    ) && 'kept, it has a helper that is not one definition',
    importsOf(imports.join('\n')).join('\0') !== imports.join('\0') &&
      'the form would cut its imports differently'
  ];
  return {
    faults: faults.filter(fault => !!fault),
    hasFields: preview(parse(kept.body)).stops.some(stop => stop.index > 0),
    hasSecrets: withoutSecrets(code) !== code,
    hasMovedImports: itemsOf(keptText).length < itemsOf(original).length
  };
}
