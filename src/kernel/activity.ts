import type { ISessionContext } from '@jupyterlab/apputils';
import type { Kernel, KernelMessage } from '@jupyterlab/services';
import { PromiseDelegate } from '@lumino/coreutils';
import type { Report } from './report';

/**
 * The ids of our own requests start with this, so that no browser tab mistakes
 * one for a running cell.
 */
export const PROBE_ID = 'tabstops-probe-';

/** The requests that run the user's code, which may take any time. */
const RUNS_CODE = ['execute_request', 'comm_msg'];

/** The debugger's filters that pause on an exception even if it is then caught. */
const PAUSES = ['raised', 'userUnhandled'];

/**
 * Tells whether the `liveData` setting is on. The core plugin replaces `isOn`.
 */
export const liveData = { isOn: (): boolean => true };

/** What one kernel is doing, and its last report of its variables. */
export class Activity {
  /**
   * The ids of the requests that run or wait to run. The kernel's own status is
   * not reliable: it is idle between two queued cells, and after a subshell has
   * answered.
   */
  readonly running = new Set<string>();
  readonly connections = new Set<Kernel.IKernelConnection>();
  /** The probe's last report since the kernel started. */
  report: Report | null = null;
  /** The probe's run since the last execution, if there has been one. */
  run: { readonly done: Promise<void>; isDone: boolean } | null = null;
  /** Counts the restarts. */
  restarts = 0;
  /** Counts the executions and the restarts. */
  executions = 0;
  /** The last request for completions since then. Its reply has signatures, which the completer drops. */
  completion: {
    readonly request: KernelMessage.ICompleteRequestMsg;
    readonly reply: PromiseDelegate<KernelMessage.ICompleteReplyMsg['content']>;
  } | null = null;
  /** Whether the debugger pauses on raised exceptions, and so would stop in a probe. */
  isPausing = false;
  /** Aborted at the next execution or restart, after which the report may be wrong. */
  current = new AbortController();

  /** Whether `report` is the best answer that can be had now. */
  get isSettled(): boolean {
    return this.running.size > 0 || this.isPausing || !!this.run?.isDone;
  }

  noteMessage(message: KernelMessage.IMessage, isSent: boolean): void {
    const { header, parent_header, content } = message;
    const request: Partial<KernelMessage.IHeader> = isSent
      ? header
      : parent_header;
    const { msg_id: id = '', msg_type: type = '' } = request;
    const state = 'execution_state' in content && content.execution_state;
    if (type === 'shutdown_request') {
      this.clear();
    } else if (type === 'complete_request' && isSent) {
      this.completion = {
        request: message as KernelMessage.ICompleteRequestMsg,
        reply: new PromiseDelegate()
      };
    } else if (header.msg_type === 'complete_reply') {
      if (id === this.completion?.request.header.msg_id) {
        this.completion.reply.resolve(
          (message as KernelMessage.ICompleteReplyMsg).content
        );
      }
    } else if (type === 'debug_request' && isSent) {
      this.noteDebugging(message as KernelMessage.IDebugRequestMsg);
    } else if (RUNS_CODE.includes(type) && !id.startsWith(PROBE_ID)) {
      const isExecution = type === 'execute_request';
      if (state === 'busy' || (isSent && isExecution)) {
        this.running.add(id);
        this.executions += Number(isExecution);
        this.completion = isExecution ? null : this.completion;
        if (isExecution) {
          this.forgetRun();
        }
        // Any other cell leaves most of the last report true.
        if (
          'code' in content &&
          /^%reset( -[fs]+)*\s*$/.test(String(content.code))
        ) {
          this.report = null;
        }
      } else if (state === 'idle' || header.msg_type === 'execute_reply') {
        // IRkernel sends no status for a request that it aborts.
        this.running.delete(id);
      }
    }
  }

  /**
   * Forgets which requests are running and the probe's run, since a lost
   * message may have made either wrong.
   */
  forgetRequests(): void {
    this.running.clear();
    this.forgetRun();
  }

  clear(): void {
    this.forgetRequests();
    this.report = null;
    this.isPausing = false;
    this.restarts++;
    this.executions++;
    this.completion = null;
  }

  private forgetRun(): void {
    this.run = null;
    this.current.abort();
    this.current = new AbortController();
  }

  private noteDebugging({ content }: KernelMessage.IDebugRequestMsg): void {
    if (['setExceptionBreakpoints', 'disconnect'].includes(content.command)) {
      const { filters = [] } = (content.arguments ?? {}) as {
        filters?: string[];
      };
      this.isPausing = filters.some(filter => PAUSES.includes(filter));
    }
  }
}

/**
 * The activity of each kernel, by its id. A notebook and its console share a
 * kernel, but each has its own connection.
 */
const activities = new Map<string, Activity>();

/** A kernel's activity. The first call for a connection starts to listen to it. */
export function activityOf(kernel: Kernel.IKernelConnection): Activity {
  const activity = activities.get(kernel.id) ?? new Activity();
  if (!activity.connections.has(kernel) && !kernel.isDisposed) {
    activities.set(kernel.id, activity);
    activity.connections.add(kernel);
    kernel.anyMessage.connect((_, { msg, direction }) =>
      activity.noteMessage(msg, direction === 'send')
    );
    kernel.statusChanged.connect((_, status) => {
      if (/starting|dead/.test(status)) {
        activity.clear();
      }
    });
    kernel.connectionStatusChanged.connect((_, status) => {
      if (status === 'connecting') {
        activity.forgetRequests();
      }
    });
    kernel.disposed.connect(() => {
      activity.connections.delete(kernel);
      if (!activity.connections.size) {
        activities.delete(kernel.id);
      }
    });
  }
  return activity;
}

/**
 * Listens to each kernel of a document from its start, so that no running cell
 * is missed.
 */
export function watchSession(context: ISessionContext): void {
  const watch = (): void => {
    const kernel = context.session?.kernel;
    if (kernel) {
      activityOf(kernel);
    }
  };
  context.kernelChanged.connect(watch);
  watch();
}
