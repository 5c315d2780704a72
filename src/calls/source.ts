// The rows `name(…)`: below the kernel's names, and in the empty brackets of a call.
import type { Kernel } from '@jupyterlab/services';
import { briefly } from '../base/briefly';
import { lazy } from '../base/lazy';
import type { Offer, OfferSource, Query } from '../completion/source';
import { languageOf } from '../languages/list';
import { SnippetBuilder } from '../template/builder';
import { parse } from '../template/parse';
import type { Range } from '../template/range';
import { argumentOffers } from './arguments';
import { callBody, signatureText } from './bodies';
import { summaryOf } from './docstring';
import { formalsIn } from './formals';
import { callInsertion } from './insertion';
import { callablesIn, isBusy, kernelAt, overheard } from './kernel';
import { lookUp, signatureOf, written } from './lookup';
import { isNeeded } from './parameters';
import type { Signature } from './signature';
import { callAround, mayBeCalled, nameBefore } from './site';
import { isAtStop } from './stop';
import { begunValue, valueOffers } from './values';

type Connection = Kernel.IKernelConnection;

/** With more callables than these, the user is still looking for a name. */
const MOST_CALLS = 5;
/** R's completions do not say which are functions. With more than these, its probe is not worth running. */
const MOST_R_NAMES = 20;
/** A pick waits this many milliseconds for the kernel, and then uses what the list knew. */
const PICK_MS = 1000;

function previewOf(name: string, signature: Signature) {
  const text = signatureText(name, signature);
  return {
    template: parse(new SnippetBuilder().text(text).toString()),
    description: summaryOf(signature.docstring)
  };
}

/** @param listed - What is known without asking the kernel about this one name. */
function callOffer(
  { place }: Query,
  kernel: Connection,
  { name, owner, from }: { name: string; owner: string; from: number },
  listed: Signature
): Offer {
  const best = lazy(
    async () =>
      (await lookUp(
        place,
        kernel,
        owner + name,
        new AbortController().signal
      )) ?? listed
  );
  const insertionAt = (range: Range) => {
    const signature = best.now ?? listed;
    const body = callBody(name, signature, place.language);
    return callInsertion(body, signature, place, range);
  };
  return {
    label: `${name}(…)`,
    stem: name,
    from,
    isSupplied: true,
    isStandIn: true,
    preview: async () => previewOf(name, await best()),
    async documentation() {
      const signature = await best();
      return `${signatureText(name, signature)}\n\n${summaryOf(signature.docstring)}`;
    },
    insertion: range =>
      best.now
        ? insertionAt(range)
        : briefly(PICK_MS, best()).then(() => insertionAt(range))
  };
}

/** The callables among the names that the kernel lists for the word. */
async function listedCallables(
  { place, signal }: Query,
  kernel: Connection,
  lead: string,
  word: string
): Promise<Map<string, Signature>> {
  const reply = await overheard(kernel, lead, word);
  if (place.language !== 'r') {
    return callablesIn(reply);
  }
  const names = reply?.status === 'ok' ? reply.matches : [];
  if (!names.length || names.length > MOST_R_NAMES) {
    return new Map();
  }
  const formals = await formalsIn(kernel, signal);
  return new Map(
    names.flatMap(name => {
      const signature = formals.get(name);
      return signature ? [[name, signature] as const] : [];
    })
  );
}

async function afterName(query: Query, kernel: Connection): Promise<Offer[]> {
  const { place, position, before, situation } = query;
  const language = languageOf(place.language);
  const code = place.view.state.doc.toString();
  const word = nameBefore(before, language);
  const from = position - word.length;
  const lead = code.slice(0, from);
  const isMember = language.expressions.joiner.test(lead.slice(-3));
  const expression = isMember ? situation.expressionBefore(from) : null;
  if (isMember ? !expression : !word) {
    return [];
  }
  const listed = isBusy(kernel)
    ? new Map<string, Signature>()
    : await listedCallables(query, kernel, lead, word);
  const callables = new Map(
    [...listed].filter(([name]) => name.startsWith(word))
  );
  if (callables.size <= MOST_CALLS && !isMember) {
    for (const [name, { signature, hasRun }] of written(place, word)) {
      if (!hasRun || !callables.get(name)?.parameters) {
        callables.set(name, signature);
      }
    }
  }
  const owner = expression ? `${expression.text}.` : '';
  return callables.size &&
    callables.size <= MOST_CALLS &&
    kernelAt(place) &&
    mayBeCalled(code, from, position, language)
    ? [...callables].map(([name, signature]) =>
        callOffer(query, kernel, { name, owner, from }, signature)
      )
    : [];
}

/** In empty brackets, the call's fields. There and at a call's last stop, its optional arguments. */
async function inBrackets(query: Query, kernel: Connection): Promise<Offer[]> {
  const { place, position, signal } = query;
  const code = place.view.state.doc.toString();
  const language = languageOf(place.language);
  const call = callAround(code, position, language);
  if (
    !call ||
    !mayBeCalled(
      code.slice(0, call.from),
      call.from - call.name.length,
      call.from,
      language
    )
  ) {
    return [];
  }
  const signature = await signatureOf(place, kernel, call, signal);
  if (!signature) {
    return [];
  }
  if (call.arguments.length || !signature.parameters?.some(isNeeded)) {
    return argumentOffers(place, call, signature, position).map(offer => ({
      ...offer,
      leads: true
    }));
  }
  const closer = Number(code[position] === ')');
  return [
    {
      label: `${call.name}(…)`,
      from: position,
      isSupplied: true,
      leads: true,
      preview: async () => previewOf(call.name, signature),
      insertion: ({ to }) =>
        callInsertion(callBody('', signature, language.id), signature, place, {
          from: call.from,
          to: to + closer
        })
    }
  ];
}

export function callSource(isOn: () => boolean): OfferSource {
  return {
    offers(query) {
      const { place, position, before, reason, situation } = query;
      const { state } = place.view;
      const kernel = isOn() && reason !== 'expand' && kernelAt(place);
      if (!kernel || !state.selection.main.empty) {
        return [];
      }
      const value = reason !== 'tab' && begunValue(query);
      if (value && (reason === 'list' || value.quote)) {
        return valueOffers(query, kernel, value);
      }
      if (situation.regionAt(position) !== 'code') {
        return [];
      }
      const isEmpty =
        before.endsWith('(') &&
        /^(?:\)|\n|$)/.test(state.sliceDoc(position, position + 1));
      return reason === 'list' && (isEmpty || isAtStop(state))
        ? inBrackets(query, kernel)
        : afterName(query, kernel);
    }
  };
}
