// Makes a text in the percent format look like cells, in the form's two editors.
import type { EditorState, Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, WidgetType } from '@codemirror/view';
import { drawCellLabel } from '../../completion/preview/cell-label';
import { ADDED_TO_CODE } from '../../template/cells';
import { type CellType, isMarker, readMarker } from '../../template/markers';

class Label extends WidgetType {
  constructor(private readonly marker: string) {
    super();
  }

  override eq(other: Label): boolean {
    return other.marker === this.marker;
  }

  toDOM(): HTMLElement {
    return drawCellLabel(readMarker(this.marker));
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

function decorate({ doc }: EditorState) {
  const lines: Range<Decoration>[] = [];
  const syntax: Range<Decoration>[] = [];
  let type: CellType = 'code';
  let isAtStart = false;
  for (let number = 1; number <= doc.lines; number++) {
    const { text, from, to } = doc.line(number);
    const startsCell = isMarker(text, isAtStart && type === 'code');
    isAtStart = startsCell || (isAtStart && !text.trim());
    type = startsCell ? readMarker(text).type : type;
    const comment = (type === 'code' ? ADDED_TO_CODE : /^#(?: |$)/).exec(text);
    const part = startsCell ? 'cellMarker' : 'cellLine';
    lines.push(
      Decoration.line({
        class: `jp-TabstopsForm-${part} jp-mod-${type}`
      }).range(from)
    );
    if (startsCell) {
      syntax.push(
        Decoration.replace({ widget: new Label(text) }).range(from, to)
      );
    } else if (comment) {
      syntax.push(Decoration.replace({}).range(from, from + comment[0].length));
    }
  }
  return { lines: Decoration.set(lines), syntax: Decoration.set(syntax) };
}

/** Sets the cells apart, and leaves their syntax to be edited. */
export const cellLines: Extension = EditorView.decorations.compute(
  ['doc'],
  state => decorate(state).lines
);

/** Also shows a label for each marker, and hides the `# ` before Markdown. */
export const cellsAsCells: Extension = [
  cellLines,
  EditorView.decorations.compute(['doc'], state => decorate(state).syntax),
  EditorView.atomicRanges.compute(['doc'], state => {
    const { syntax } = decorate(state);
    return () => syntax;
  })
];
