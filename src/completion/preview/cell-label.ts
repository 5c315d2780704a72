import type { CellHead } from '../../template/markers';
import { trans } from '../../base/translation';
import '../../../style/preview.css';

/** Names a cell's type and its tags, above its text in a preview. */
export function drawCellLabel({ type, metadata }: CellHead): HTMLElement {
  const node = document.createElement('span');
  node.className = 'jp-Tabstops-cellLabel';
  node.append(
    {
      code: trans.__('Code'),
      markdown: trans.__('Markdown'),
      raw: trans.__('Raw')
    }[type]
  );
  for (const tag of (metadata.tags as string[] | undefined) ?? []) {
    node.appendChild(document.createElement('span')).textContent = tag;
  }
  return node;
}
