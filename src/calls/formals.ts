// Asks an R kernel for the formals of its functions.
import type { Kernel } from '@jupyterlab/services';
import { activityOf, liveData } from '../kernel/activity';
import { send } from '../kernel/ask';
import { rProbe } from '../kernel/probes/r';
import { R_FORMALS } from '../kernel/probes/r-formals';
import { within } from '../base/deadline';
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import { isBusy } from './kernel';
import { fromCompletion, type Signature } from './signature';

/** How many milliseconds we wait for the probe. */
const PATIENCE = 5000;

interface Formals {
  get(name: string): Signature | undefined;
}

const NONE: Formals = { get: () => undefined };

/** Each kernel's last answer, which holds until it has run more code. */
const answers = new WeakMap<
  object,
  { readonly executions: number; readonly formals: Promise<Formals> }
>();

async function ask(kernel: Kernel.IKernelConnection): Promise<Formals> {
  try {
    const json = await send(rProbe, R_FORMALS, kernel);
    const {
      names = [],
      lists = [],
      error
    } = JSON.parse(json ?? '{}') as {
      names?: string[];
      lists?: string[];
      error?: string;
    };
    if (error) {
      throw new Error(error);
    }
    return {
      get: name =>
        names.includes(name)
          ? fromCompletion(lists[names.indexOf(name)])
          : undefined
    };
  } catch (error) {
    reportFailure(
      trans.__("The kernel's functions could not be listed."),
      error
    );
    return NONE;
  }
}

/** The functions that the kernel has loaded. A busy kernel is not asked. */
export async function formalsIn(
  kernel: Kernel.IKernelConnection,
  signal: AbortSignal
): Promise<Formals> {
  const activity = activityOf(kernel);
  const { executions } = activity;
  if (!liveData.isOn() || isBusy(kernel) || signal.aborted) {
    return NONE;
  }
  if (answers.get(activity)?.executions !== executions) {
    answers.set(activity, { executions, formals: ask(kernel) });
  }
  return (await within(PATIENCE, answers.get(activity)?.formals)) ?? NONE;
}
