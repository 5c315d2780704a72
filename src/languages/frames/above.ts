// Adds what the lines above make to the frames that the kernel knows.
import { analyse } from '../analyse';
import { textOf } from '../indexed';
import type { Language } from '../language';
import { columnPlaces } from './places';
import {
  type FrameColumn,
  frameValue,
  joined,
  type KnownColumns
} from './value';

/** Earlier assignments are not followed, to keep a list quick. */
const MOST = 30;

/**
 * The frames as they will be after this code. It may have run already or not, so a
 * frame keeps the columns that it has now.
 */
export function knownAfter(
  code: string,
  language: Language,
  known: KnownColumns
): KnownColumns {
  const analysis = analyse(code, language);
  const made = new Map<string, readonly FrameColumn[]>();
  const now: KnownColumns = name => made.get(name) ?? known(name);
  const add = (name: string, columns: readonly FrameColumn[]) =>
    made.set(name, joined(now(name) ?? [], columns));
  const assignments = analysis.names.flatMap(({ name, value }) =>
    // An assignment that reaches the end of the code is still being typed.
    value && value.to < code.length ? { at: value.to, name, value } : []
  );
  // A column exists only once the line that assigns it has ended.
  const additions = columnPlaces(analysis, language)
    .filter(
      ({ isNew, to }) =>
        isNew &&
        /[\n;]/.test(code.slice(to)) &&
        !analysis.calls.some(call => call.from < to && to < call.to)
    )
    .map(({ to, name, frames }) => ({ at: to, name, frame: frames[0] }));
  const steps = [...assignments, ...additions].sort((a, b) => a.at - b.at);
  for (const step of steps.slice(-MOST)) {
    if ('value' in step) {
      const value = frameValue(textOf(analysis, step.value), language, now);
      if (value?.kind === 'frame') {
        add(step.name, value.columns);
      }
    } else if (now(step.frame)) {
      add(step.frame, [{ name: step.name, type: '' }]);
    }
  }
  return now;
}
