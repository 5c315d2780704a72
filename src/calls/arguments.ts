// The list of a call's optional arguments, which a comma opens.
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import { accept } from '../completion/accept';
import { type Lists, narrow } from '../completion/list/lists';
import type { Offer } from '../completion/source';
import type { Editors } from '../editors/editors';
import { definedAbove } from '../editors/notebook-code';
import type { Place } from '../editors/place';
import { situationAt } from '../editors/situation';
import { analyse } from '../languages/analyse';
import type { Call } from '../languages/analysis';
import { languageOf } from '../languages/list';
import { parse } from '../template/parse';
import { argumentBody, stillOpen } from './bodies';
import { documentedIn } from './docstring';
import { callInsertion } from './insertion';
import { kernelAt } from './kernel';
import { signatureOf } from './lookup';
import type { Signature } from './signature';
import { callAround } from './site';

/** A row's note is cut to this length. The preview has all of it. */
const MAX_NOTE = 60;

interface ArgumentOffer extends Offer {
  readonly stem: string;
  readonly note: string;
}

/** A row for each optional argument that the call does not have. It is written at `from`. */
export function argumentOffers(
  place: Place,
  call: Call,
  signature: Signature,
  from: number
): ArgumentOffer[] {
  const documented = documentedIn(signature.docstring);
  const given = call.arguments.filter(each => each.label ?? each.to <= from);
  return stillOpen(signature, given).map(parameter => {
    const { name, kind, default: value = '' } = parameter;
    const line = documented.get(name)?.line ?? '';
    // pandas prints `<no_default>` for a default that it does not want to tell.
    const shown = /^<no[_ ]\w+>$/.test(value) ? '' : value;
    const note = [shown, line].filter(Boolean).join(' · ');
    const bodyAfter = (lead: string) =>
      argumentBody(lead, parameter, place.language);
    return {
      label: kind === 'positional' ? name : `${name}=`,
      stem: name,
      from,
      isSupplied: true,
      note: note.length > MAX_NOTE ? `${note.slice(0, MAX_NOTE)}…` : note,
      preview: async () => ({
        template: parse(bodyAfter('').body),
        description: line
      }),
      insertion(range) {
        const before = place.view.state.sliceDoc(call.from, range.from);
        const lead = /,$/.test(before)
          ? ' '
          : /[(,]\s*$/.test(before)
            ? ''
            : ', ';
        return callInsertion(bodyAfter(lead), signature, place, range);
      }
    };
  });
}

/** Whether a word is a variable, which the user may be giving as the next argument. */
function isVariable(place: Place, word: string): boolean {
  const code = place.view.state.doc.toString();
  return (
    !!situationAt(place, 'hint').report()?.variables.has(word) ||
    definedAbove(place, word).includes(word) ||
    analyse(code, languageOf(place.language)).names.some(
      ({ name, binding }) => binding && name === word
    )
  );
}

/**
 * Lists the optional arguments of the call around the cursor, until something other than
 * the start of a name is typed.
 *
 * @param cause - A comma inside a field may mean something else than at the call's last stop,
 * so there Tab and Enter take no row until a letter is typed. Nobody asked for the list in
 * empty brackets, so only an arrow key highlights one of its rows.
 */
export function listArguments(
  place: Place,
  editors: Editors,
  lists: Lists,
  cause: 'comma at the stop' | 'comma in a field' | 'empty brackets'
): void {
  const { view } = place;
  const start = view.state.selection.main.head;
  const code = view.state.doc.toString();
  const call = callAround(code, start, languageOf(place.language));
  const kernel = kernelAt(place);
  if (!call || !kernel) {
    return;
  }
  let offers: readonly ArgumentOffer[] = [];

  const show = (): void => {
    const { head, empty } = view.state.selection.main;
    const typed = view.state.sliceDoc(start, head);
    const word = typed.trimStart();
    if (
      !empty ||
      head < start ||
      view.state.sliceDoc(0, start) !== code.slice(0, start) ||
      !/^ *[\p{L}\p{N}_.]*$/u.test(typed)
    ) {
      return list.close();
    }
    const fitting = narrow(offers, ({ stem }) => stem, word);
    const isMeant = word
      ? fitting.at(0)?.stem === word ||
        (!!fitting.at(0)?.stem.startsWith(word) && !isVariable(place, word))
      : cause === 'comma at the stop';
    const from = head - word.length;
    const rows = fitting.map(offer => ({
      label: offer.label,
      typed: word,
      note: offer.note,
      offer,
      needsArrow: !isMeant || cause === 'empty brackets',
      accept: () => void accept(editors, view, offer, from)
    }));
    list.show(rows, from);
  };

  const list = lists.open(place, {
    kind: 'arguments',
    changed: ({ docChanged }) => (docChanged ? show() : list.close())
  });
  signatureOf(place, kernel, call, list.signal)
    .then(signature => {
      if (!signature) {
        list.close();
      } else if (!list.signal.aborted) {
        offers = argumentOffers(place, call, signature, start);
        show();
      }
    })
    .catch((error: unknown) => {
      list.close();
      reportFailure(trans.__("A call's arguments could not be listed."), error);
    });
}
