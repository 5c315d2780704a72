// The one preview of a snippet: the completer, the picker and the panel all show it.
import type { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { logFault } from '../../base/failures';
import type { Snippet } from '../../library/snippet';
import { previewCells } from '../../template/cell-layout';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { type SyntaxToken, runsOf } from '../../template/runs';
import type { Layout, Template } from '../../template/tree';
import { trans } from '../../base/translation';
import { drawCellLabel } from './cell-label';
import { tokensOf } from './colours';
import '../../../style/preview.css';

/** Highlighting more than this would hold up the arrow keys. */
const MAX_LENGTH = 5000;
const MAX_CELLS = 30;

export interface PreviewOptions {
  readonly registry: IEditorLanguageRegistry | null;
  /** The id of the language in which code is highlighted. */
  readonly language: string;
  /** Whether the template is several cells, in the percent format. */
  readonly cells?: boolean;
}

/**
 * Draws a stored snippet. The language of the options is the editor's, which is
 * used if the snippet has no language or several.
 */
export function drawSnippet(
  snippet: Snippet,
  { registry, language }: PreviewOptions
): HTMLElement {
  const { body, format, languages, cells } = snippet;
  return drawTemplate(parse(body, format), {
    registry,
    cells,
    language: languages.includes(language)
      ? language
      : (languages[0] ?? language)
  });
}

/**
 * Draws a template with its fields marked. The text is there at once, and its
 * colours follow when the language has loaded. Load this module with `import()`.
 */
export function drawTemplate(
  template: Template,
  options: PreviewOptions
): HTMLElement {
  const node = document.createElement('div');
  node.className = 'jp-Tabstops-preview';
  node.setAttribute('role', 'group');
  node.setAttribute('aria-label', trans.__('Preview'));
  if (options.cells) {
    node.append(...drawCells(template, options));
  } else {
    node.append(drawText(preview(template, new Date()), options));
  }
  return node;
}

function drawCells(template: Template, options: PreviewOptions): HTMLElement[] {
  const cells = previewCells(template, new Date());
  const nodes: HTMLElement[] = [];
  let room = MAX_LENGTH;
  for (const cell of cells) {
    const node = document.createElement('div');
    nodes.push(node);
    if (room <= 0 || nodes.length > MAX_CELLS) {
      const left = cells.length - nodes.length + 1;
      node.className = 'jp-Tabstops-cellLabel';
      node.textContent = trans._n('%1 more cell', '%1 more cells', left);
      break;
    }
    const { language: code } = options;
    const language = { code, markdown: 'markdown', raw: '' }[cell.type];
    node.className = 'jp-Tabstops-previewCell';
    node.dataset.type = cell.type;
    node.append(drawCellLabel(cell), drawText(cell, { ...options, language }));
    room -= cell.text.length;
  }
  return nodes;
}

function drawText(
  layout: Layout,
  { registry, language }: PreviewOptions
): HTMLElement {
  const node = document.createElement('pre');
  const text = layout.text.slice(0, MAX_LENGTH);
  const draw = (tokens: readonly SyntaxToken[]) => {
    node.replaceChildren();
    for (const { isField, pieces } of runsOf(text, layout.stops, tokens)) {
      const parent = isField
        ? node.appendChild(document.createElement('mark'))
        : node;
      for (const { text, className } of pieces) {
        const span = parent.appendChild(document.createElement('span'));
        span.className = className;
        span.textContent = text;
      }
    }
    if (text.length < layout.text.length) {
      node.append('\n…');
    }
  };
  draw([]);
  tokensOf(registry, text, language).then(draw, error =>
    logFault('A preview could not be highlighted.', error)
  );
  return node;
}
