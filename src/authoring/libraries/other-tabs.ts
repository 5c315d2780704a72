// Reaches the copies of a notebook in the other tabs of this browser. Notebook 7 has
// each notebook in a tab of its own.
import { UUID } from '@lumino/coreutils';
import { saveFailure } from '../../settings/outage';
import { trans } from '../../base/translation';
import {
  type NotebookCopy,
  type CopyActions,
  type CopyState,
  isText,
  OpenCopy,
  stateOf
} from './copy';
import type { TabRequest, ThisTab } from './tabs';

/** How long a tab may take to answer. */
const ANSWER_MS = 10_000;
/**
 * The other tab must insert the section within this time or not at all, so that
 * its answer arrives before `ANSWER_MS` is up.
 */
const INSERT_MS = 7000;
/**
 * How long we wait for answers in a browser without Web Locks, where we cannot
 * know which tabs will answer.
 */
const SEARCH_MS = 1500;

interface TabReply {
  readonly replyTo: string;
  readonly from: string;
  readonly value?: unknown;
  readonly failure?: string;
}

/** Does what another tab asks of a notebook that this tab has open. */
export async function answer(
  open: ThisTab,
  channel: BroadcastChannel,
  { id, path, call }: TabRequest
): Promise<void> {
  if (call && call.tab !== open.tab) {
    return;
  }
  const contexts = open.contexts().filter(each => each.path === path);
  const work = (): Promise<unknown> => {
    if (!call) {
      const { contents } = open.manager;
      return Promise.all(contexts.map(each => stateOf(each, contents)));
    }
    const context = contexts.find(each => isText(each) === call.isText);
    if (!context) {
      throw new Error(trans.__('The notebook has been closed. Save again.'));
    }
    const copy = new OpenCopy(context);
    return Reflect.apply(copy[call.action], copy, call.args);
  };
  const reply = (result: Pick<TabReply, 'value' | 'failure'>) =>
    channel.postMessage({ replyTo: id, from: open.tab, ...result });
  try {
    reply({ value: await work() });
  } catch (error) {
    reply({ failure: saveFailure(error) });
  }
}

/** Sends a request, and collects replies until they are enough or the time is up. */
function ask(
  open: ThisTab,
  request: Pick<TabRequest, 'path' | 'call'>,
  isEnough: (replies: readonly TabReply[]) => boolean,
  milliseconds: number | null
): Promise<TabReply[]> {
  return new Promise(resolve => {
    const id = UUID.uuid4();
    const replies: TabReply[] = [];
    const channel = new BroadcastChannel(open.channel);
    const end = () => {
      clearTimeout(timer);
      channel.close();
      resolve(replies);
    };
    const timer = milliseconds ? setTimeout(end, milliseconds) : undefined;
    channel.onmessage = ({ data }: MessageEvent<TabReply>) => {
      if (data.replyTo === id) {
        replies.push(data);
        if (isEnough(replies)) {
          end();
        }
      }
    };
    channel.postMessage({ id, from: open.tab, ...request });
  });
}

function noAnswer(): Error {
  return new Error(
    trans.__(
      'It is open in another browser tab, which does not answer. Go to that tab or close it, and save again.'
    )
  );
}

function valueOf(reply?: TabReply): unknown {
  if (!reply || reply.failure !== undefined) {
    throw reply ? new Error(reply.failure) : noAnswer();
  }
  return reply.value;
}

function copyIn(
  open: ThisTab,
  path: string,
  tab: string,
  state: CopyState
): NotebookCopy {
  const run = async <T>(action: keyof CopyActions, ...args: unknown[]) => {
    const call = { tab, isText: state.isText, action, args };
    // The user may take any time to save the notebook.
    const limit = action === 'whenSettled' ? null : ANSWER_MS;
    const [reply] = await ask(open, { path, call }, () => true, limit);
    return valueOf(reply) as T;
  };
  return {
    state,
    isInThisTab: false,
    insert: snippet => run('insert', snippet, Date.now() + INSERT_MS),
    save: cells => run('save', cells),
    whenSettled: cells => run('whenSettled', cells),
    reload: () => run('reload')
  };
}

/** The other tabs that have the notebook open, or `null` if the browser cannot tell. */
async function tabsWith(open: ThisTab, path: string): Promise<string[] | null> {
  // Browsers have no locks on a page that comes over plain HTTP from another machine.
  const locks = navigator.locks as LockManager | undefined;
  const prefix = open.lockPrefix(path);
  const snapshot = await locks?.query().catch(() => undefined);
  return (
    snapshot?.held
      ?.flatMap(({ name }) =>
        name?.startsWith(prefix) ? [name.slice(prefix.length)] : []
      )
      .filter(tab => tab !== open.tab) ?? null
  );
}

/** @throws Error if a tab has the notebook open, and does not answer. */
export async function copiesInOtherTabs(
  open: ThisTab,
  path: string
): Promise<NotebookCopy[]> {
  const tabs = await tabsWith(open, path);
  if (tabs?.length === 0) {
    return [];
  }
  const haveAll = (replies: readonly TabReply[]) =>
    !!tabs?.every(tab => replies.some(({ from }) => from === tab));
  const limit = tabs ? ANSWER_MS : SEARCH_MS;
  const replies = await ask(open, { path }, haveAll, limit);
  if (tabs && !haveAll(replies)) {
    throw noAnswer();
  }
  return replies.flatMap(reply =>
    (valueOf(reply) as CopyState[]).map(state =>
      copyIn(open, path, reply.from, state)
    )
  );
}
