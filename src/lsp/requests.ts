import type * as lsp from 'vscode-languageserver-protocol';
import { listOf } from './items';
import { knownServer } from './known-servers';
import { type ServerOffer, rowsOf } from './offers';
import { positionForServer } from './positions';
import { type Spot, typedBetween } from './spot';

/** A server's reply, and its rows for the text as it is now. */
export interface Answer extends lsp.CompletionList {
  readonly rows: readonly ServerOffer[];
}

interface ServerReply {
  readonly spot: Spot;
  readonly list: lsp.CompletionList;
}

const INVOKED = 1;
const INCOMPLETE = 3;

/**
 * Sends one editor's requests. A reply is used again only if the user has done nothing
 * since but type more of the same word.
 */
export class Requests {
  private pending: { spot: Spot; reply: Promise<ServerReply> } | null = null;
  private latest: ServerReply | null = null;
  private isKept = false;

  async ask(
    spot: Spot,
    context: lsp.CompletionContext = { triggerKind: INVOKED }
  ): Promise<Answer> {
    const { pending, latest, isKept } = this;
    this.isKept = false;
    const more = latest && typedBetween(latest.spot, spot);
    const isOutgrown = !!more && latest?.list.isIncomplete;
    if (isKept && latest && more !== null && !isOutgrown) {
      return answerOf(latest, more);
    }
    const reply =
      pending && typedBetween(pending.spot, spot) === ''
        ? pending.reply
        : this.send(spot, isOutgrown ? { triggerKind: INCOMPLETE } : context);
    return answerOf(await reply, '');
  }

  /** Lets the latest reply, which no list has shown, answer the next `ask`. */
  keep(): void {
    this.isKept = true;
  }

  /** Gives the last reply if it was incomplete, to show until the new one comes. */
  meanwhile(spot: Spot): Answer | null {
    const { latest } = this;
    const more = latest?.list.isIncomplete && typedBetween(latest.spot, spot);
    return more ? answerOf(latest, more) : null;
  }

  private send(
    spot: Spot,
    context: lsp.CompletionContext
  ): Promise<ServerReply> {
    const { server, document } = spot;
    const position = positionForServer(spot);
    const textDocument = { uri: document.documentInfo.uri };
    const reply = server
      .complete({ textDocument, position, context })
      .then(result => {
        const list = listOf(result);
        const known = knownServer(server.connection.serverIdentifier);
        list.isIncomplete ||=
          list.items.length > (known?.mostSnippets ?? Infinity);
        if (this.pending?.spot === spot) {
          this.latest = { spot, list };
        }
        return { spot, list };
      })
      .finally(() => {
        if (this.pending?.spot === spot) {
          this.pending = null;
        }
      });
    this.pending = { spot, reply };
    return reply;
  }
}

function answerOf({ spot, list }: ServerReply, more: string): Answer {
  return { ...list, rows: rowsOf(list.items, spot, more) };
}
