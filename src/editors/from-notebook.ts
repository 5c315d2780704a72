// Keeps what a snippet's body cannot hold of the notebook that it comes from.
import { languageOf } from '../languages/list';
import { isForMagic } from '../languages/magics';
import { mask } from '../languages/mask';
import type { NotebookCell } from '../library/formats/notebook/content';
import type { Snippet } from '../library/snippet';
import { isMarker } from '../template/markers';
import type { CellExtras, Template } from '../template/tree';

/** Which lines start inside a string, or belong to a magic such as `%%writefile`. */
function linesOfData(text: string, language: string): boolean[] {
  const masked = mask(text, languageOf(language));
  let [offset, isInMagic] = [0, false];
  return text.split('\n').map(line => {
    const isInString = masked[offset - 1] === '"';
    offset += line.length + 1;
    // In a file, the cells are one text with their markers.
    isInMagic = !isMarker(line) && (isInMagic || isForMagic(line));
    return isInString || isInMagic;
  });
}

function blankEnds({ type, source }: NotebookCell): CellExtras {
  const lines = type === 'code' ? source.split('\n') : [];
  const filled = lines.map(line => !!line.trim());
  if (!filled.includes(true)) {
    return { before: lines.join('\n') };
  }
  return {
    before: [...lines.slice(0, filled.indexOf(true)), ''].join('\n'),
    after: ['', ...lines.slice(filled.lastIndexOf(true) + 1)].join('\n')
  };
}

/**
 * What the snippet's template needs besides its body. A template's text stays exactly as
 * it is. A section is indented as any snippet, except where that would change data.
 *
 * @param isWhole - Whether the cells also keep their locks and their folding.
 */
export function fromNotebook(
  { notebook, sectionCells, headingCell, languages }: Snippet,
  isWhole = false
): Pick<Template, 'extras' | 'keptLines'> {
  if (!notebook && headingCell === undefined) {
    return {};
  }
  return {
    extras: (notebook?.cells ?? sectionCells)?.map(cell => ({
      attachments: cell.attachments,
      ...(isWhole && { metadata: cell.metadata }),
      ...((notebook ?? isForMagic(cell.source)) && blankEnds(cell))
    })),
    keptLines(text) {
      const kept = !notebook && linesOfData(text, languages[0] ?? 'python');
      return line => !kept || kept[line];
    }
  };
}
