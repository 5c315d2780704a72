import { indentUnit } from '@codemirror/language';
import {
  ChangeSet,
  type EditorState,
  type StateCommand
} from '@codemirror/state';
import { Indenter } from '../template/indent';
import { covers, type Range } from '../template/range';
import { activate, selectionOf } from './cursor';
import { marginAt } from './indentation';
import { mapSpans } from './mapping';
import { mirror } from './mirrors';
import { compareFields, entrances, finalStops, tabOrder } from './order';
import { partOf } from './part';
import {
  copiesIn,
  type Expansion,
  extentsIn,
  type Field,
  isOccurrence,
  occurrences,
  pathTo
} from './spans';
import { expansionOf, ownExpansion, setExpansion } from './state';
import { activeOccurrences } from './status';

interface Move {
  readonly expansion: Expansion | null;
  readonly ranges: readonly Range[];
}

/** The new text of each place of another field, if the active field's text suggests one. */
function suggested(state: EditorState, { spans, active }: Expansion) {
  const textOf = ({ from, to }: Range) => state.sliceDoc(from, to);
  const span = occurrences(spans, active).find(each => each.choices);
  const { choices } = span ?? {};
  const suggestion =
    span && typeof choices === 'function' && choices.suggest?.(textOf(span));
  if (!suggestion) {
    return [];
  }
  return tabOrder(spans)
    .filter(
      ({ number, outerField }) =>
        number === suggestion.field && outerField === active.outerField
    )
    .flatMap(field => entrances(spans, field))
    .filter(
      each =>
        !each.children.length && suggestion.replaces.includes(textOf(each))
    )
    .map(each => ({ span: each, insert: suggestion.text }));
}

/** Applies the transforms and the suggestion that wait for the active field to be left. */
function leave(state: EditorState, expansion: Expansion) {
  const transformed = entrances(expansion.spans, expansion.active).flatMap(
    span => {
      const text = span.onLeave?.(state.sliceDoc(span.from, span.to));
      return text === undefined
        ? []
        : { span, insert: text.replace(/\r\n?/g, '\n') };
    }
  );
  const rewrites = [...transformed, ...suggested(state, expansion)].sort(
    (a, b) => a.span.from - b.span.from
  );
  const edits = rewrites.flatMap(({ span, insert }) => {
    const { from, to } = span;
    const old = state.sliceDoc(from, to);
    return insert === old
      ? []
      : {
          from,
          to,
          insert,
          length: insert.length,
          path: pathTo(expansion.spans, span, each => each === span)
        };
  });
  const applied = ChangeSet.of(edits, state.doc.length);
  const { spans, touched } = mapSpans(expansion.spans, edits);
  // The field's other transforms keep following the text as it was typed.
  const holders = touched.filter(span => !isOccurrence(span, expansion.active));
  const mirrored = mirror(spans, applied.apply(state.doc), holders);
  return {
    expansion: { ...expansion, spans: mirrored.spans },
    changes: applied.compose(mirrored.changes)
  };
}

function moving(
  move: (expansion: Expansion) => Move,
  leaves = true
): StateCommand {
  return ({ state, dispatch }) => {
    const live = ownExpansion(state);
    if (!live) {
      return partOf(state)?.whole.run(moving(move, leaves)) ?? false;
    }
    const left =
      leaves && !state.readOnly
        ? leave(state, live)
        : { expansion: live, changes: [] };
    const { expansion, ranges } = move(left.expansion);
    dispatch(
      state.update({
        changes: left.changes,
        selection: selectionOf(ranges, state.selection),
        effects: setExpansion.of(expansion),
        scrollIntoView: true,
        userEvent: 'select.snippet'
      })
    );
    return true;
  };
}

/** Enters a field. If none is given, or it was deleted, goes to the final stop. */
function enter(expansion: Expansion, field?: Field): Move {
  const ranges = field ? entrances(expansion.spans, field) : [];
  return field && ranges.length > 0
    ? { expansion: activate(expansion, field), ranges }
    : { expansion: null, ranges: finalStops(extentsIn(expansion.spans, null)) };
}

function after({ spans, active }: Expansion): Field | undefined {
  return tabOrder(spans).find(field => compareFields(field, active) > 0);
}

/** The next field, or the final stop after the last one. */
export const nextOrExit = moving(expansion =>
  enter(expansion, after(expansion))
);

/** The next field, or the first after the last. */
export const next = moving(expansion =>
  enter(expansion, after(expansion) ?? tabOrder(expansion.spans).at(0))
);

/** The previous field, or the last before the first. */
export const previous = moving(expansion => {
  const order = tabOrder(expansion.spans);
  const before = order.filter(
    field => compareFields(field, expansion.active) < 0
  );
  return enter(expansion, before.at(-1) ?? order.at(-1));
});

export const selectCurrent = moving(
  expansion => enter(expansion, expansion.active),
  false
);

/** Leaves the innermost snippet, for its final stop. */
export const exit = moving(expansion => {
  const { outerField } = expansion.active;
  const extents = copiesIn(expansion.spans, outerField);
  return outerField && extents.length > 0
    ? {
        expansion: activate(expansion, outerField, expansion.visit),
        ranges: finalStops(extents)
      }
    : enter(expansion);
});

/** Leaves every snippet, for the outermost one's final stop. */
export const exitAll = moving(expansion => enter(expansion));

/**
 * Enters the first field in a range of the text. If there is none, it moves the
 * cursor to the range's end, and the snippet stays live. It selects no mirror, since
 * the next key would then replace a field that is already filled in.
 */
export function enterAmong(stretch: Range): StateCommand {
  return moving(expansion => {
    const span = tabOrder(expansion.spans)
      .flatMap(field => entrances(expansion.spans, field))
      .find(each => covers(stretch, each));
    const end = { from: stretch.to, to: stretch.to };
    return span
      ? { expansion: activate(expansion, span.field), ranges: [span] }
      : { expansion, ranges: [end] };
  }, false);
}

/** Ends every snippet that lies wholly in this editor, and leaves the cursors where they are. */
export const drop: StateCommand = ({ state, dispatch }) => {
  if (!ownExpansion(state)) {
    return false;
  }
  dispatch(state.update({ effects: setExpansion.of(null) }));
  return true;
};

/** Indents the later lines of a choice to fit a field that starts at `from`. */
export function choiceAt(
  state: EditorState,
  from: number,
  text: string
): string {
  return /[\r\n]/.test(text)
    ? new Indenter({
        indent: marginAt(state, from),
        indentUnit: state.facet(indentUnit)
      }).choice(text)
    : text;
}

/**
 * Replaces the active field's text by a choice, as if the user had typed it.
 *
 * @param isFitted - Whether the text comes from the field, and so is indented already.
 */
export function fill(text: string, isFitted = false): StateCommand {
  return ({ state, dispatch }) => {
    const expansion = expansionOf(state);
    const fields =
      expansion && !state.readOnly ? activeOccurrences(state, expansion) : [];
    if (fields.length === 0) {
      return false;
    }
    const changes = fields.map(({ from, to }) => ({
      from,
      to,
      insert: state.toText(isFitted ? text : choiceAt(state, from, text))
    }));
    let shift = 0;
    const ends = changes.map(({ from, to, insert }) => {
      shift += insert.length - (to - from);
      return { from: to + shift, to: to + shift };
    });
    dispatch(
      state.update({
        changes,
        selection: selectionOf(ends, state.selection),
        scrollIntoView: true,
        userEvent: 'input.snippet'
      })
    );
    return true;
  };
}
