import type * as lsp from 'vscode-languageserver-protocol';
import { listOf } from './items';
import { knownServer } from './known-servers';
import { type ServerOffer, rowsOf } from './offers';
import { positionForServer } from './positions';
import { typedBetween } from './locate';
import type { CursorSnapshot } from './cursor-snapshot';

/** A server's reply, and its rows for the text as it is now. */
export interface ServerAnswer extends lsp.CompletionList {
  readonly rows: readonly ServerOffer[];
}

interface ServerReply {
  readonly snapshot: CursorSnapshot;
  readonly list: lsp.CompletionList;
}

const INVOKED = 1;
const INCOMPLETE = 3;

/**
 * Sends one editor's requests. A reply is used again only if the user has done nothing
 * since but type more of the same word.
 */
export class Requests {
  private pending: {
    snapshot: CursorSnapshot;
    reply: Promise<ServerReply>;
  } | null = null;
  private latest: ServerReply | null = null;
  private isKept = false;

  async ask(
    snapshot: CursorSnapshot,
    context: lsp.CompletionContext = { triggerKind: INVOKED }
  ): Promise<ServerAnswer> {
    const { pending, latest, isKept } = this;
    this.isKept = false;
    const more = latest && typedBetween(latest.snapshot, snapshot);
    const isOutgrown = !!more && latest?.list.isIncomplete;
    if (isKept && latest && more !== null && !isOutgrown) {
      return answerOf(latest, more);
    }
    const reply =
      pending && typedBetween(pending.snapshot, snapshot) === ''
        ? pending.reply
        : this.send(
            snapshot,
            isOutgrown ? { triggerKind: INCOMPLETE } : context
          );
    return answerOf(await reply, '');
  }

  /** Lets the latest reply, which no list has shown, answer the next `ask`. */
  keep(): void {
    this.isKept = true;
  }

  /** Gives the last reply if it was incomplete, to show until the new one comes. */
  meanwhile(snapshot: CursorSnapshot): ServerAnswer | null {
    const { latest } = this;
    const more =
      latest?.list.isIncomplete && typedBetween(latest.snapshot, snapshot);
    return more ? answerOf(latest, more) : null;
  }

  private send(
    snapshot: CursorSnapshot,
    context: lsp.CompletionContext
  ): Promise<ServerReply> {
    const { server, document } = snapshot;
    const position = positionForServer(snapshot);
    const textDocument = { uri: document.documentInfo.uri };
    const reply = server
      .complete({ textDocument, position, context })
      .then(result => {
        const list = listOf(result);
        const known = knownServer(server.connection.serverIdentifier);
        list.isIncomplete ||=
          list.items.length > (known?.mostSnippets ?? Infinity);
        if (this.pending?.snapshot === snapshot) {
          this.latest = { snapshot, list };
        }
        return { snapshot, list };
      })
      .finally(() => {
        if (this.pending?.snapshot === snapshot) {
          this.pending = null;
        }
      });
    this.pending = { snapshot, reply };
    return reply;
  }
}

function answerOf({ snapshot, list }: ServerReply, more: string): ServerAnswer {
  return { ...list, rows: rowsOf(list.items, snapshot, more) };
}
