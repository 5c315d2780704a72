// Knows where more arguments go in a call that a snippet has written.
import {
  type EditorState,
  type Extension,
  type TransactionSpec
} from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { argumentStop } from '../editors/insertion';
import { extentOf } from '../fields/expand';
import { entrances, tabOrder } from '../fields/order';
import {
  type Expansion,
  type Field,
  flatten,
  newId,
  type Span
} from '../fields/spans';
import { expansionOf, setExpansion } from '../fields/state';
import { activeField } from '../fields/status';
import { analyse } from '../languages/analyse';
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';
import { covers } from '../template/range';
import { openBracket } from './site';

/** The fields of the snippets whose calls take more arguments. Undo brings the same ones back. */
const stops = new WeakMap<Field, 'written' | 'main call'>();

/** Notes each such snippet as it is inserted. */
export const noteStops: Extension = EditorView.updateListener.of(
  ({ transactions }) => {
    for (const transaction of transactions) {
      const kind = transaction.annotation(argumentStop);
      const expansion = kind && expansionOf(transaction.state);
      const old = expansion && expansionOf(transaction.startState);
      const known = new Set(fieldsIn(old?.spans ?? []));
      for (const field of fieldsIn(expansion?.spans ?? [])) {
        if (kind && !known.has(field)) {
          stops.set(field, kind);
        }
      }
    }
  }
);

function fieldsIn(spans: readonly Span[]): Field[] {
  return flatten(spans).flatMap(span =>
    span.kind === 'field' ? span.field : []
  );
}

/** Whether the cursor is at the end of a field of such a snippet, right before its own bracket. */
export function isBeforeBracket(state: EditorState): boolean {
  const { ranges, main } = state.selection;
  const expansion = expansionOf(state);
  return (
    !!expansion &&
    stops.has(expansion.active) &&
    ranges.length === 1 &&
    main.empty &&
    activeField(state)?.to === main.head &&
    /^,?\s*\)/.test(state.sliceDoc(main.head, main.head + 100))
  );
}

/** Whether the cursor is in a call's last stop, and nothing is typed there. */
export function isAtStop(state: EditorState): boolean {
  const field = activeField(state);
  return !!field && field.from === field.to && isBeforeBracket(state);
}

/** Whether the next field is an empty stop at the cursor. */
export function isStopNext(state: EditorState): boolean {
  const expansion = expansionOf(state);
  const order = tabOrder(expansion?.spans ?? []);
  const next = expansion && order.at(order.indexOf(expansion.active) + 1);
  const { head } = state.selection.main;
  return (
    !!next &&
    stops.get(next) === 'written' &&
    entrances(expansion.spans, next).every(
      ({ from, to }) => from === head && to === head
    )
  );
}

/**
 * Where more arguments go in the main call of a built-in that the user has just left. That is
 * the call with the most fields, or else the one that ends at the cursor. It gives `null`
 * where a comma at the cursor could be meant as it stands.
 */
export function mainCallEnd(
  { spans }: Expansion,
  state: EditorState,
  language: Language
): number | null {
  const { head, empty } = state.selection.main;
  const [extent] = spans;
  const fields = [...new Set(fieldsIn(spans))].filter(
    field => stops.get(field) === 'main call'
  );
  if (spans.length > 1 || !empty || !fields.length) {
    return null;
  }
  const code = state.doc.toString();
  const masked = mask(code, language);
  const lead = masked.slice(state.doc.lineAt(extent.from).from, extent.from);
  if (
    !/^\s*(?:[^\s,=]+\s*(?:=|<-)\s*)?$/.test(lead) ||
    masked.slice(head, state.doc.lineAt(head).to).trim() ||
    masked[head - 1] !== ')' ||
    openBracket(masked.slice(0, head)) >= 0
  ) {
    return null;
  }
  const places = fields.flatMap(field => entrances(spans, field));
  const calls = analyse(code, language).calls.filter(
    call =>
      call.name &&
      call.to <= head &&
      covers(extent, call) &&
      !places.some(place => covers(place, call))
  );
  const holders = places.map(place =>
    calls.filter(call => call.from < place.from && place.to < call.to).at(-1)
  );
  const count = (call: unknown) => holders.filter(each => each === call).length;
  const most = Math.max(0, ...calls.map(count));
  const main = calls.find(call =>
    most ? count(call) === most : call.to === head
  );
  return main ? (main.arguments.at(-1)?.to ?? main.from + 1) : null;
}

/** Puts the cursor into a new, empty stop at an offset. Tab leads back to where it is now. */
export function reenter(state: EditorState, at: number): TransactionSpec {
  const fields = new Map<number, Field>();
  const layout = {
    text: state.sliceDoc(at, state.selection.main.head),
    stops: [{ index: 1, from: 0, to: 0, parent: -1 }]
  };
  const spans = [extentOf(layout, at, null, fields)];
  const active = fields.get(1)!;
  stops.set(active, 'written');
  return {
    selection: { anchor: at },
    effects: setExpansion.of({ spans, active, visit: newId() }),
    scrollIntoView: true,
    userEvent: 'select.snippet'
  };
}
