// Decides whether the probe runs, and runs it.
import { type Kernel, KernelMessage } from '@jupyterlab/services';
import { UUID } from '@lumino/coreutils';
import { type Deadline, deadlineIn, within } from '../base/deadline';
import { reportFailure } from '../base/failures';
import { languageId } from '../languages/names';
import { trans } from '../base/translation';
import { type Activity, activityOf, liveData, PROBE_ID } from './activity';
import type { Probe, ProbeRequest } from './probes/probe';
import { pythonProbe } from './probes/python';
import { rProbe } from './probes/r';
import {
  type Column,
  readReport,
  readValues,
  type Report,
  type Values,
  type Variable
} from './report';

const PROBES = [pythonProbe, rProbe];

/** How many milliseconds we wait for a kernel, since a later list would surprise the user. */
const PATIENCE = 5000;

type Connection = Kernel.IKernelConnection;

/**
 * The kernel's variables: its last answer if that still holds or if it is busy, and
 * otherwise a new one. Gives `null` if there is none, and `'no probe'` for a kernel
 * that we have no probe for.
 *
 * @param signal - Aborted once the answer is no longer wanted.
 */
export async function askKernel(
  kernel: Connection,
  signal: AbortSignal
): Promise<Report | 'no probe' | null> {
  const activity = activityOf(kernel);
  const deadline = deadlineIn(PATIENCE, signal);
  const info = await deadline.wait(kernel.info);
  if (!info) {
    return null;
  }
  const probe = probeFor(info);
  if (!probe) {
    return 'no probe';
  }
  // We wait here and not in the kernel's queue, where the probe would outlive its list.
  while (!activity.run && !(activity.report && activity.running.size)) {
    if (deadline.isOver || !mayProbe(kernel)) {
      break;
    }
    if (isFree(kernel)) {
      start(probe, kernel, activity);
    } else {
      await nextMessage(kernel, deadline);
    }
  }
  if (!(activity.report && activity.running.size)) {
    // A field that has been left still wants this answer, to check its text.
    await within(PATIENCE, activity.run?.done);
  }
  return activity.report;
}

const counted = new WeakMap<Column, Promise<Values | null>>();

/**
 * The values of a column of the kernel's last report. Each is counted once for a report,
 * and only while that is up to date, since the request has nothing but its numbers.
 */
export async function askValues(
  kernel: Connection,
  frame: Variable,
  column: Column,
  signal: AbortSignal
): Promise<Values | null> {
  const activity = activityOf(kernel);
  const deadline = deadlineIn(PATIENCE, signal);
  const probe = probeFor(await kernel.info);
  while (!counted.has(column)) {
    if (
      !probe ||
      frame.number === undefined ||
      column.number === undefined ||
      !activity.run?.isDone ||
      deadline.isOver ||
      !mayProbe(kernel)
    ) {
      return null;
    }
    if (isFree(kernel)) {
      const request = probe.valuesRequest(frame.number, column.number);
      const answer = send(probe, request, kernel);
      counted.set(
        column,
        answer.then(json => (json ? readValues(json, frame, column) : null))
      );
    } else {
      await nextMessage(kernel, deadline);
    }
  }
  return (await deadline.wait(counted.get(column))) ?? null;
}

function probeFor(info: KernelMessage.IInfoReply): Probe | undefined {
  return PROBES.find(
    ({ implementation, language }) =>
      implementation === info.implementation &&
      language === languageId(info.language_info.name)
  );
}

function mayProbe(kernel: Connection): boolean {
  return !kernel.isDisposed && liveData.isOn() && !activityOf(kernel).isPausing;
}

export function isFree(kernel: Connection): boolean {
  return (
    kernel.connectionStatus === 'connected' &&
    kernel.status === 'idle' &&
    !activityOf(kernel).running.size
  );
}

/** Resolves once the connection has handled another message, and knows its new status. */
async function nextMessage(
  kernel: Connection,
  deadline: Deadline
): Promise<void> {
  let heard = (): void => undefined;
  const message = new Promise<void>(resolve => (heard = resolve));
  kernel.iopubMessage.connect(heard);
  await deadline.wait(message);
  kernel.iopubMessage.disconnect(heard);
}

function start(probe: Probe, kernel: Connection, activity: Activity): void {
  const { restarts, current } = activity;
  const keep = (report: Report | null): void => {
    run.isDone = true;
    if (activity.restarts === restarts) {
      activity.report = report && { ...report, outdated: current.signal };
    }
  };
  const run = {
    isDone: false,
    done: send(probe, probe.request, kernel)
      .then(json => (json ? readReport(json) : null))
      .then(keep, (error: unknown) => {
        keep(null);
        reportFailure(
          trans.__("The kernel's variables could not be listed."),
          error
        );
      })
  };
  activity.run = run;
}

/** Gives the answer's JSON, or `null` if the request was cut short. */
export async function send(
  probe: Probe,
  content: ProbeRequest,
  kernel: Connection
): Promise<string | null> {
  const request = KernelMessage.createMessage<KernelMessage.IExecuteRequestMsg>(
    {
      msgType: 'execute_request',
      channel: 'shell',
      msgId: PROBE_ID + UUID.uuid4(),
      session: kernel.clientId,
      username: kernel.username,
      content: {
        ...content,
        silent: true,
        store_history: false,
        allow_stdin: false,
        stop_on_error: false
      }
    }
  );
  const future = kernel.sendShellMessage(request, true);
  let json: unknown;
  future.onIOPub = future.onReply = (message: KernelMessage.IMessage) => {
    json ??= probe.answerIn(message);
  };
  // The future is cancelled if the kernel dies or restarts, and an interrupt aborts it.
  const reply = await future.done.catch(() => null);
  const { status } = (reply?.content ?? {}) as { status?: string };
  if (!status || status.startsWith('abort')) {
    return null;
  }
  if (typeof json !== 'string') {
    throw new Error(trans.__('The kernel gave no answer.'));
  }
  return json;
}
