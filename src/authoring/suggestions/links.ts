import type { EditorState, StateCommand } from '@codemirror/state';
import {
  type Repeat,
  type Repeats,
  repeats,
  setLinked
} from '../../fields/authoring';
import { languageOf } from '../../languages/list';
import { BodyText } from '../fit/body-text';
import { meansSameAs } from './meaning';

/** A place that repeats a field's text, and the code on its line around it. */
export interface LinkPlace extends Repeat {
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

export interface Links extends Repeats {
  readonly places: readonly LinkPlace[];
  /** The places that are not linked yet, and mean what the field means. */
  readonly recommended: readonly LinkPlace[];
}

/** Each side of a place is shown up to a space, or for this many characters. */
const AROUND = 16;

/** What can be linked to the field at the cursor. */
export function linksAt(state: EditorState, language: string): Links | null {
  const found = repeats(state);
  if (!found) {
    return null;
  }
  const body = new BodyText(state.doc.toString());
  const { text } = body;
  const isSame = meansSameAs(
    body.rangeOf(found.field),
    text,
    languageOf(language)
  );
  const places = found.places.map(place => {
    const { from, to } = body.rangeOf(place);
    const before = text.slice(Math.max(0, from - AROUND), from);
    return {
      ...place,
      line: state.doc.lineAt(place.from).number,
      before: /\S*$/.exec(before)![0],
      after: /^\S*/.exec(text.slice(to, to + AROUND))![0]
    };
  });
  const recommended = places.filter(
    place => !place.isLinked && isSame(body.rangeOf(place))
  );
  return { ...found, places, recommended };
}

/** Links the recommended places to the field at the cursor. */
export function linkRecommended(language: string): StateCommand {
  return editor => {
    const links = linksAt(editor.state, language);
    return (
      !!links?.recommended.length &&
      setLinked(links, links.recommended, true)(editor)
    );
  };
}
