import type { EditorState, Extension, Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  type ViewUpdate,
  WidgetType
} from '@codemirror/view';
import { compareFields } from './order';
import { partFacet, partOf } from './part';
import { flatten, type Span } from './spans';
import { expansionOf, fieldsState } from './state';
import { activeOccurrences } from './status';

/** An editor has this class while a snippet is live. Our key bindings select on it. */
const LIVE = { class: 'jp-mod-tabstops-live' };

/** Draws the marker for an empty field. */
class Caret extends WidgetType {
  constructor(private readonly className: string) {
    super();
  }

  override eq(other: Caret): boolean {
    return other.className === this.className;
  }

  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    const node = document.createElement('span');
    node.className = `jp-tabstops-caret ${this.className}`;
    return node;
  }
}

function look(role: string) {
  const className = `jp-tabstops-${role}`;
  const widget = new Caret(className);
  const [before, after] = [-1, 1].map(side =>
    Decoration.widget({ widget, side })
  );
  return {
    text: Decoration.mark({ class: `jp-tabstops-field ${className}` }),
    // If the cursor is before a widget that starts the document, and another
    // widget ends that line, Safari types at the end of the line. So at offset
    // 0 the widget goes before the cursor.
    emptyAt: (offset: number) => (offset ? after : before).range(offset)
  };
}

const LOOKS = {
  active: look('active'),
  mirror: look('mirror'),
  ahead: look('ahead'),
  behind: look('behind'),
  final: look('final')
};

function marksOf(state: EditorState): DecorationSet {
  const live = expansionOf(state);
  const expansion = live ?? partOf(state)?.expansion;
  if (!expansion) {
    return Decoration.none;
  }
  const edited = new Set<Span>(live && activeOccurrences(state, live));
  const marks: Range<Decoration>[] = [];
  for (const span of flatten(expansion.spans)) {
    if (span.kind === 'final') {
      marks.push(LOOKS.final.emptyAt(span.from));
    } else if (span.kind !== 'extent') {
      const order = compareFields(span.field, expansion.active);
      const role = order > 0 ? 'ahead' : order < 0 ? 'behind' : 'mirror';
      const { text, emptyAt } = LOOKS[edited.has(span) ? 'active' : role];
      marks.push(
        span.from < span.to
          ? text.range(span.from, span.to)
          : emptyAt(span.from)
      );
    }
  }
  return Decoration.set(marks, true);
}

/**
 * When a mark comes or goes, the text at the cursor moves to another element. Chromium may
 * then report the right cursor, which CodeMirror leaves alone, and yet type somewhere else.
 * Such a cursor is in no text node. Setting it again makes the two agree.
 */
function resetCursor({ view, state, startState }: ViewUpdate): void {
  if (
    expansionOf(state) === expansionOf(startState) ||
    view.compositionStarted
  ) {
    return;
  }
  const selection = view.hasFocus && view.dom.ownerDocument.getSelection();
  if (selection) {
    const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
    if (
      anchorNode &&
      focusNode &&
      view.contentDOM.contains(anchorNode) &&
      [anchorNode, focusNode].some(node => node.nodeType !== Node.TEXT_NODE)
    ) {
      selection.setBaseAndExtent(
        anchorNode,
        anchorOffset,
        focusNode,
        focusOffset
      );
    }
  }
}

/** Shows the fields. */
export const fieldMarks: Extension = [
  // As outer decorations, the marks are not split by the syntax highlighting
  // inside them.
  EditorView.outerDecorations.compute(
    [fieldsState, partFacet, 'selection'],
    marksOf
  ),
  EditorView.updateListener.of(resetCursor),
  EditorView.editorAttributes.of(view =>
    expansionOf(view.state) ? LIVE : null
  )
];
