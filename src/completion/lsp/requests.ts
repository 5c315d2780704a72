import type * as lsp from 'vscode-languageserver-protocol';
import { listOf } from './items';
import { type Row, rowsOf } from './offers';
import { type Spot, typedBetween } from './spot';

/** A server's reply, and its rows for the text as it is now. */
export interface Answer extends lsp.CompletionList {
  readonly rows: readonly Row[];
}

interface Reply {
  readonly spot: Spot;
  readonly list: lsp.CompletionList;
}

const INVOKED = 1;
const INCOMPLETE = 3;
/** python-lsp-server makes snippets of this many items, and calls that complete. */
const PYLSP_SNIPPETS = 25;
/** Against the protocol, these take a position for code points, and miss it after an emoji. */
const COUNT_CODE_POINTS = ['pylsp', 'jedi-language-server'];

/** One editor's requests. A reply is used only while its word has merely grown. */
export class Requests {
  private pending: { spot: Spot; reply: Promise<Reply> } | null = null;
  private latest: Reply | null = null;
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

  /** The rest of an incomplete list, to show until the new one comes. */
  meanwhile(spot: Spot): Answer | null {
    const { latest } = this;
    const more = latest?.list.isIncomplete && typedBetween(latest.spot, spot);
    return more ? answerOf(latest, more) : null;
  }

  private send(spot: Spot, context: lsp.CompletionContext): Promise<Reply> {
    const { server, document } = spot;
    const position = positionFor(spot);
    const textDocument = { uri: document.documentInfo.uri };
    const reply = server
      .complete({ textDocument, position, context })
      .then(result => {
        const list = listOf(result);
        list.isIncomplete ||=
          server.connection.serverIdentifier === 'pylsp' &&
          list.items.length > PYLSP_SNIPPETS;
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

function positionFor({ server, position, virtual }: Spot): lsp.Position {
  if (!COUNT_CODE_POINTS.includes(server.connection.serverIdentifier ?? '')) {
    return position;
  }
  const { line, character } = position;
  const before = virtual.line(line + 1).text.slice(0, character);
  return { line, character: [...before].length };
}

function answerOf({ spot, list }: Reply, more: string): Answer {
  return { ...list, rows: rowsOf(list.items, spot, more) };
}
